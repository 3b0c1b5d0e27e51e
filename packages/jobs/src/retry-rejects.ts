import { checkOptions, checkText, type Summary } from '@keepgoing/streams/internal';
import { checkJob, type Job } from './definition/job.ts';
import { RETRY_CHECKS, type RetryRejectsOptions } from './job-options.ts';
import { shardOf, withStore } from './open-store.ts';
import { summed } from './output/record-tally.ts';
import type { Observer } from './pass/pass.ts';
import { retryOne, type RetryResult, stateAtRest } from './retry-steps.ts';
import { refuse } from './store/job-error.ts';
import { plainSummary, type SavedSummary, shardText } from './store/state.ts';
import { requireState } from './store/store.ts';
import { editedWorkbook } from './workbooks/rejects-workbook.ts';

/** `retryRejects`, with what the command line adds: a view of the progress, and the path of an edited workbook. */
export function retryWatched(
  job: Job,
  given: RetryRejectsOptions,
  observer?: Observer,
  from?: string,
): Promise<RetryResult<Summary>> {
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
    const workbook = from === undefined ? undefined : await editedWorkbook(whole, from, observer);
    const plan = { ...options, job, observer, workbook };
    const results: RetryResult<SavedSummary>[] = [];
    for (const store of stores) results.push(await store.withLease((lease) => retryOne(plan, lease)));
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
