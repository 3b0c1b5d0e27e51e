import { fromAsync, watchSignal } from '@keepgoing/async/internal';
import { ignore } from '@keepgoing/core/internal';
import type { KeptReject, RecordOrigin } from '../output/reject.ts';
import type { Start } from '../store/starting-state.ts';
import type { KeyFunction } from './records.ts';

/** Records that arrived together. Never empty. */
export interface RecordChunk {
  readonly items: readonly unknown[];
  /** Ascending, for a source that leaves gaps. Either every chunk has them or none. */
  readonly indexes?: readonly number[];
  /** The index that each record had in an earlier pass, if it had one, and else -1. */
  readonly formerIndexes?: readonly number[];
  readonly originOf: (offset: number) => RecordOrigin;
}

/** What a job's own source goes on from. */
export interface SourceStart extends Start {
  key: KeyFunction | undefined;
  notice: (message: string) => void;
}

/** How a pass has ended. */
export type Ending = 'finished' | 'paused' | 'stopped';

/** The numbered records that a pass works on: those of files, pages, a list, or the rejects. */
export interface RecordSource {
  /** The records from `firstIndex` on. Nothing is written before this is iterated. */
  chunks(firstIndex: number, signal: AbortSignal): AsyncIterable<RecordChunk>;
  /** What share of all records `read` is, where that is known. */
  fractionOf?(read: number): number | undefined;
  /** How many records the job will have had, where that is known exactly from the start. */
  readonly total?: number | undefined;
  /** Whether it has records that a finished run has not had. */
  readonly hasGrown?: boolean | undefined;
  /** For a retry: how many rejects there are, with those that are kept. */
  readonly rejects?: number;
  /** The rejects that lie between its records and stay as they are, in order. */
  readonly kept?: readonly KeptReject[];
  /** Whether the record is a reject that runs again, whose failure says little about a service. */
  wasRejected?(index: number): boolean;
  /** Plain data for a checkpoint at `index`, from which a later pass can go on. */
  markAt?(index: number): unknown;
  /** A checkpoint now counts the records below `index`. */
  committed?(index: number, ending: Ending | undefined): Promise<void> | undefined;
}

interface Lasting<T> {
  /** Passes an abort of `signal` on while it waits. */
  next(signal: AbortSignal | undefined): Promise<T | undefined>;
  /** A source may never answer, so this does not wait. */
  close: () => void;
}

/** A reading that outlasts the parts of a run, each of which has its own signal. */
export function lasting<T>(read: (signal: AbortSignal) => AsyncGenerator<T, void>): Lasting<T> {
  const stop = new AbortController();
  const steps = read(stop.signal);
  return {
    async next(signal) {
      const step = steps.next();
      const abort = (): void => stop.abort(signal?.reason);
      if (signal?.aborted) abort();
      return (await step.finally(signal && watchSignal(signal, abort))).value ?? undefined;
    },
    close() {
      stop.abort();
      steps.return().catch(ignore);
    },
  };
}

/** As many records as a reader of files gives at once. */
export const CHUNK_SIZE = 256;

/** Throws the `PipelineError` of a run that was aborted before its first record. */
export async function throwIfAborted(signal: AbortSignal | undefined): Promise<void> {
  if (signal?.aborted) await fromAsync([]).drain({ signal, maxFailures: 0 });
}
