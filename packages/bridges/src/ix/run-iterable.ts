// How a run of an async pipeline takes part in ix's way of aborting.
import { nameOf } from '@keepgoing/core/internal';
import { PipelineError } from '@keepgoing/streams';
import { AsyncIterableX } from 'ix/asynciterable';

/** ix's signal goes only up the pipe. A `withAbort` before us shows as a source that throws, and is still an abort. */
export function rethrowAbort(error: unknown): never {
  const aborted = error instanceof PipelineError && error.reason === 'source' && nameOf(error.cause) === 'AbortError';
  throw aborted ? new PipelineError(error, { reason: 'aborted', cause: error.cause }) : error;
}

/** Starts a run for each iteration. ix's `create` and `defer` will not do: their `return()` cannot stop the run. */
export class RunIterable<T> extends AsyncIterableX<T> {
  readonly #start: (signal: AbortSignal | undefined) => AsyncIterator<T>;

  constructor(start: (signal: AbortSignal | undefined) => AsyncIterator<T>) {
    super();
    this.#start = start;
  }

  [Symbol.asyncIterator](signal?: AbortSignal): AsyncIterator<T> {
    const run = this.#start(signal) as Required<AsyncIterator<T>>;
    return { next: () => run.next().catch(rethrowAbort), return: () => run.return().catch(rethrowAbort) };
  }
}
