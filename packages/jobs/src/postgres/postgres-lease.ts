import type { Fingerprint } from '../store/fingerprint.ts';
import { logsOf } from '../store/log.ts';
import { stateText } from '../store/state-text.ts';
import { notAtRest, type State, type Written } from '../store/state.ts';
import type { Lease, Opening, Results, Store } from '../store/store.ts';
import { fitAndExact, fitText } from './jsonb.ts';
import { OUTCOMES, PENDING_OUTCOMES, tableLog, type TableLog } from './table-log.ts';
import { LEASED, OURS, type Tenure } from './tenure.ts';

const from = (table: string): string => `delete from keepgoing.${table} where ${LEASED}`;

const START_ANEW = [from('output_rows'), from('reject_rows'), `${from('logs')} and name = any($6)`];
const DROP_OUTCOMES = [`${from('logs')} and name = '${OUTCOMES}'`];
const DROP_REJECTS = [`${from('reject_rows')} and index in (select unnest($6::bigint[]))`];
const TAKE_RETRY_BACK = [
  `${from('output_rows')} and retry = (select retries from lease)`,
  `${from('reject_rows')} and pending`,
  `${from('logs')} and name = '${PENDING_OUTCOMES}'`,
];
const CONCLUDE_RETRY = [
  `${from('reject_rows')} and not pending`,
  `update keepgoing.reject_rows set pending = false where ${LEASED} and pending`,
  `update keepgoing.logs set name = '${OUTCOMES}' where ${LEASED} and name = '${PENDING_OUTCOMES}'`,
];
/** A row comes as `[index, part, key, value, exact]`. $10 says whether the pass is a retry. */
const COMMIT = [
  `insert into keepgoing.output_rows
  select $1, $2, (r->0)::bigint, (r->1)::int, case when $10 then retries end, $9, r->>2, r->3, r->>4
  from lease, jsonb_array_elements($6) r`,
  `insert into keepgoing.reject_rows
  select $1, $2, $10, (r->0)::bigint, (r->1)::int, r->3->>'raw', (r->3) - 'raw', r->>4
  from lease, jsonb_array_elements($7) r`,
  `insert into keepgoing.logs
  select $1, $2, case when $10 then '${PENDING_OUTCOMES}' else '${OUTCOMES}' end, $4, $8 from lease where $8 <> ''`,
];
const FINGERPRINT = `select count(*)::float8 as bytes,
  coalesce(sum(get_byte(hash, 0) + (get_byte(hash, 1) << 8) + (get_byte(hash, 2) << 16)), 0)::float8 as crc32
  from keepgoing.reject_rows, sha256(convert_to(index || ' ' || raw, 'UTF8')) hash where ${OURS} and not pending`;

type Save = (state: State, statements: string[], ...values: unknown[]) => Promise<void>;

/** Holds the finished records until a commit stores them and the state in one statement. */
function resultsOf(from: Written, logs: TableLog[], save: Save): Results {
  const rows: Record<keyof Written, string[]> = { output: [], rejects: [], outcomes: [] };
  const sizes = { output: from.output.bytes, rejects: from.rejects.bytes, outcomes: from.outcomes?.bytes ?? 0 };
  let waiting = 0;
  /** It counts characters, and takes no checksum: nothing but a person changes a row. */
  const printOf = (part: keyof Written): Fingerprint => ({ bytes: sizes[part], crc32: 0 });
  return {
    takesKeys: true,
    backlog: () => logs.reduce((sum, { backlog }) => sum + backlog, waiting),
    add(records) {
      for (const { index, part, text, key } of records) {
        if (text === '') continue;
        waiting += text.length;
        sizes[part] += text.length;
        const keyText = key === undefined ? 'null' : JSON.stringify(fitText(String(key)));
        for (const [nth, line] of text.slice(0, -1).split('\n').entries())
          rows[part].push(part === 'outcomes' ? line : `[${index},${nth},${keyText},${fitAndExact(line)}]`);
      }
    },
    written: () => ({
      output: printOf('output'),
      rejects: printOf('rejects'),
      outcomes: sizes.outcomes > 0 ? printOf('outcomes') : undefined,
    }),
    // The entries of the logs are ahead of it among the writes.
    async commit(state) {
      const added = [`[${rows.output.splice(0).join()}]`, `[${rows.rejects.splice(0).join()}]`];
      waiting = 0;
      await save(state, COMMIT, ...added, rows.outcomes.splice(0).join('\n'), state.round?.number, !!state.retry);
      return true;
    },
  };
}

/** Each step is one statement, so the rows always agree with the state, and nothing is to be verified or cut back. */
export function postgresLease(store: Store, tenure: Tenure): Lease {
  const { db, job, shard, lost } = tenure;
  const logs = logsOf((name) => tableLog(tenure, name));
  const save: Save = (state, statements, ...more) =>
    tenure.write(statements, () => [stateText(state), ...more], 'state = $5');

  function opening(state: State, statements: string[], ...more: unknown[]): Promise<Opening> {
    const results = resultsOf((state.retry ?? state).checkpoint, Object.values(logs), save);
    return Promise.resolve({ state, open: () => save(state, statements, ...more).then(() => results) });
  }

  return {
    store,
    lost,
    logs,
    trouble: () => db.trouble,
    newRun: (fresh, { discarded }) => opening(fresh, START_ANEW, [...discarded, OUTCOMES, PENDING_OUTCOMES]),
    verify: () => Promise.resolve(),
    resumeRun: (state) => opening(notAtRest(state), state.checkpoint.outcomes ? [] : DROP_OUTCOMES),
    retry: (state, retry) =>
      opening({ ...state, retry }, state.retry && retry.checkpoint.index === 0 ? TAKE_RETRY_BACK : []),
    rejectsFingerprint: async () => (await db.query<Fingerprint>(FINGERPRINT, [job, shard]))[0] as Fingerprint,
    isPending: () => Promise.resolve(true),
    concludeRetry: (_, state) =>
      tenure.write(CONCLUDE_RETRY, () => [stateText(state)], 'state = $5, retries = retries + 1'),
    dropRejects: (indexes, state) => save(state, DROP_REJECTS, [...indexes]),
  };
}
