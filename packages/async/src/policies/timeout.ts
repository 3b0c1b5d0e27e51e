import { startTimer, type Timer } from './timer.ts';
import { LightError } from '@keepgoing/core';

/**
 * What an attempt fails with when it outlasts its stage's `timeout`. It has no stack trace.
 *
 * @example
 * const { failures } = await mapConcurrent(urls, load, { timeout: 5000 });
 * const slow = failures.filter(({ error }) => error instanceof TimeoutError);
 */
export class TimeoutError extends LightError {
  override readonly name = 'TimeoutError';
}

/** Something that can run out of time. */
export interface Timed {
  /** Its deadline, while it has one. */
  deadline: Deadline | undefined;
  expire(): void;
}

/** The calls that began within one millisecond, and their timer. */
export interface Deadline {
  readonly calls: Timed[];
  readonly since: number;
  running: number;
  timer: Timer;
}

const realTimeout = /* @__PURE__ */ (() => setTimeout)();
/** Bounds what a timer keeps of the calls that have ended. */
const MOST_CALLS = 256;

/** The timeouts of one stage. A timer costs more than a light call, so calls that begin together share one. */
export class Deadlines {
  readonly #ms: number;
  #latest: Deadline | undefined;

  constructor(ms: number) {
    this.#ms = ms;
  }

  add(call: Timed): void {
    const now = performance.now();
    let deadline = this.#latest;
    // Mocked timers may have moved on while the clock stood.
    if (
      !deadline?.running ||
      now - deadline.since >= 1 ||
      deadline.calls.length >= MOST_CALLS ||
      setTimeout !== realTimeout
    ) {
      const fresh: Deadline = (deadline = this.#latest = { calls: [], since: now, running: 0, timer: undefined });
      fresh.timer = startTimer(this.#ms, () => {
        if (this.#latest === fresh) this.#latest = undefined;
        for (const one of fresh.calls) if (one.deadline === fresh) one.expire();
      });
    }
    deadline.calls.push(call);
    deadline.running++;
    call.deadline = deadline;
  }
}

export function clearDeadline(call: Timed): void {
  const { deadline } = call;
  call.deadline = undefined;
  if (deadline && --deadline.running === 0) clearTimeout(deadline.timer);
}
