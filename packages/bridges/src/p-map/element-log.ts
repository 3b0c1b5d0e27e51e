import { isThenable } from '@keepgoing/core/internal';
import { answersAbort, ItemTally, PipelineError, type Stop } from '@keepgoing/streams/internal';
import { pMapSkip, pMapStop } from 'p-map';

type Step = IteratorResult<unknown>;

interface Entry {
  index: number;
  state: 'cancelled' | 'succeeded' | 'skipped' | 'failed';
  input: unknown;
  /** The value, or the error. */
  result: unknown;
  stage: 'source' | 'map#1';
}

/** Notes what becomes of each element while p-map does the scheduling. An element is cancelled until it settles. */
export class ElementLog {
  /** Has a hole where a pull is still pending. */
  readonly #entries: Entry[] = [];
  readonly #signal: AbortSignal | undefined;
  #pulls = 0;
  /** p-map drops everything from the source's end or a `pMapStop` on, failures too. */
  #end = Infinity;

  constructor(signal: AbortSignal | undefined) {
    this.#signal = signal;
  }

  /** Notes an element that was read, and gives what p-map is to await in its place. */
  read(index: number, input: unknown, element: unknown): unknown {
    const entry: Entry = { index, state: 'cancelled', input, result: undefined, stage: 'source' };
    this.#entries[index] = entry;
    return isThenable(element) ? this.#watch(entry, element) : element;
  }

  /** Reads the next element. Its index is that of its pull, in whatever order the pulls settle. */
  pull(iterator: Iterator<unknown> | AsyncIterator<unknown>): Step | Promise<Step> {
    const index = this.#pulls++;
    const note = (step: Step): Step => {
      if (step.done) this.#end = Math.min(this.#end, index);
      return step.done ? step : { value: this.read(index, step.value, step.value) };
    };
    const step = iterator.next();
    return isThenable(step) ? Promise.resolve(step).then(note) : note(step);
  }

  /** Makes the call of the mapper, and gives what p-map is to await. */
  map(index: number, input: unknown, call: () => unknown): unknown {
    const entry = this.#entries[index] as Entry;
    const settle = (value: unknown): unknown => {
      if (value === pMapStop) this.#end = Math.min(this.#end, index);
      entry.state = value === pMapSkip ? 'skipped' : 'succeeded';
      entry.input = undefined;
      return (entry.result = value);
    };
    entry.stage = 'map#1';
    entry.input = input;
    try {
      const returned = call();
      return isThenable(returned) ? this.#watch(entry, returned, settle) : settle(returned);
    } catch (error) {
      this.#fail(entry, error);
      throw error;
    }
  }

  /**
   * The values, or what `shape` makes of their entries; or throws, if the run was stopped or an element failed. `running`
   * is one of p-map's settled functions. They schedule as its others do, and reject only for a stop or a wrong argument,
   * so that no rejection has to be told from p-map's own AggregateError.
   */
  async conclude(running: Promise<unknown>, shape?: (succeeded: Entry[]) => unknown): Promise<unknown> {
    let stop: Stop | undefined;
    await running.catch((cause: unknown) => {
      const isAbort = this.#signal?.aborted && cause === this.#signal.reason;
      if (!isAbort && this.#pulls === 0) throw cause;
      stop = { reason: isAbort ? 'aborted' : 'source', cause };
    });
    const entries = this.#entries.filter(({ index }) => index < this.#end);
    const succeeded = entries.filter(({ state }) => state === 'succeeded');
    const values = succeeded.map(({ result }) => result);
    const partial = shape?.(succeeded);
    if (!stop && !entries.some(({ state }) => state === 'failed')) return partial ?? values;
    const tally = new ItemTally(Infinity);
    tally.read = entries.length;
    for (const { state, input, result: error, index, stage } of entries) {
      if (state === 'failed')
        tally.addFailure({ state, value: input, failure: { error, input, index, stage, attempts: 1 } });
      else tally[state]++;
    }
    const unfinished = entries.filter(({ state }) => state === 'cancelled').map(({ input }) => input);
    throw new PipelineError({ failures: tally.failures, summary: tally.summary(), values, partial, unfinished }, stop);
  }

  /** Listens beside p-map and not before it, which keeps its timing. A thenable's `then` is called only once. */
  #watch(entry: Entry, thenable: PromiseLike<unknown>, onValue?: (value: unknown) => unknown): Promise<unknown> {
    const promise = Promise.resolve(thenable);
    promise.then(onValue, (error: unknown) => this.#fail(entry, error));
    return promise;
  }

  #fail(entry: Entry, error: unknown): void {
    // A mapper that answers the abort has not failed.
    if (this.#signal?.aborted && answersAbort(error, this.#signal)) return;
    entry.state = 'failed';
    entry.result = error;
  }
}
