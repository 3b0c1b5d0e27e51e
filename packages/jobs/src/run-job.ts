import { mkdir, rm } from 'node:fs/promises';
import { messageOf, wrongArgument } from '@keepgoing/core/internal';
import type { Summary } from '@keepgoing/streams';
import { checkCount, checkOptions, checkText } from '@keepgoing/streams/internal';
import type { Target } from './checkpointer.ts';
import { rejectsPath } from './folder/folder.ts';
import { cannotWrite, refuse } from './folder/job-error.ts';
import { withLock } from './folder/lock.ts';
import type { OutputFormat } from './folder/output-format.ts';
import { reopen } from './folder/reopen.ts';
import { type Start, startingState } from './folder/starting-state.ts';
import { isAtRest, newPass, type Pass, plainSummary, writeState } from './folder/state.ts';
import { checkJob, checkOutputFormat, type Job } from './job.ts';
import type { Observer } from './observer.ts';
import { runPass } from './pass.ts';
import { prepareFiles, prepareSource } from './prepare-run.ts';
import { RETRY_CHECKS, type RetryRejectsOptions } from './retry-rejects.ts';

/**
 * What `runJob` takes: the run options of any pipeline, and these.
 *
 * @example
 * await runJob(job, { input: ['may.csv', 'june.csv'], out: 'out', outputFormat: 'csv', maxFailureRate: 0.1 });
 */
export interface RunJobOptions extends RetryRejectsOptions {
  /** The files, folders or globs to read, in order. The extension of each file picks its reader. */
  input: string | readonly string[];
  /** Overrides that of the job. */
  outputFormat?: OutputFormat | undefined;
  /** Discards the folder's earlier run, with its output and rejects. */
  restart?: boolean | undefined;
  /** Takes at most this many more records. The summary then says whether the run is `finished`. */
  limit?: number | undefined;
}

/** A job with a `source` takes no `input`. */
type AnyRunOptions = Omit<RunJobOptions, 'input'> & { input?: RunJobOptions['input'] | undefined };

function checkInput(name: string, value: unknown): void {
  const paths: unknown[] = [value].flat();
  if (paths.length === 0 || paths.some((path) => typeof path !== 'string' || path === '')) {
    wrongArgument(name, 'a path or a list of paths', value);
  }
}

/** `runJob`, with a view of the progress for the command line. */
export function runWatched(
  job: Job,
  given: AnyRunOptions,
  observer?: Observer,
): Promise<Summary & { finished?: boolean }> {
  checkJob(job);
  checkOptions(given, { ...RETRY_CHECKS, input: checkInput, outputFormat: checkOutputFormat, limit: checkCount });
  if (!job.source) checkInput('input', given.input);
  else if (given.input !== undefined) wrongArgument('input', 'left out, since the job has a source', given.input);
  checkText('out', given.out);
  return run(job, given, observer).then(({ summary, finished }) => ({
    ...plainSummary(summary),
    ...('limit' in given && { finished }),
  }));
}

async function targetOf(out: string, lockLost: AbortSignal, start: Start): Promise<Target> {
  const reopened = isAtRest(start.state) ? await reopen(out, start.state) : undefined;
  const state = reopened?.state ?? start.state;
  return {
    out,
    lockLost,
    state,
    from: state,
    rejectsPath: rejectsPath(out),
    async begin() {
      for (const path of start.stale)
        await rm(path, { force: true }).catch((error: unknown) => cannotWrite(path, error));
      reopened?.begin();
      await writeState(out, state);
    },
    save: (pass) => writeState(out, { ...state, ...pass }),
  };
}

async function run(job: Job, given: AnyRunOptions, observer: Observer | undefined): Promise<Pass> {
  const { input, out, outputFormat = job.outputFormat ?? 'jsonl', restart = false, ...options } = given;
  const setting = { out, restart, signal: options.signal, observer };
  const prepared = await (input ? prepareFiles(job, [input].flat(), setting) : prepareSource(job, setting));
  await mkdir(out, { recursive: true }).catch((error: unknown) => {
    refuse(`cannot make the folder ${out}: ${messageOf(error)}`, error);
  });
  return withLock(out, async (lockLost) => {
    const start = await startingState(out, { ...prepared.saved, outputFormat, ...newPass() }, restart);
    const source = prepared.open(start);
    if (start.state.finished && !source.hasGrown) return start.state;
    const target = await targetOf(out, lockLost, start);
    return (await runPass({ job, read: start.state.read, source, target, options, observer })).pass;
  });
}

// `Erased` is `unknown` in a call and `any` when function types are compared, so a function of the last form alone can
// stand in for `runJob`. Every form has it, or an arrow function of this type would get no parameter types.
/**
 * Runs at most `limit` more records of a job. `finished` is false if records are left, and the next call goes on.
 *
 * @example
 * const { failed, finished } = await runJob(job, { input: 'orders.csv', out: 'out', limit: 10 });
 */
export function runJob<Erased = unknown>(
  job: Job,
  options: AnyRunOptions & { limit: number | undefined } & NoInfer<Erased>,
): Promise<Summary & { finished: boolean } & NoInfer<Erased>>;
/**
 * Runs a job over its own `source`, into the folder `out`; or resumes the run that the folder holds.
 *
 * @example
 * const { succeeded, failed } = await runJob(job, { out: 'out' });
 */
export function runJob<Erased = unknown>(
  job: Job,
  options: Omit<RunJobOptions, 'input'> & NoInfer<Erased>,
): Promise<Summary>;
/**
 * Runs a job over files, into the folder `out`; or resumes the run that the folder holds. Resolves to the summary of
 * the whole run, also when records were rejected. A stopped run throws a `PipelineError`, after a checkpoint.
 *
 * @example
 * const { succeeded, failed } = await runJob(job, { input: 'orders.csv', out: 'out' });
 */
// eslint-disable-next-line @typescript-eslint/unified-signatures, @typescript-eslint/no-unnecessary-type-parameters, @typescript-eslint/no-unused-vars -- `Parameters` of it must stay as released; for `Erased`, see above
export function runJob<Erased = unknown>(job: Job, options: RunJobOptions): Promise<Summary>;
export function runJob(job: Job, options: AnyRunOptions): Promise<Summary> {
  return runWatched(job, options);
}
