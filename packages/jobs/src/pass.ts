import { type AsyncRunOptions, fromAsync } from '@keepgoing/async';
import { type Consumer, runInto } from '@keepgoing/async/internal';
import { addSuppressed } from '@keepgoing/core';
import type { AnyOptions } from '@keepgoing/files/internal';
import type { Progress } from '@keepgoing/streams';
import { COUNT_NAMES, type Summary } from '@keepgoing/streams/internal';
import { Checkpointer, type Target } from './checkpointer.ts';
import { JobError } from './folder/job-error.ts';
import type { Pass } from './folder/state.ts';
import { Intake } from './input/intake.ts';
import type { RecordSource } from './input/record-source.ts';
import { type JobPipeline, jobPipeline } from './job-pipeline.ts';
import type { Job } from './job.ts';
import type { Observer } from './observer.ts';
import { encoderFor } from './output/encoder.ts';
import { SignalGuard } from './output/signal-guard.ts';

const CHECKPOINT_INTERVAL = 1000;

/** One pass: the records of a source, through the job, into a target. */
interface PassPlan {
  job: Job;
  /** The options with which the records are read. */
  read: AnyOptions;
  source: RecordSource;
  target: Target;
  options: AsyncRunOptions & { limit?: number | undefined };
  observer: Observer | undefined;
}

export interface PassResult {
  pass: Pass;
  /** How many remembered answers took the place of a call. */
  replayed: number;
}

/** Throws the `PipelineError` of a run that was aborted before its first record. */
export async function throwIfAborted(signal: AbortSignal | undefined): Promise<void> {
  if (signal?.aborted) await fromAsync([]).drain({ signal, maxFailures: 0 });
}

/** Runs records through the job and into the files, with a checkpoint every second and one at the end. */
export async function runPass(plan: PassPlan): Promise<PassResult> {
  const { job, source, target, options } = plan;
  const { index, columns } = target.from.checkpoint;
  const intake = new Intake(source, index, options.limit);
  const pipeline = jobPipeline(
    job,
    (signal) => intake.chunks(signal),
    index,
    encoderFor(target.state.outputFormat, columns, plan.read.bigIntegers !== undefined),
  );
  // Ctrl-C while the folder was checked must come in time to stop a restart.
  await throwIfAborted(options.signal);
  await target.begin();
  const files = await Checkpointer.open(target, source, pipeline);
  try {
    await drive(plan, pipeline, intake, files);
    return { pass: files.saved, replayed: files.answers?.replayed ?? 0 };
  } finally {
    await Promise.all([files.close(), source.close?.()]);
  }
}

/** The progress of a job goes on from its checkpoint. */
function countedFrom(base: Summary, progress: Progress): Progress {
  for (const name of COUNT_NAMES) progress[name] += base[name];
  return progress;
}

async function drive(plan: PassPlan, pipeline: JobPipeline, intake: Intake, files: Checkpointer): Promise<void> {
  const { source, target, observer } = plan;
  const options = { keepFailures: 100, ...plan.options, limit: undefined };
  const { signal, onProgress } = plan.options;
  let latest: Progress | undefined;
  options.signal = AbortSignal.any([files.broken, signal ?? files.broken]);
  if (onProgress ?? observer) {
    options.onProgress = (progress) => {
      latest = countedFrom(target.from.summary, progress);
      if (source.total !== undefined) latest.total = source.total;
      return onProgress?.(latest);
    };
  }

  const guard = new SignalGuard(signal);
  const commit = (): void => files.commit(Math.min(run.watermark(), guard.firstInDoubt));
  const consumer: Consumer = {
    wants() {
      if (files.isFull) commit();
      return true;
    },
    accept(item) {
      if (item.failure) guard.noteFailure(item.index);
      files.add(item);
    },
  };
  const run = runInto(pipeline.texts, consumer, options, files.answers);

  let saving: Promise<void> | undefined;
  const timer = setInterval(() => {
    commit();
    saving ??= files.checkpoint().finally(() => (saving = undefined));
  }, CHECKPOINT_INTERVAL);
  if (observer) intake.track(run.watermark);
  const unwatch = observer?.running(() => {
    commit();
    const { read, failed } = files.counts();
    const fraction = files.saved.finished ? 1 : source.fractionOf(read);
    return {
      read,
      failed,
      fraction,
      retried: latest?.retried,
      status: latest?.status,
      oldest: intake.placeOf(run.watermark()),
    };
  });

  let stop = await stopOf(run.done);
  clearInterval(timer);
  await guard.close();
  // The last records may have failed of a signal that was heard only after them.
  if (guard.firstInDoubt < Infinity) stop ??= await stopOf(throwIfAborted(signal));
  await saving;
  commit();
  await files.checkpoint(stop ? 'stopped' : intake.isCutShort ? 'paused' : 'finished');
  unwatch?.();
  // A journal is written from within the pipeline, which takes its trouble for that of a source or a stage.
  const cause = stop?.cause instanceof JobError && stop.cause.reason === 'write' ? stop.cause : undefined;
  const error: unknown = files.broken.aborted ? files.broken.reason : cause;
  if (error) throw stop && stop.cause !== error ? addSuppressed(error as Error, stop) : (error as Error);
  if (stop) throw stop;
}

function stopOf(run: Promise<unknown>): Promise<Error | undefined> {
  return run.then(
    () => undefined,
    (error: unknown) => error as Error,
  );
}
