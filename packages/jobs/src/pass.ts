import type { AsyncRunOptions } from '@keepgoing/async';
import { runInto } from '@keepgoing/async/internal';
import { addSuppressed } from '@keepgoing/core';
import { COUNT_NAMES, type Summary } from '@keepgoing/streams/internal';
import { encoderFor } from './output/encoder.ts';
import { flushFolder, outputPath } from './folder/folder.ts';
import { GrowingFile } from './folder/growing-file.ts';
import type { OutputFormat } from './folder/output-format.ts';
import type { Job } from './job.ts';
import { cannotWrite } from './folder/job-error.ts';
import { type JobPipeline, jobPipeline, type Open } from './job-pipeline.ts';
import { RecordWriter } from './output/record-writer.ts';
import type { Pass } from './folder/state.ts';

const CHECKPOINT_INTERVAL = 1000;

export interface Status {
  read: number;
  failed: number;
  /** From 0 to 1. */
  fraction: number;
}

/** Gets a way to ask for the status, and returns what to call at the end. */
export type Watch = (status: () => Status) => () => void;

/** What tells a run from a retry. */
interface PassPlan {
  job: Job;
  out: string;
  format: OutputFormat;
  rejectsPath: string;
  from: Pass;
  open: Open;
  /** How many records lie behind the checkpoint at `index`, where that is known. */
  readBefore(index: number, finished: boolean): number | undefined;
  fractionOf(read: number): number;
  /** Called once the job has been found fit, and before any file is opened. */
  begin(): Promise<void>;
  save(pass: Pass): Promise<void>;
  options: AsyncRunOptions;
  lockLost: AbortSignal;
  watch: Watch | undefined;
}

/** The progress of a job goes on from its checkpoint. */
function countingFrom(base: Summary, options: AsyncRunOptions): AsyncRunOptions {
  const { onProgress } = options;
  if (!onProgress) return options;
  return {
    ...options,
    onProgress: (progress) => {
      for (const name of COUNT_NAMES) progress[name] += base[name];
      return onProgress(progress);
    },
  };
}

/** Runs records through the job and into the files, with a checkpoint every second and one at the end. */
export async function runPass(plan: PassPlan): Promise<Pass> {
  const { from, out } = plan;
  const encoder = encoderFor(plan.format, from.checkpoint.columns);
  const pipeline = jobPipeline(plan.job, plan.open, from.checkpoint.index, encoder);
  // Ctrl-C while the inputs were checked must come in time to stop a restart. This throws, and reads nothing.
  if (plan.options.signal?.aborted) await pipeline.drain(plan.options);
  await plan.begin();
  const files: GrowingFile[] = [];
  try {
    const output = await GrowingFile.open(outputPath(out, plan.format), from.checkpoint.output);
    files.push(output);
    const rejects = await GrowingFile.open(plan.rejectsPath, from.checkpoint.rejects);
    files.push(rejects);
    await flushFolder(out);
    return await drive(plan, pipeline, new RecordWriter(from, output, rejects, encoder), files);
  } finally {
    await Promise.all(files.map((file) => file.close()));
  }
}

async function drive(plan: PassPlan, pipeline: JobPipeline, writer: RecordWriter, files: GrowingFile[]): Promise<Pass> {
  // After a failed write the writer no longer tells what the files hold, so the last checkpoint must stay the last.
  const broken = new AbortController();
  const commit = (): void => {
    if (broken.signal.aborted) return;
    try {
      if (plan.lockLost.aborted) cannotWrite(plan.out, plan.lockLost.reason);
      writer.commit(run.watermark());
    } catch (error) {
      broken.abort(error);
    }
  };
  const wants = (): boolean => {
    if (writer.isFull) commit();
    return true;
  };
  const signal = AbortSignal.any([broken.signal, plan.options.signal ?? broken.signal]);
  const options = { keepFailures: 100, ...countingFrom(plan.from.summary, plan.options), signal };
  const run = runInto(pipeline, { wants, accept: (item) => writer.add(item) }, options);

  let saved = plan.from;
  const checkpoint = async (finished: boolean): Promise<void> => {
    commit();
    if (broken.signal.aborted || (!finished && writer.index === saved.checkpoint.index)) return;
    // The run goes on during the flush, so the checkpoint is taken down before it.
    const summary = writer.tally.summary(plan.readBefore(writer.index, finished));
    const pass = { finished, checkpoint: writer.checkpoint(), summary };
    try {
      for (const file of files) await file.flush();
      await plan.save(pass);
      saved = pass;
    } catch (error) {
      broken.abort(error);
    }
  };

  let saving: Promise<void> | undefined;
  const timer = setInterval(() => {
    saving ??= checkpoint(false).finally(() => (saving = undefined));
  }, CHECKPOINT_INTERVAL);
  const unwatch = plan.watch?.(() => {
    commit();
    const { read, failed } = writer.tally.counts(plan.readBefore(writer.index, saved.finished));
    return { read, failed, fraction: saved.finished ? 1 : Math.min(1, plan.fractionOf(read)) };
  });

  const stop = await run.done.then(
    () => undefined,
    (error: unknown) => ({ error }),
  );
  clearInterval(timer);
  await saving;
  await checkpoint(!stop);
  unwatch?.();
  if (broken.signal.aborted) {
    const error: unknown = broken.signal.reason;
    throw stop && (stop.error as Error).cause !== error ? addSuppressed(error, stop.error) : error;
  }
  if (stop) throw stop.error;
  return saved;
}
