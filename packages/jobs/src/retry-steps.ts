// How a retry begins and ends.
import { ignore } from '@keepgoing/core/internal';
import type { RetryRejectsOptions } from './job-options.ts';
import { droppingBelow } from './ledgers/answer-log.ts';
import { IndexSet } from './ledgers/index-set.ts';
import type { Plan } from './pass/pass.ts';
import { forEachReject } from './rejects/reject-lines.ts';
import { type Fingerprint, isSame } from './store/fingerprint.ts';
import { refuse } from './store/job-error.ts';
import { forEachEntry } from './store/log.ts';
import { newPass, type Retry, RETRY_OVER, type State } from './store/state.ts';
import type { Lease } from './store/store.ts';
import type { EditedWorkbook } from './workbooks/rejects-workbook.ts';

/** The rejects are replaced at the end of a retry, and with them whatever was typed into them meanwhile. */
async function checkUnedited(lease: Lease, retry: Retry): Promise<void> {
  if (isSame(retry.of, await lease.rejectsFingerprint())) return;
  refuse(`${lease.store.placeOf('rejects')} was edited during an unfinished retry. ${RETRY_OVER}`);
}

export function isFrom({ workbook: was }: Retry, workbook: Fingerprint | undefined): boolean {
  return was && workbook ? isSame(was, workbook) : was === workbook;
}

export interface RetryPlan extends Plan, RetryRejectsOptions {
  workbook: EditedWorkbook | undefined;
}

/** The retry to go on from. Refuses, but writes nothing. */
export async function startingRetry(plan: RetryPlan, lease: Lease, { retry, checkpoint }: State): Promise<Retry> {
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

/** Drops the answers of the records that are no longer rejects. */
export async function forgetMended(lease: Lease, state: State): Promise<void> {
  if ((await forEachEntry(lease.logs.answers, ignore)) === 0) return;
  const rejects = new IndexSet();
  await forEachReject(lease.store, state, ([{ index }]) => rejects.add(index));
  await lease.logs.answers.rewrite(droppingBelow(state.checkpoint.index, rejects), true);
}

/** Makes a finished retry part of the run, and gives the state after it. After a crash anywhere in here, it can be called again. */
export async function conclude({ observer }: RetryPlan, lease: Lease, before: State, retry: Retry): Promise<State> {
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
