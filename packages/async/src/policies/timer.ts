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
