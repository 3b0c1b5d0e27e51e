import { setTimeout as sleep } from 'node:timers/promises';
import { HEARTBEAT, type Holder, holderName, holderOf, refuseInUse, SILENCE } from '../store/holder.ts';
import { JobError, refuse } from '../store/job-error.ts';
import type { Database } from './database.ts';

/** The rows of one shard of a job. Every statement about them has its `job` as $1 and its `shard` as $2. */
export interface Rows {
  db: Database;
  name: string;
  job: string;
  shard: number;
  shards: number;
}

export const OURS = 'job = $1 and shard = $2';
/** The condition of a statement that changes the rows of a shard. */
export const LEASED = `${OURS} and exists (select from lease)`;
const HELD = `${OURS} and holder = $3`;

interface Held {
  holder: string | null;
  /** As text, which keeps its microseconds. */
  heartbeat: string | null;
  silence: number;
}

/** By the clock of the database, since those of two machines may differ. The fence makes it safe to pass over a frozen holder. */
export async function heldBy({ db, job, shard }: Rows): Promise<Held & { by: Holder | undefined }> {
  const [held = { holder: null, heartbeat: null, silence: 0 }] = await db.query<Held>(
    `select holder, heartbeat::text, 1000 * extract(epoch from now() - heartbeat)::float8 as silence
    from keepgoing.runs where ${OURS}`,
    [job, shard],
    'refused',
  );
  const by = holderOf(held.holder ?? '', held.silence);
  return { ...held, by: by?.alive && held.silence < SILENCE ? by : undefined };
}

/** Makes the row that of `holder`, and gives how many writes it has counted. */
async function take(rows: Rows, holder: string): Promise<number> {
  let was = await heldBy(rows);
  // A container that takes the place of a dead one should not fail for that, so a silent holder is waited out.
  for (const { heartbeat } = was; was.by; was = await heldBy(rows)) {
    if (was.heartbeat !== heartbeat || rows.db.stop?.aborted) refuseInUse(rows.name, was.by);
    await sleep(HEARTBEAT / 4);
  }
  const [taken] = await rows.db.query<{ writes: string }>(
    `insert into keepgoing.runs as run (job, shard, shards, holder, heartbeat) values ($1, $2, $3, $4, now())
    on conflict (job, shard) do update
    set holder = $4, heartbeat = now(), shards = case when run.state is null then $3 else run.shards end
    where run.holder = $4 or (run.holder, run.heartbeat) is not distinct from ($5, $6::timestamptz) returning writes`,
    [rows.job, rows.shard, rows.shards, holder, was.holder, was.heartbeat],
    'refused',
  );
  return taken ? Number(taken.writes) : take(rows, holder);
}

/** Each has made its own row before it looks for others, so two counts can never both win. */
async function checkCount({ db, job, shards, name }: Rows): Promise<void> {
  const [other] = await db.query<{ shards: number }>(
    `select shards from keepgoing.runs where job = $1 and shards <> $2
    and (state is not null or heartbeat > now() - interval '${SILENCE} ms') limit 1`,
    [job, shards],
  );
  if (!other) return;
  const was = other.shards === 1 ? 'without shards' : `in ${other.shards} shards`;
  refuse(`${name} began ${was}, and a job cannot change that. Go on so, or use another name.`);
}

/** The lease as a row, and the fence that every write passes. */
export interface Tenure extends Rows {
  lost: AbortSignal;
  /** How many writes the row has counted. */
  writes: number;
  /**
   * Runs the statements as one, after all earlier writes, and only under the lease. They see the row as `lease`, and must
   * depend on it; `set` is for more of its columns. The `values` are from $5 on, and are asked for at the last moment. The
   * row counts each write, so one whose reply was lost changes nothing when it is sent again.
   */
  write(statements: string[], values: () => unknown[], set?: string): Promise<void>;
}

/** Takes the lease, and keeps it while `body` runs. */
export async function withTenure<T>(rows: Rows, body: (tenure: Tenure) => Promise<T>): Promise<T> {
  const { db, job, shard, name } = rows;
  const holder = holderName();
  const lost = new AbortController();
  let heartbeat: NodeJS.Timeout | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  const takenAway = (): JobError => new JobError('write', `cannot write ${name}: another run has taken its lease`);
  const update = (set: string): Promise<unknown[] | undefined> =>
    db.ask(`update keepgoing.runs set ${set} where ${HELD} returning 1`, [job, shard, holder]).catch(() => undefined);

  async function beat(): Promise<void> {
    if ((await update('heartbeat = now()'))?.length === 0) lost.abort(takenAway());
    else heartbeat?.refresh();
  }

  async function send(statements: string[], values: () => unknown[], set = ''): Promise<void> {
    lost.signal.throwIfAborted();
    const ours = [job, shard, holder, ++tenure.writes];
    const text = `with lease as (
      update keepgoing.runs set writes = $4, heartbeat = now() ${set && `, ${set}`}
      where ${HELD} and writes = $4::bigint - 1 returning retries
    ) ${statements.map((statement, i) => `, change${i} as (${statement})`).join('')} select from lease`;
    if ((await db.query(text, [...ours, ...values()])).length > 0) return;
    const counted = await db.query(`select from keepgoing.runs where ${HELD} and writes = $4`, ours);
    if (counted.length === 0) throw takenAway();
  }

  const write: Tenure['write'] = (...change) => {
    const done = queue.then(() => send(...change));
    queue = done.catch((error: unknown) => lost.abort(error));
    return done;
  };
  const tenure: Tenure = { ...rows, lost: lost.signal, writes: 0, write };
  try {
    tenure.writes = await take(rows, holder);
    heartbeat = setTimeout(() => void beat(), HEARTBEAT);
    await checkCount(rows);
    return await body(tenure);
  } finally {
    clearTimeout(heartbeat);
    heartbeat = undefined;
    await queue;
    lost.abort(new JobError('write', `cannot write ${name}: its run has ended`));
    // A lease that cannot be given back lapses.
    await Promise.race([update('holder = null, heartbeat = null'), sleep(2 * HEARTBEAT, undefined, { ref: false })]);
  }
}
