import { type Cursor, END, WAIT } from '@keepgoing/streams/internal';
import type { AsyncRun } from '../run/async-run.ts';
import type { Runner } from '../run/scheduler.ts';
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
export class AsyncCursor implements Cursor {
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
    const state = this.#state;
    if (state === 'value' || state === 'error') {
      const held = this.#held;
      this.#held = undefined;
      this.#state = state === 'value' ? 'idle' : 'ended';
      if (state === 'error') throw held;
      return held;
    }
    if (this.#closure !== 'open') return this.#closure === 'closed' ? END : WAIT;
    if (state === 'idle') {
      // A `next` that throws has ended its iterator.
      this.#state = 'ended';
      Promise.resolve(this.#reader.next()).then(this.#onStep, this.#onError);
      this.#state = 'pending';
    }
    return state === 'ended' ? END : WAIT;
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
    try {
      this.#held = step.value;
      this.#state = step.done ? 'ended' : 'value';
    } catch (error) {
      return this.#onError(error);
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
      this.#run.cleanupFailed(error),
    );
    // `return()` may be what ends the pending `next()`. An async generator's waits behind it, perhaps for ever.
    await courtesy();
    if (!mayBeStuck()) await closing;
  }
}
