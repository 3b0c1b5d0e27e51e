import { existsSync } from 'node:fs';
import type { AsyncRunOptions } from '@keepgoing/async';
import { ASYNC_RUN_CHECKS } from '@keepgoing/async/internal';
import type { Summary } from '@keepgoing/streams';
import { checkBoolean, checkOptions, checkText, formatCount } from '@keepgoing/streams/internal';
import { Answers } from './folder/answers.ts';
import { type Fingerprint, fingerprintOf, isSame } from './folder/fingerprint.ts';
import { answersPath, nextRejectsPath, outputPath, rejectsPath, replaceFile } from './folder/folder.ts';
import { checkCommitted, checkNotGrown } from './folder/growing-file.ts';
import { checkJob, type Job, keyFunction } from './job.ts';
import { refuse } from './folder/job-error.ts';
import { withLock } from './folder/lock.ts';
import { forEachReject } from './input/reject-lines.ts';
import { RejectSource } from './input/reject-source.ts';
import type { Observer } from './observer.ts';
import { runPass } from './pass.ts';
import { readWorkbook } from './rejects-workbook.ts';
import { retryOptions } from './retry-options.ts';
import {
  isAtRest,
  newPass,
  type Pass,
  plainSummary,
  requireState,
  type Retry,
  START_OVER,
  type State,
  writeState,
} from './folder/state.ts';

/**
 * What `retryRejects` takes: the run options of any pipeline, and these.
 *
 * @example
 * await retryRejects(job, { out: 'out', maxFailures: 100 });
 */
export interface RetryRejectsOptions extends AsyncRunOptions {
  /** The folder for the output, the rejects and the checkpoint. */
  out: string;
  /** Takes back an unfinished retry, with what it added to the output, and begins again. */
  restart?: boolean | undefined;
}

export const RETRY_CHECKS = { ...ASYNC_RUN_CHECKS, out: checkText, restart: checkBoolean };

const RETRY_OVER = 'Undo that, or take the retry back and begin it again with retry --restart.';

/** The rejects are replaced at the end of a retry, and with them whatever was typed into them meanwhile. */
async function checkUnedited(out: string, retry: Retry): Promise<void> {
  if (isSame(retry.of, await fingerprintOf(rejectsPath(out)))) return;
  refuse(`${rejectsPath(out)} was edited during an unfinished retry. ${RETRY_OVER}`);
}

function isFrom({ workbook: was }: Retry, workbook: Fingerprint | undefined): boolean {
  return was && workbook ? isSame(was, workbook) : was === workbook;
}

/** The records before the checkpoint would not get the edits of another workbook. */
function checkWorkbook(out: string, retry: Retry, workbook: Fingerprint | undefined): void {
  if (isFrom(retry, workbook)) return;
  const began = retry.workbook
    ? 'with --from and a workbook; give it the same one, unchanged'
    : 'without --from; finish it so';
  refuse(`the unfinished retry in ${out} began ${began}. Or take it back and begin it again with retry --restart.`);
}

/** Whether a finished retry has yet to replace the rejects. */
async function isPending(out: string, retry: Retry): Promise<boolean> {
  if (existsSync(nextRejectsPath(out))) return true;
  // The new rejects may have been deleted rather than moved, which leaves the old ones in place.
  return !isSame(retry.of, retry.checkpoint.rejects) && isSame(retry.of, await fingerprintOf(rejectsPath(out)));
}

/** The retry to go on from. Refuses, but writes nothing. */
async function startingRetry(
  out: string,
  state: State,
  restart: boolean,
  workbook: Fingerprint | undefined,
): Promise<Retry> {
  const { retry, checkpoint } = state;
  const output = outputPath(out, state.outputFormat);
  if (retry && !restart && retry.checkpoint.index > 0) {
    checkWorkbook(out, retry, workbook);
    await checkUnedited(out, retry);
    await checkCommitted(output, retry.checkpoint.output, RETRY_OVER);
    await checkCommitted(nextRejectsPath(out), retry.checkpoint.rejects, RETRY_OVER);
    return retry;
  }
  await checkCommitted(output, checkpoint.output, START_OVER);
  if (!retry) checkNotGrown(output, checkpoint.output);
  return { of: await fingerprintOf(rejectsPath(out)), workbook, ...newPass(checkpoint.output, checkpoint.columns) };
}

/** Not before the end of the retry, which until then can be taken back. */
async function forgetMended(out: string, state: State): Promise<void> {
  if (!existsSync(answersPath(out))) return;
  const rejects = new Set<number>();
  await forEachReject(rejectsPath(out), state, ([{ index }]) => rejects.add(index));
  const answers = new Answers(out, state.checkpoint.index);
  await answers.keepRejects(rejects).finally(() => answers.close());
}

/** Makes a finished retry the state of the folder. After a crash anywhere in here, it can be called again. */
async function conclude(out: string, state: State, retry: Retry): Promise<Summary> {
  if (await isPending(out, retry)) {
    await checkUnedited(out, retry);
    await checkCommitted(nextRejectsPath(out), retry.checkpoint.rejects, RETRY_OVER);
    await replaceFile(nextRejectsPath(out), rejectsPath(out));
  }
  const { read } = state.summary;
  const { failed } = retry.summary;
  const succeeded = state.summary.succeeded + retry.summary.succeeded;
  await writeState(out, {
    ...state,
    checkpoint: { ...retry.checkpoint, index: state.checkpoint.index },
    // A record that the user has deleted from the rejects counts as skipped.
    summary: { ...retry.summary, read, succeeded, skipped: read - succeeded - failed },
    outage: retry.outage,
    retry: undefined,
  });
  await forgetMended(out, state);
  return plainSummary(retry.summary);
}

export interface RetryResult {
  summary: Summary;
  replayed: number;
  /** How many rejects did not run, since the workbook has no row for them. */
  kept: number;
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
  return retryAll(job, given, observer, from);
}

async function retryAll(
  job: Job,
  given: RetryRejectsOptions,
  observer: Observer | undefined,
  path: string | undefined,
): Promise<RetryResult> {
  const { out, restart = false, ...options } = given;
  await requireState(out);
  return withLock(out, async (lockLost) => {
    let state = await requireState(out);
    if (!isAtRest(state)) refuse(`the run in ${out} has not finished. Run it to its end, then retry its rejects.`);
    const workbook = path === undefined ? undefined : await fingerprintOf(path);
    const { retry } = state;
    if (retry?.finished && !(restart && (await isPending(out, retry)))) {
      const summary = await conclude(out, state, retry);
      if (!workbook || isFrom(retry, workbook)) return { summary, replayed: 0, kept: 0 };
      state = await requireState(out);
    }
    const read = retryOptions(job, state, observer);
    const from = await startingRetry(out, state, restart, workbook);
    const { raws, unmatched = [] } = path === undefined ? {} : await readWorkbook(out, state, path);
    if (unmatched.length > 0) {
      const rows = `${formatCount(unmatched.length)} of its rows, the first on line ${String(unmatched[0])}`;
      observer?.notice(`${String(path)}: left out ${rows}, whose records are no longer among the rejects`);
    }
    const source = await RejectSource.open(
      rejectsPath(out),
      state,
      { read, key: keyFunction(job), raws },
      options.signal,
    );
    const retryOf = (pass: Pass): Retry => ({ of: from.of, workbook, ...pass });
    const save = (pass: Pass): Promise<void> => writeState(out, { ...state, retry: retryOf(pass) });
    const target = { out, lockLost, state, from, rejectsPath: nextRejectsPath(out), begin: () => save(from), save };
    const { pass, replayed } = await runPass({ job, read, source, target, options, observer });
    return { summary: await conclude(out, state, retryOf(pass)), replayed, kept: source.kept.length };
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
