import { describe } from '@keepgoing/core/internal';
import { JobError } from '../store/job-error.ts';
import { stateFrom } from '../store/state-text.ts';
import type { Shard } from '../store/state.ts';
import type { RejectBatch, Store } from '../store/store.ts';
import type { Database } from './database.ts';
import { fitText } from './jsonb.ts';
import { postgresLease } from './postgres-lease.ts';
import { prepareSchema, schemaVersion } from './schema.ts';
import { OUTCOMES, pagesOf } from './table-log.ts';
import { heldBy, OURS, type Rows, withTenure } from './tenure.ts';

interface RejectRow {
  index: string;
  part: number;
  raw: string;
  line: string;
}

/** The column counts only where a person has changed it, since it cannot hold every text. */
function rejectOf({ raw, line }: RejectRow): unknown {
  const reject = JSON.parse(line) as { raw?: string };
  return reject.raw !== undefined && fitText(reject.raw) === raw ? reject : { ...reject, raw };
}

async function* rejectsIn({ db, job, shard }: Rows, end: number): AsyncGenerator<RejectBatch, void> {
  for (let after: unknown[] = [-1, 0]; ;) {
    const rows = await db.query<RejectRow>(
      `select index, part, raw, coalesce(exact, detail::text) as line from keepgoing.reject_rows
      where ${OURS} and not pending and (index, part) > ($3, $4) and index < $5 order by index, part limit 500`,
      [job, shard, ...after, end],
    );
    const last = rows.at(-1);
    if (!last) return;
    after = [last.index, last.part];
    yield { items: rows.map(rejectOf), placeOf: (offset) => `keepgoing.rejects, index ${String(rows[offset]?.index)}` };
  }
}

/** The ways out of a refusal are worded for the common store. */
function reworded(error: unknown): never {
  if (error instanceof JobError) error.message = error.message.replace('Use another folder', 'Use another name');
  throw error;
}

/** A database without the schema has no rows. */
async function select<Row>(db: Database, text: string, values: unknown[]): Promise<Row[]> {
  return (await schemaVersion(db)) > 0 ? db.query<Row>(text, values, 'refused') : [];
}

function storeOf(db: Database, job: string, { index: shard, count: shards }: Shard): Store {
  const name = `${shards > 1 ? `shard ${shard}/${shards} of ` : ''}the job ${describe(job)} in PostgreSQL`;
  const rows: Rows = { db, name, job, shard, shards };
  const store: Store = {
    name,
    absence: `there is no run of ${name}`,
    folder: undefined,
    placeOf(part) {
      const view = part === 'output' || part === 'rejects';
      return `keepgoing.${view ? part : 'logs'} where job = '${job.replaceAll("'", "''")}'${view ? '' : ` and name = '${part}'`}`;
    },
    async readState(mayDiscard) {
      const text = `select state from keepgoing.runs where ${OURS} and shards = $3 and state is not null`;
      const [found] = await select<{ state: string }>(db, text, [job, shard, shards]);
      return found && stateFrom(`the state of ${name}`, found.state, mayDiscard);
    },
    rejects: ({ checkpoint }) => rejectsIn(rows, checkpoint.index),
    async *outcomes() {
      for await (const { entries } of pagesOf(rows, OUTCOMES)) yield entries;
    },
    isInUse: async () => (await heldBy(rows)).by !== undefined,
    async shards() {
      const text =
        'select shard as index, shards as count from keepgoing.runs where job = $1 and state is not null order by 1';
      const begun = await select<Shard>(db, text, [job]);
      return begun.length > 0 ? begun.map((each) => storeOf(db, job, each)) : [store];
    },
    async withLease(body) {
      await prepareSchema(db);
      return withTenure(rows, (tenure) => body(postgresLease(store, tenure)).catch(reworded));
    },
  };
  return store;
}

/** A job's state as rows in the schema "keepgoing". */
export async function postgresStore(db: Database, job: string, shard?: Shard): Promise<Store> {
  // So that a wrong URL is refused before any input is looked at.
  await schemaVersion(db);
  return storeOf(db, job, shard ?? { index: 1, count: 1 });
}

export async function jobNames(db: Database): Promise<string[]> {
  const text = 'select distinct job from keepgoing.runs where state is not null order by 1';
  return (await select<{ job: string }>(db, text, [])).map(({ job }) => job);
}
