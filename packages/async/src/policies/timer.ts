import { LightError } from '@keepgoing/core';
import { checkNumber } from '@keepgoing/streams/internal';

/** A longer `setTimeout` fires at once. */
const LONGEST_WAIT = 2 ** 31 - 1;

export type Timer = ReturnType<typeof setTimeout> | undefined;

/** Like `setTimeout`, but `Infinity` means never. */
export function startTimer(ms: number, fire: () => void): Timer {
  return ms === Infinity ? undefined : setTimeout(fire, Math.min(ms, LONGEST_WAIT));
}

export function checkDuration(name: string, value: unknown, min = 0): void {
  const expected = `milliseconds from ${min} to ${LONGEST_WAIT}, or Infinity`;
  checkNumber(name, value, expected, (ms) => ms >= min && (ms <= LONGEST_WAIT || ms === Infinity));
}

/** A real timer can be this many ms early. */
const EARLY = 2;

/** The time, with timers that agree with it, also where a test has mocked the timers and not `performance.now`. */
export class Clock {
  #skew = 0;

  now(): number {
    // `node:test` can mock `Date`, and has no mock of `performance`.
    return ((Date as { isMock?: boolean }).isMock ? Date.now() : performance.now()) + this.#skew;
  }

  after(ms: number, fire: () => void): Timer {
    const wait = Math.ceil(ms);
    const due = this.now() + wait;
    return startTimer(wait, () => {
      const early = due - this.now();
      // The margin stands for the real time that went by between calls which were one moment to the mock.
      if (early > EARLY) this.#skew += early + Math.min(wait / 10, 20);
      fire();
    });
  }
}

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
type Timed = { deadline: Deadline | undefined; expire(): void };

/** A timer costs more than a light call, so the calls of a stage that begin within one millisecond share one. */
export type Deadline = { readonly calls: Timed[]; since: number; running: number; timer: Timer };

const realTimeout = /* @__PURE__ */ (() => setTimeout)();
/** Bounds what a timer keeps of the calls that have ended. */
const MOST_CALLS = 256;

function newDeadline(since: number, ms: number): Deadline {
  const timer = startTimer(ms, () => {
    deadline.since = -Infinity;
    for (const call of deadline.calls) if (call.deadline === deadline) call.expire();
  });
  const deadline: Deadline = { calls: [], since, running: 0, timer };
  return deadline;
}

/** Gives `call` the `latest` deadline of its stage, or a new one. */
export function setDeadline(call: Timed, ms: number, latest: Deadline | undefined): Deadline {
  const now = performance.now();
  const isOpen = latest?.running && now - latest.since < 1 && latest.calls.length < MOST_CALLS;
  // Mocked timers may have moved on while the clock stood.
  const deadline = isOpen && setTimeout === realTimeout ? latest : newDeadline(now, ms);
  deadline.calls.push(call);
  deadline.running++;
  return (call.deadline = deadline);
}

export function clearDeadline(call: Timed): void {
  const { deadline } = call;
  call.deadline = undefined;
  if (deadline && --deadline.running === 0) clearTimeout(deadline.timer);
}
