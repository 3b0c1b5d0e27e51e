// The retry of one store, from its beginning to its end.
import { ignore } from '@keepgoing/core/internal';
import { keyFunction } from './definition/job.ts';
import type { RetryRejectsOptions } from './job-options.ts';
import { type Plan, runPass } from './pass/pass.ts';
import { forgetMended } from './rejects/reject-lines.ts';
import { rejectSource } from './rejects/reject-source.ts';
import { retryOptions } from './retry-options.ts';
import { FORGOTTEN, Versions } from './rounds/versions.ts';
import { type Fingerprint, isSame } from './store/fingerprint.ts';
import { refuse } from './store/job-error.ts';
import { forEachEntry } from './store/log.ts';
import { isAtRest, type Key, newPass, type Retry, RETRY_OVER, type SavedSummary, type State } from './store/state.ts';
import { type Lease, requireState, type Store } from './store/store.ts';
import type { EditedWorkbook } from './workbooks/rejects-workbook.ts';

/** The rejects are replaced at the end of a retry, and with them whatever was typed into them meanwhile. */
async function checkUnedited(lease: Lease, retry: Retry): Promise<void> {
  if (isSame(retry.of, await lease.rejectsFingerprint())) return;
  refuse(`${lease.store.placeOf('rejects')} was edited during an unfinished retry. ${RETRY_OVER}`);
}

function isFrom({ workbook: was }: Retry, workbook: Fingerprint | undefined): boolean {
  return was && workbook ? isSame(was, workbook) : was === workbook;
}

interface RetryPlan extends Plan, RetryRejectsOptions {
  workbook: EditedWorkbook | undefined;
}

/** The retry to go on from. Refuses, but writes nothing. */
async function startingRetry(plan: RetryPlan, lease: Lease, { retry, checkpoint }: State): Promise<Retry> {
  const going = plan.restart ? undefined : retry;
  const workbook = plan.workbook?.fingerprint;
  const freedBelow = going?.freedBelow ?? (plan.unsure ? await forEachEntry(lease.logs.once, ignore) : undefined);
  if (!going || going.checkpoint.index === 0)
    return { of: await lease.rejectsFingerprint(), workbook, freedBelow, ...newPass(checkpoint) };
  // The records before the checkpoint would not get the edits of another workbook.
  if (!isFrom(going, workbook)) {
    const began = going.workbook
      ? 'with --from and a workbook; give it the same one, unchanged'
      : 'without --from; finish it so';
    const remedy = 'Or take it back and begin it again with retry --restart.';
    refuse(`the unfinished retry in ${lease.store.name} began ${began}. ${remedy}`);
  }
  await checkUnedited(lease, going);
  return { ...going, freedBelow };
}

/** Makes a finished retry part of the run, and gives the state after it. After a crash anywhere in here, it can be called again. */
async function conclude({ observer }: RetryPlan, lease: Lease, before: State, retry: Retry): Promise<State> {
  if (await lease.isPending(retry)) await checkUnedited(lease, retry);
  const { index, mark } = before.checkpoint;
  const { failed } = retry.summary;
  const succeeded = before.summary.succeeded + retry.summary.succeeded;
  const { read } = before.summary;
  const state = {
    ...before,
    checkpoint: { ...retry.checkpoint, index, mark },
    // A record that the user has deleted from the rejects counts as skipped.
    summary: { ...before.summary, ...retry.summary, read, succeeded, skipped: read - succeeded - failed },
    outage: retry.outage,
    retry: undefined,
  };
  await lease.concludeRetry(retry, state);
  // Not before now, since until its end a retry can be taken back.
  await forgetMended(lease, state);
  observer?.saved?.(lease.store, state);
  return state;
}

export interface RetryResult<S> {
  summary: S;
  replayed: number;
  /** How many rejects did not run, since the workbook has no row for them. */
  kept: number;
}

export async function stateAtRest(store: Store): Promise<State> {
  const state = await requireState(store);
  if (isAtRest(state)) return state;
  refuse(`the run in ${store.name} has not finished. Run it to its end, then retry its rejects.`);
}

export async function retryOne(plan: RetryPlan, lease: Lease): Promise<RetryResult<SavedSummary>> {
  const { job, observer, restart, workbook, signal } = plan;
  const { store } = lease;
  let state = await stateAtRest(store);
  const { retry } = state;
  if (retry?.finished && !(restart && (await lease.isPending(retry)))) {
    state = await conclude(plan, lease, state, retry);
    if (!workbook || isFrom(retry, workbook.fingerprint)) return { summary: retry.summary, replayed: 0, kept: 0 };
  }
  const read = await retryOptions(job, state, observer);
  const opening = await lease.retry(state, await startingRetry(plan, lease, state));
  const raws = await workbook?.raws();
  // If an edit changes a record's key, neither key is done with the version that the source has for it.
  const versions = state.round && new Versions(lease.logs.versions, 0);
  const onChangedKeys = versions && ((keys: Key[]) => versions.saveAll(keys, FORGOTTEN));
  const source = await rejectSource({ store, state, read, key: keyFunction(job), raws, onChangedKeys, signal });
  const { state: reached, replayed, overBudget } = await runPass({ ...plan, read }, lease, opening, source);
  const done = reached.retry as Retry;
  await conclude(plan, lease, state, done);
  if (overBudget) throw overBudget;
  return { summary: done.summary, replayed, kept: source.kept?.length ?? 0 };
}
