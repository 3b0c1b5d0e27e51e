import type { Summary } from '@keepgoing/streams';
import { checkOptions, checkText } from '@keepgoing/streams/internal';
import { checkJob, type Job, keyFunction } from './definition/job.ts';
import { RETRY_CHECKS, type RetryRejectsOptions } from './job-options.ts';
import { shardOf, withStore } from './open-store.ts';
import { summed } from './output/record-tally.ts';
import type { Observer } from './pass/observer.ts';
import { runPass } from './pass/pass.ts';
import { rejectSource } from './rejects/reject-source.ts';
import { reviver } from './rejects/revive.ts';
import { retryOptions } from './retry-options.ts';
import { conclude, isFrom, type RetryPlan, startingRetry } from './retry-steps.ts';
import { FORGOTTEN } from './rounds/version-entry.ts';
import { Versions } from './rounds/versions.ts';
import { refuse } from './store/job-error.ts';
import {
  isAtRest,
  type Key,
  plainSummary,
  type Retry,
  type SavedSummary,
  shardText,
  type State,
} from './store/state.ts';
import { type Lease, requireState, type Store } from './store/store.ts';
import { editedWorkbook } from './workbooks/rejects-workbook.ts';

interface RetryResult<S = Summary> {
  summary: S;
  replayed: number;
  /** How many rejects did not run, since the workbook has no row for them. */
  kept: number;
}

async function stateAtRest(store: Store): Promise<State> {
  const state = await requireState(store);
  if (isAtRest(state)) return state;
  refuse(`the run in ${store.name} has not finished. Run it to its end, then retry its rejects.`);
}

async function retryOne(lease: Lease, plan: RetryPlan): Promise<RetryResult<SavedSummary>> {
  const { job, observer, restart, workbook, signal } = plan;
  let state = await stateAtRest(lease.store);
  const { retry } = state;
  if (retry?.finished && !(restart && (await lease.isPending(retry)))) {
    state = await conclude(plan, lease, state, retry);
    if (!workbook || isFrom(retry, workbook.fingerprint)) return { summary: retry.summary, replayed: 0, kept: 0 };
  }
  const read = await retryOptions(job, state, observer);
  const opening = await lease.retry(state, await startingRetry(plan, lease, state));
  const revive = reviver(state, read, keyFunction(job));
  // If an edit changes a record's key, neither key is done with the version that the source has for it.
  const versions = state.round && new Versions(lease.logs.versions, 0);
  const onChangedKeys = versions && ((keys: Key[]) => versions.saveAll(keys, FORGOTTEN));
  const source = await rejectSource(lease.store, state, {
    revive,
    raws: await workbook?.raws(),
    onChangedKeys,
    signal,
  });
  const { state: reached, replayed, overBudget } = await runPass({ ...plan, read }, lease, opening, source);
  const done = reached.retry as Retry;
  await conclude(plan, lease, state, done);
  if (overBudget) throw overBudget;
  return { summary: done.summary, replayed, kept: source.kept?.length ?? 0 };
}

/** `retryRejects`, with what the command line adds: a view of the progress, and the path of an edited workbook. */
export function retryWatched(
  job: Job,
  given: RetryRejectsOptions,
  observer?: Observer,
  from?: string,
): Promise<RetryResult> {
  checkJob(job);
  checkOptions(given, RETRY_CHECKS);
  checkText('out', given.out);
  const { shard } = given;
  const options = { ...given, shard: shardOf(given) };
  return withStore(options, async (whole) => {
    const stores = shard ? [whole] : await whole.shards();
    for (const store of stores) {
      const state = await requireState(store);
      const [held, wanted] = [shardText(state.shard), shardText(options.shard)];
      if (shard && held !== wanted) refuse(`${store.name} holds ${held}, not ${wanted}`);
      // One alone says so under its lease, after it has looked for a run that is under way.
      if (stores.length > 1) await stateAtRest(store);
    }
    const workbook = from === undefined ? undefined : await editedWorkbook(await whole.shards(), from, observer);
    const plan = { ...options, job, observer, workbook };
    const results: RetryResult<SavedSummary>[] = [];
    for (const store of stores) results.push(await store.withLease((lease) => retryOne(lease, plan)));
    const sum = (name: 'replayed' | 'kept'): number => results.reduce((sum, each) => sum + each[name], 0);
    const summary = plainSummary(summed(results.map((each) => each.summary)));
    return { summary, replayed: sum('replayed'), kept: sum('kept') };
  });
}

/**
 * Runs each rejected record of a finished run or a trial once more, from its `raw` text. Successes are appended to the output,
 * and the rest stay rejects. Resolves to the summary of this retry; an interrupted one is resumed.
 *
 * @example
 * const { succeeded, failed } = await retryRejects(job, { out: 'out' });
 */
export function retryRejects(job: Job, options: RetryRejectsOptions): Promise<Summary> {
  return retryWatched(job, options).then(({ summary }) => summary);
}
