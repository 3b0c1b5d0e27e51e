import type { AsyncRunOptions } from '@keepgoing/async';
import { ASYNC_RUN_CHECKS, type Consumer, launch, type Ledger, pickOptions } from '@keepgoing/async/internal';
import { addSuppressed } from '@keepgoing/core';
import type { AnyOptions } from '@keepgoing/files/internal';
import { COUNT_NAMES, PipelineError, type Progress, terminals } from '@keepgoing/streams/internal';
import type { Job } from '../definition/job.ts';
import { Intake } from '../input/intake.ts';
import { type RecordSource, throwIfAborted } from '../input/record-source.ts';
import { type Answers, openAnswers } from '../ledgers/answers.ts';
import { openLedger } from '../ledgers/once-ledger.ts';
import { encoderFor } from '../output/encoder.ts';
import { SignalGuard } from '../output/signal-guard.ts';
import { JobError, refuse } from '../store/job-error.ts';
import type { Place, State } from '../store/state.ts';
import type { Lease, Opening, Store } from '../store/store.ts';
import { Checkpointer, type Parts } from './checkpointer.ts';
import { jobPipeline } from './job-pipeline.ts';

export interface Status {
  read: number;
  failed: number;
  /** From 0 to 1, where the source tells how much is left. */
  fraction: number | undefined;
  retried?: number | undefined;
  /** What a service has to say, such as that it is down. */
  status?: string | undefined;
  /** The first record that is not finished, if it has been read. */
  oldest?: Place | undefined;
}

/** The command line's view of a job. What the first two return is called at the end of their part. */
export interface Observer {
  /** The input files are being looked at. */
  inspecting: (files: number, fraction: () => number) => () => void;
  running(status: () => Status): () => void;
  notice: (message: string) => void;
  /** What the store holds, after each part of the work, however that ended. */
  saved?(store: Store, state: State): void;
}

/** One call of `runJob` or `retryRejects`, with its options checked. */
export interface Plan extends AsyncRunOptions {
  job: Job;
  observer: Observer | undefined;
  limit?: number | undefined;
  /** The options with which the records are read, where those are not the saved ones. */
  read?: AnyOptions;
}

interface PassResult {
  state: State;
  /** How many remembered answers took the place of a call. */
  replayed: number;
  /** A budget that broke when no record was left. It is to be thrown once the pass is concluded. */
  overBudget: Error | undefined;
}

/** Runs records through the job and into the store, with a checkpoint every second and one at the end. */
export async function runPass(plan: Plan, lease: Lease, opening: Opening, source: RecordSource): Promise<PassResult> {
  const { state } = opening;
  const { job, limit, observer, read = state.read } = plan;
  const from = state.retry ?? state;
  const { index, columns } = from.checkpoint;
  const intake = new Intake(from, limit, Boolean(observer ?? state.round));
  const encoder = encoderFor(state.outputFormat, columns, read.bigIntegers !== undefined);
  const pipeline = jobPipeline(job, (signal) => intake.chunks(source, signal, answers), index, encoder);
  if (pipeline.hasOnce && state.shard)
    refuse('a job with once cannot run in shards, since each would have a ledger of its own');
  // Ctrl-C while the store was checked must come in time to stop a restart.
  await throwIfAborted(plan.signal);
  const results = await opening.open();
  let answers: Answers | undefined;
  try {
    if (pipeline.remembers) answers = await openAnswers(lease.logs.answers, state.checkpoint.index);
    const ledger = pipeline.hasOnce ? await openLedger(lease.logs.once, state.retry?.freedBelow) : undefined;
    const broken = new AbortController();
    return await drive(plan, { ...pipeline, lease, state, source, intake, encoder, results, answers, broken }, ledger);
  } finally {
    results.close?.();
  }
}

async function drive(plan: Plan, parts: Parts, ledger: Ledger | undefined): Promise<PassResult> {
  const { signal, onProgress, observer } = plan;
  const { lease, source, intake, texts, answers } = parts;
  const from = parts.state.retry ?? parts.state;
  const broken = AbortSignal.any([parts.broken.signal, lease.lost]);
  const options: AsyncRunOptions = { keepFailures: 100, ...pickOptions(plan, ASYNC_RUN_CHECKS) };
  let latest: Progress | undefined;
  options.signal = AbortSignal.any([broken, signal ?? broken]);
  if (onProgress ?? observer) {
    options.onProgress = (progress) => {
      // The progress of a job goes on from its checkpoint.
      for (const name of COUNT_NAMES) progress[name] += from.summary[name];
      if (source.total !== undefined) progress.total = source.total;
      latest = progress;
      return onProgress?.(progress);
    };
  }

  const guard = new SignalGuard(signal);
  const consumer: Consumer = {
    commits: true,
    memory: answers,
    ledger,
    wasRejected: (index) => source.wasRejected?.(index) === true,
    skipped: (index, stage) => writer.skip(index, stage),
    wants: () => checkpointer.hasRoom(),
    accept(item) {
      if (item.failure) guard.noteFailure(item.index);
      writer.add(item);
    },
  };
  const { run, done, resume, watermark } = launch(texts, terminals.drain, options, consumer);
  const checkpointer = new Checkpointer(parts, () => Math.min(watermark(), guard.firstInDoubt), resume);
  const { writer } = checkpointer;

  const unwatch = observer?.running(() => {
    checkpointer.write();
    const { read, failed } = writer.tally.counts(checkpointer.countRead());
    const fraction = checkpointer.saved.finished ? 1 : source.fractionOf?.(read);
    const status = lease.trouble?.() ?? latest?.status;
    return { read, failed, fraction, retried: latest?.retried, status, oldest: intake.placeOf(watermark()) };
  });

  run.start();
  let stop = await stopOf(done);
  await checkpointer.stop();
  await guard.close();
  // The last records may have failed of a signal that was heard only after them.
  if (guard.firstInDoubt < Infinity) stop ??= await stopOf(throwIfAborted(signal));
  checkpointer.write();
  const isWhole = !stop || (stop instanceof PipelineError && stop.reason === 'budget' && intake.endsBy(writer.index));
  await checkpointer.checkpoint(!isWhole ? 'stopped' : intake.isCutShort ? 'paused' : 'finished');
  unwatch?.();
  const state = checkpointer.stateOf();
  observer?.saved?.(lease.store, state);
  // A log is written from within the pipeline, which takes its trouble for that of a source or a stage.
  const cause = stop?.cause instanceof JobError && stop.cause.reason === 'write' ? stop.cause : undefined;
  const error: unknown = broken.aborted ? broken.reason : cause;
  if (error) throw stop && stop.cause !== error ? addSuppressed(error as Error, stop) : (error as Error);
  if (stop && !isWhole) throw stop;
  return { state, replayed: answers?.replayed ?? 0, overBudget: stop };
}

function stopOf(run: Promise<unknown>): Promise<Error | undefined> {
  return run.then(() => undefined).catch((error: unknown) => error as Error);
}
