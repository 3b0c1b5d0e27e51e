import { ignore } from '@keepgoing/core/internal';
import type { Block, Log } from '../store/log.ts';
import { LEASED, OURS, type Rows, type Tenure } from './tenure.ts';

/** The log of the outcomes, and that of a retry which can still be taken back. */
export const [OUTCOMES, PENDING_OUTCOMES] = ['outcomes', 'outcomes.pending'];

/** About how many bytes are read at once. */
const PAGE = 1 << 19;

interface Page {
  entries: string[];
  positions: string[];
}

const lengthOf = (entries: string[]): number => entries.reduce((sum, { length }) => sum + length, 0);

/** The first rows of a log that lie `after` a position, and not past `end`. */
async function pageOf({ db, job, shard }: Rows, name: string, after: string, end: number | string): Promise<Page> {
  const found = await db.query<{ position: string; entries: string }>(
    `select position, entries from (
      select position, entries, sum(octet_length(entries)) over (order by position) - octet_length(entries) as before
      from keepgoing.logs where ${OURS} and name = $3 and position > $4 and position <= $5 order by position limit 1000
    ) some_rows where before < ${PAGE} order by position`,
    [job, shard, name, after, end],
  );
  return { entries: found.flatMap((row) => row.entries.split('\n')), positions: found.map((row) => row.position) };
}

/** The rows of a log, up to the one at `end`, a few at a time. */
export async function* pagesOf(rows: Rows, name: string, end = Number.MAX_SAFE_INTEGER): AsyncGenerator<Page & Block> {
  for (let after = '0'; ;) {
    const page = await pageOf(rows, name, after, end);
    const [before, last] = [after, page.positions.at(-1)];
    if (last === undefined) return;
    after = last;
    yield { ...page, reread: async () => (await pageOf(rows, name, before, last)).entries };
  }
}

/** `backlog` is how many characters are yet to be stored. */
export type TableLog = Log & { size: number; backlog: number };

/** A log as rows. Each holds the entries that came while the write before it was under way. */
export function tableLog(tenure: Tenure, name: string): TableLog {
  const waiting: string[] = [];
  let stored = Promise.resolve();

  async function store(): Promise<void> {
    let entries: string[] = [];
    await tenure.write(['insert into keepgoing.logs select $1, $2, $5, $4, $6 from lease'], () => {
      entries = waiting.splice(0);
      return [name, entries.join('\n')];
    });
    log.backlog -= lengthOf(entries);
  }

  const log: TableLog = {
    size: 0,
    backlog: 0,
    async *read() {
      await stored;
      let size = 0;
      for await (const page of pagesOf(tenure, name)) {
        size += lengthOf(page.entries);
        yield page;
      }
      log.size = size;
    },
    append(entry) {
      tenure.lost.throwIfAborted();
      log.size += entry.length;
      log.backlog += entry.length;
      if (waiting.push(entry) > 1) return;
      stored = store();
      // A failed write ends the lease, which stops the run.
      stored.catch(ignore);
    },
    flush: () => stored,
    async rewrite(edit) {
      await stored;
      // What is appended meanwhile is left out, or a busy run would never let this end.
      for await (const { entries, positions } of pagesOf(tenure, name, tenure.writes)) {
        const edited = edit(entries);
        if (edited.length === entries.length && edited.every((entry, i) => entry === entries[i])) continue;
        log.size += lengthOf(edited) - lengthOf(entries);
        const kept = edited.length > 0 ? positions.shift() : null;
        const statements = [
          `delete from keepgoing.logs where ${LEASED} and name = $5 and position = any($6)`,
          `update keepgoing.logs set entries = $8 where ${LEASED} and name = $5 and position = $7`,
        ];
        await tenure.write(statements, () => [name, positions, kept, edited.join('\n')]);
      }
    },
  };
  return log;
}
