// How a retry begins and ends.
import { ignore } from '@keepgoing/core/internal';
import type { RetryRejectsOptions } from './job-options.ts';
import { droppingBelow } from './ledgers/answer-log.ts';
import { IndexSet } from './ledgers/index-set.ts';
import { forEachReject } from './rejects/reject-lines.ts';
import { type Fingerprint, isSame } from './store/fingerprint.ts';
import { refuse } from './store/job-error.ts';
import { forEachEntry } from './store/log.ts';
import { newPass, type Retry, RETRY_OVER, type State } from './store/state.ts';
import type { Lease } from './store/store.ts';

/** The rejects are replaced at the end of a retry, and with them whatever was typed into them meanwhile. */
async function checkUnedited(lease: Lease, retry: Retry): Promise<void> {
  if (isSame(retry.of, await lease.rejectsFingerprint())) return;
  refuse(`${lease.store.placeOf('rejects')} was edited during an unfinished retry. ${RETRY_OVER}`);
}

export function isFrom({ workbook: was }: Retry, workbook: Fingerprint | undefined): boolean {
  return was && workbook ? isSame(was, workbook) : was === workbook;
}

/** The records before the checkpoint would not get the edits of another workbook. */
function checkWorkbook(place: string, retry: Retry, workbook: Fingerprint | undefined): void {
  if (isFrom(retry, workbook)) return;
  const began = retry.workbook
    ? 'with --from and a workbook; give it the same one, unchanged'
    : 'without --from; finish it so';
  refuse(`the unfinished retry in ${place} began ${began}. Or take it back and begin it again with retry --restart.`);
}

/** The retry to go on from. Refuses, but writes nothing. */
export async function startingRetry(
  lease: Lease,
  { retry, checkpoint }: State,
  { restart, unsure }: Pick<RetryRejectsOptions, 'restart' | 'unsure'>,
  workbook: Fingerprint | undefined,
): Promise<Retry> {
  const going = restart ? undefined : retry;
  const freedBelow = going?.freedBelow ?? (unsure ? await forEachEntry(lease.logs.once, ignore) : undefined);
  if (!going || going.checkpoint.index === 0)
    return { of: await lease.rejectsFingerprint(), workbook, freedBelow, ...newPass(checkpoint) };
  checkWorkbook(lease.store.name, going, workbook);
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
export async function conclude(lease: Lease, before: State, retry: Retry): Promise<State> {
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
  return state;
}
