import { END, WAIT } from '@keepgoing/streams/internal';
import type { AsyncRun } from '../run/async-run.ts';
import type { Runner, Waiting } from '../run/scheduler.ts';
import { startTimer } from '../policies/timer.ts';

/** An async iterator or a stream, as a cursor needs it. */
export interface Reader {
  next(): PromiseLike<{ done?: boolean | undefined; value?: unknown }>;
  /** Asks for a pending `next()` to end, where there is a way besides closing. */
  abort?(reason: unknown): void;
  close(reason: unknown): unknown;
  /** Whether to wait for `close` even while a `next()` is pending. */
  readonly closesWhilePending: boolean;
}

/** Microtasks that a pending `next()` is given before it counts as stuck: enough for a few nested generators. */
const COURTESY = 20;

/** Reads one step at a time, and wakes its lane when the step is there. */
export class AsyncCursor implements Waiting {
  readonly #run: AsyncRun;
  readonly #lane: Runner;
  readonly #reader: Reader;
  #state: 'idle' | 'pending' | 'value' | 'error' | 'ended' = 'idle';
  #held: unknown;
  #closure: 'open' | 'closing' | 'closed' = 'open';

  constructor(run: AsyncRun, lane: Runner, reader: Reader) {
    this.#run = run;
    this.#lane = lane;
    this.#reader = reader;
  }

  read(): unknown {
    if (this.request()) return WAIT;
    const state = this.#state;
    if (state !== 'value' && state !== 'error') return this.#closure === 'closing' ? WAIT : END;
    const held = this.#held;
    this.#held = undefined;
    this.#state = state === 'value' ? 'idle' : 'ended';
    if (state === 'error') throw held;
    return held;
  }

  request(): boolean {
    if (this.#closure !== 'open') return false;
    if (this.#state !== 'idle') return this.#state === 'pending';
    this.#state = 'pending';
    try {
      const step = this.#reader.next();
      (step instanceof Promise ? step : Promise.resolve(step)).then(this.#onStep, this.#onError);
      return true;
    } catch (error) {
      [this.#state, this.#held] = ['error', error];
      return false;
    }
  }

  close(): boolean {
    if (this.#isOver()) return false;
    const run = this.#run;
    const closed = (): void => {
      clearTimeout(timer);
      if (this.#closure === 'closed') return;
      this.#closure = 'closed';
      run.scheduler.resume(this.#lane);
    };
    const timer = startTimer(run.timeToClose, closed);
    this.#closure = 'closing';
    void this.#closeReader().then(closed);
    return true;
  }

  readonly #onStep = (step: Awaited<ReturnType<Reader['next']>>): void => {
    let value;
    try {
      value = step.value;
      this.#state = step.done ? 'ended' : 'idle';
    } catch (error) {
      return this.#onError(error);
    }
    if (this.#state === 'idle') {
      if (this.#lane.offer(value, this)) return;
      this.#state = 'value';
      this.#held = value;
    }
    if (this.#closure !== 'closed') this.#run.scheduler.resume(this.#lane);
  };

  readonly #onError = (error: unknown): void => {
    this.#held = error;
    this.#state = 'error';
    if (this.#closure !== 'closed') this.#run.scheduler.resume(this.#lane);
  };

  #isOver(): boolean {
    return this.#state === 'ended' || this.#state === 'error';
  }

  async #closeReader(): Promise<void> {
    const reader = this.#reader;
    const reason = this.#run.abortReason;
    const mayBeStuck = (): boolean => this.#state === 'pending' && !reader.closesWhilePending;
    const courtesy = async (): Promise<void> => {
      for (let turn = 0; turn < COURTESY && mayBeStuck(); turn++) await Promise.resolve();
    };
    reader.abort?.(reason);
    if (mayBeStuck()) await courtesy();
    if (this.#isOver()) return;
    const closing = new Promise((resolve) => resolve(reader.close(reason))).catch((error: unknown) =>
      this.#run.keepUnlessEcho(error),
    );
    // `return()` may be what ends the pending `next()`. An async generator's waits behind it, perhaps for ever.
    await courtesy();
    if (!mayBeStuck()) await closing;
  }
}
