import { checkNumber, checkOptions, Queue } from '@keepgoing/streams/internal';
import { checkDuration, startTimer, type Timer } from './timer.ts';

/** At most `limit` starts in any `interval` ms. */
export interface RateLimit {
  limit: number;
  interval: number;
}

export function checkRateLimit(name: string, value: unknown): void {
  const checks = {
    limit: (key: string, limit: unknown) =>
      checkNumber(key, limit, 'a whole number from 1', (n) => Number.isInteger(n) && n >= 1),
    interval: checkDuration,
  };
  checkOptions(value, checks, name);
  for (const key of ['limit', 'interval'] as const) checks[key](key, (value as RateLimit)[key]);
}

/** Lets calls start in the order they asked, within a sliding window. */
export class RateLimiter {
  readonly #rate: RateLimit;
  readonly #startTimes = new Queue<{ time: number }>();
  readonly #waiting = new Set<() => void>();
  #timer: Timer;

  constructor(rate: RateLimit) {
    this.#rate = rate;
  }

  /** Calls `start` as soon as it may, which can be at once. */
  schedule(start: () => void): void {
    if (this.#waiting.add(start).size === 1) this.#release();
  }

  /** Says whether `start` was still waiting. */
  withdraw(start: () => void): boolean {
    const waited = this.#waiting.delete(start);
    if (this.#waiting.size === 0) clearTimeout(this.#timer);
    return waited;
  }

  #release(): void {
    const times = this.#startTimes;
    for (const start of this.#waiting) {
      const oldest = times.size < this.#rate.limit ? undefined : times.at(times.head);
      if (oldest) {
        const wait = oldest.time + this.#rate.interval - performance.now();
        if (wait > 0) {
          clearTimeout(this.#timer);
          this.#timer = startTimer(Math.ceil(wait), () => this.#release());
          return;
        }
        times.shift();
      }
      this.#waiting.delete(start);
      const mark = { time: performance.now() };
      times.push(mark);
      start();
      // Counting from here keeps the limit true for whatever the callback did before its first await.
      mark.time = performance.now();
    }
  }
}
