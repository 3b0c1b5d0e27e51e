import type { Fingerprint } from '../store/fingerprint.ts';
import { logsOf } from '../store/log.ts';
import { stateText } from '../store/state-text.ts';
import { notAtRest, type State } from '../store/state.ts';
import type { Lease, Opening, Store } from '../store/store.ts';
import { OUTCOMES, PENDING_OUTCOMES, tableLog } from './table-log.ts';
import { tableResults } from './table-results.ts';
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
const FINGERPRINT = `select count(*)::float8 as bytes,
  coalesce(sum(get_byte(hash, 0) + (get_byte(hash, 1) << 8) + (get_byte(hash, 2) << 16)), 0)::float8 as crc32
  from keepgoing.reject_rows, sha256(convert_to(index || ' ' || raw, 'UTF8')) hash where ${OURS} and not pending`;

/** Each step is one statement, so the rows always agree with the state, and nothing is to be verified or cut back. */
export function postgresLease(store: Store, tenure: Tenure): Lease {
  const { db, job, shard, lost } = tenure;
  const logs = logsOf((name) => tableLog(tenure, name));
  const save = (state: State, statements: string[], ...more: unknown[]): Promise<void> =>
    tenure.write(statements, () => [stateText(state), ...more], 'state = $5');

  function opening(state: State, statements: string[], ...more: unknown[]): Promise<Opening> {
    const results = tableResults(tenure, (state.retry ?? state).checkpoint, Object.values(logs));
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
