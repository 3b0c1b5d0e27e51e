import { checkNumber, checkOptions, Queue } from '@keepgoing/streams/internal';
import { checkDuration, Clock } from './timer.ts';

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

/** `cost`, if one call can have it. `limit` names the option that `most` comes from. */
export function checkedCost(cost: number, most: number, limit = 'costLimit'): number {
  const expected = `a number from 0${most < Infinity ? ` to the ${limit} of ${most}` : ''}`;
  checkNumber('cost', cost, expected, (n) => n >= 0 && n <= most);
  return cost;
}

/** What has been spent of one limit. It knows no timer and no call. */
class SlidingWindow {
  readonly #rate: RateLimit;
  readonly #starts = new Queue<{ time: number; cost: number }>();
  #spent = 0;

  constructor(rate: RateLimit) {
    this.#rate = rate;
  }

  /** The ms until `cost` fits. It must not be over the limit itself. */
  waitFor(cost: number, now: number): number {
    const { limit, interval } = this.#rate;
    const starts = this.#starts;
    for (let oldest; (oldest = starts.at(starts.head)) && oldest.time + interval <= now; starts.shift()) {
      this.#spent -= oldest.cost;
    }
    let wait = 0;
    let excess = this.#spent + cost - limit;
    for (let place = starts.head, start; excess > 0 && (start = starts.at(place)); place++) {
      excess -= start.cost;
      wait = start.time + interval - now;
    }
    return wait;
  }

  spend(cost: number, time: number): void {
    this.#spent += cost;
    this.#starts.push({ time, cost });
  }

  isEmpty(now: number): boolean {
    return this.waitFor(this.#rate.limit, now) === 0;
  }
}

/** The limits on calls and on their cost that a stage or a service was told. */
export class Limits {
  readonly #calls: SlidingWindow[];
  readonly #costs: SlidingWindow[];

  constructor(calls: readonly RateLimit[], costs: readonly RateLimit[] = []) {
    this.#calls = calls.map((rate) => new SlidingWindow(rate));
    this.#costs = costs.map((rate) => new SlidingWindow(rate));
  }

  waitFor(cost: number, now: number): number {
    let wait = 0;
    for (const window of this.#calls) wait = Math.max(wait, window.waitFor(1, now));
    for (const window of this.#costs) wait = Math.max(wait, window.waitFor(cost, now));
    return wait;
  }

  /** Call this after the callback's first step, so that the limit is true for whatever that did before an await. */
  spend(cost: number, clock: Pick<Clock, 'now'>): void {
    for (const window of this.#calls) window.spend(1, clock.now());
    for (const window of this.#costs) window.spend(cost, clock.now());
  }

  isEmpty(now: number): boolean {
    return [...this.#calls, ...this.#costs].every((window) => window.isEmpty(now));
  }
}
