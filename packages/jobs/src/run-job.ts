import { mkdir, rm } from 'node:fs/promises';
import { messageOf, wrongArgument } from '@keepgoing/core/internal';
import type { Summary } from '@keepgoing/streams';
import { checkOptions, checkText } from '@keepgoing/streams/internal';
import { outputPath, rejectsPath } from './folder/folder.ts';
import { InputReader } from './input/input-reader.ts';
import { checkOutside, inspectInputs, noticeUnchecked } from './input/inputs.ts';
import type { OutputFormat } from './folder/output-format.ts';
import { checkJob, checkOutputFormat, type Job, savedOptions } from './job.ts';
import { cannotWrite, refuse } from './folder/job-error.ts';
import { withLock } from './folder/lock.ts';
import { runPass, type Watch } from './pass.ts';
import { RETRY_CHECKS, type RetryRejectsOptions } from './retry-rejects.ts';
import { startingState } from './folder/starting-state.ts';
import { newPass, plainSummary, writeState } from './folder/state.ts';

/**
 * What `runJob` takes: the run options of any pipeline, and these.
 *
 * @example
 * await runJob(job, { input: ['may.csv', 'june.csv'], out: 'out', outputFormat: 'csv', maxFailureRate: 0.1 });
 */
export interface RunJobOptions extends RetryRejectsOptions {
  /** The files to read, in order. The extension of each picks its reader. */
  input: string | readonly string[];
  /** Overrides that of the job. */
  outputFormat?: OutputFormat | undefined;
  /** Discards the folder's earlier run, with its output and rejects. */
  restart?: boolean | undefined;
}

function checkInput(name: string, value: unknown): void {
  const paths: unknown[] = [value].flat();
  if (paths.length === 0 || paths.some((path) => typeof path !== 'string' || path === '')) {
    wrongArgument(name, 'a path or a list of paths', value);
  }
}

/** `runJob`, with a view of the progress for the command line. */
export function runWatched(job: Job, given: RunJobOptions, watch?: Watch): Promise<Summary> {
  checkJob(job);
  checkOptions(given, { ...RETRY_CHECKS, input: checkInput, outputFormat: checkOutputFormat });
  checkInput('input', given.input);
  checkText('out', given.out);
  return run(job, given, watch);
}

async function run(job: Job, given: RunJobOptions, watch: Watch | undefined): Promise<Summary> {
  const { input, out, outputFormat = job.outputFormat ?? 'jsonl', restart = false, ...options } = given;
  const paths = [input].flat();
  const inputs = await inspectInputs(paths, job.read ?? {});
  checkOutside(paths, out);
  await mkdir(out, { recursive: true }).catch((error: unknown) => {
    refuse(`cannot make the folder ${out}: ${messageOf(error)}`, error);
  });
  return withLock(out, async (lockLost) => {
    const fresh = { inputs, read: savedOptions(job), outputFormat, ...newPass() };
    const [state, stale] = await startingState(out, fresh, restart);
    if (state.finished) return plainSummary(state.summary);
    noticeUnchecked(inputs, job.read ?? {});
    const reader = new InputReader(paths, state.inputs, job.read ?? {}, watch !== undefined);
    const { summary } = await runPass({
      job,
      out,
      format: outputFormat,
      rejectsPath: rejectsPath(out),
      from: state,
      open: (signal) => reader.chunks(state.checkpoint.index, signal),
      readBefore: (index) => index,
      fractionOf: (read) => reader.fractionOf(read),
      begin: async () => {
        if (state !== fresh) return;
        // Files of the same names are cut back when they are opened. So at every moment run.json accounts for them.
        for (const path of stale.filter((path) => ![outputPath(out, outputFormat), rejectsPath(out)].includes(path))) {
          await rm(path, { force: true }).catch((error: unknown) => cannotWrite(path, error));
        }
        await writeState(out, state);
      },
      save: (pass) => writeState(out, { ...state, ...pass }),
      options,
      lockLost,
      watch,
    });
    return plainSummary(summary);
  });
}

/**
 * Runs a job over files, into the folder `out`; or resumes the run that the folder holds. Resolves to the summary of
 * the whole run, also when records were rejected. A stopped run throws a `PipelineError`, after a checkpoint.
 *
 * @example
 * const { succeeded, failed } = await runJob(job, { input: 'orders.csv', out: 'out' });
 */
export function runJob(job: Job, options: RunJobOptions): Promise<Summary> {
  return runWatched(job, options);
}
