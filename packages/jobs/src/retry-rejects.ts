import { existsSync, statSync } from 'node:fs';
import type { AsyncRunOptions } from '@keepgoing/async';
import { ASYNC_RUN_CHECKS } from '@keepgoing/async/internal';
import { describe } from '@keepgoing/core/internal';
import type { Summary } from '@keepgoing/streams';
import { checkBoolean, checkOptions, checkText } from '@keepgoing/streams/internal';
import { fingerprintOf, isSame } from './folder/fingerprint.ts';
import { nextRejectsPath, outputPath, rejectsPath, replaceFile } from './folder/folder.ts';
import { checkCommitted } from './folder/growing-file.ts';
import { checkJob, type Job } from './job.ts';
import { refuse } from './folder/job-error.ts';
import { withLock } from './folder/lock.ts';
import { runPass, type Watch } from './pass.ts';
import { countRejected, rejectedChunks } from './input/rejected-records.ts';
import {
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

/** Rejects are read with the options of their run, so a column that the job has gained since would be undefined. */
function checkColumns({ read }: Job, state: State): void {
  for (const { file, layout } of state.inputs) {
    if (layout.format !== 'csv') continue;
    const gained = read?.columns?.find((column) => !(state.read.columns ?? layout.header)?.includes(column));
    if (gained) refuse(`a retry reads ${file} as its run did, without the column ${describe(gained)}. ${START_OVER}`);
  }
}

/** Whether a finished retry has yet to replace the rejects. */
async function isPending(out: string, retry: Retry): Promise<boolean> {
  if (existsSync(nextRejectsPath(out))) return true;
  // The new rejects may have been deleted rather than moved, which leaves the old ones in place.
  return !isSame(retry.of, retry.checkpoint.rejects) && isSame(retry.of, await fingerprintOf(rejectsPath(out)));
}

/** The retry to go on from. Refuses, but writes nothing. */
async function startingRetry(out: string, state: State, restart: boolean): Promise<Retry> {
  const { retry, checkpoint } = state;
  const output = outputPath(out, state.outputFormat);
  if (retry && !restart && retry.checkpoint.index > 0) {
    await checkUnedited(out, retry);
    await checkCommitted(output, retry.checkpoint.output, RETRY_OVER);
    await checkCommitted(nextRejectsPath(out), retry.checkpoint.rejects, RETRY_OVER);
    return retry;
  }
  await checkCommitted(output, checkpoint.output, START_OVER);
  // A retry says so in run.json before it writes, so these bytes are someone else's and must not be cut off.
  const extra = (statSync(output, { throwIfNoEntry: false })?.size ?? 0) - checkpoint.output.bytes;
  if (!retry && extra > 0) refuse(`${output} has grown by ${extra} bytes since its run finished. Take them out first.`);
  return { of: await fingerprintOf(rejectsPath(out)), ...newPass(checkpoint.output, checkpoint.columns) };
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
    retry: undefined,
  });
  return plainSummary(retry.summary);
}

/** `retryRejects`, with a view of the progress for the command line. */
export function retryWatched(job: Job, given: RetryRejectsOptions, watch?: Watch): Promise<Summary> {
  checkJob(job);
  checkOptions(given, RETRY_CHECKS);
  checkText('out', given.out);
  return retryAll(job, given, watch);
}

async function retryAll(job: Job, given: RetryRejectsOptions, watch: Watch | undefined): Promise<Summary> {
  const { out, restart = false, ...options } = given;
  await requireState(out);
  return withLock(out, async (lockLost) => {
    const state = await requireState(out);
    if (!state.finished) refuse(`the run in ${out} has not finished. Run it to its end, then retry its rejects.`);
    if (state.retry?.finished && !(restart && (await isPending(out, state.retry)))) {
      return conclude(out, state, state.retry);
    }
    checkColumns(job, state);
    const from = await startingRetry(out, state, restart);
    const total = await countRejected(rejectsPath(out), state, options.signal);
    const save = (pass: Pass): Promise<void> => writeState(out, { ...state, retry: { of: from.of, ...pass } });
    const retry = await runPass({
      job,
      out,
      format: state.outputFormat,
      rejectsPath: nextRejectsPath(out),
      from,
      open: (signal) => rejectedChunks(rejectsPath(out), state, from.checkpoint.index, signal),
      readBefore: (_index, finished) => (finished ? total : undefined),
      fractionOf: (read) => read / Math.max(total, 1),
      begin: () => save(from),
      save,
      options,
      lockLost,
      watch,
    });
    return conclude(out, state, { of: from.of, ...retry });
  });
}

/**
 * Runs each rejected record of a finished run once more, from its `raw` text. Successes are appended to the output,
 * and the rest stay rejects. Resolves to the summary of this retry; an interrupted one is resumed.
 *
 * @example
 * const { succeeded, failed } = await retryRejects(job, { out: 'out' });
 */
export function retryRejects(job: Job, options: RetryRejectsOptions): Promise<Summary> {
  return retryWatched(job, options);
}
