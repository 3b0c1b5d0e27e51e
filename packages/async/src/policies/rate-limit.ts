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

/** What has been spent of one limit, which counts calls or their cost. */
type Window = RateLimit & {
  readonly isCost: boolean;
  readonly starts: Queue<{ time: number; cost: number }>;
  spent: number;
};

/** The ms until `cost` fits. It must not be over the limit itself. */
function waitIn(window: Window, cost: number, now: number): number {
  const { limit, interval, starts } = window;
  for (let oldest; (oldest = starts.first) && oldest.time + interval <= now; starts.shift())
    window.spent -= oldest.cost;
  let wait = 0;
  let excess = window.spent + cost - limit;
  for (let place = starts.head, start; excess > 0 && (start = starts.at(place)); place++) {
    excess -= start.cost;
    wait = start.time + interval - now;
  }
  return wait;
}

/** The limits on calls and on their cost that a stage or a service was told. It knows no timer and no call. */
export class Limits {
  readonly #windows: Window[];

  constructor(calls: readonly RateLimit[], costs: readonly RateLimit[] = []) {
    const all = [...calls, ...costs];
    this.#windows = all.map((rate, i) => ({ ...rate, isCost: i >= calls.length, starts: new Queue(), spent: 0 }));
  }

  waitFor(cost: number, now: number): number {
    let wait = 0;
    for (const window of this.#windows) wait = Math.max(wait, waitIn(window, window.isCost ? cost : 1, now));
    return wait;
  }

  /** Call this after the callback's first step, so that the limit is true for whatever that did before an await. */
  spend(cost: number, clock: Pick<Clock, 'now'>): void {
    for (const window of this.#windows) {
      const start = { time: clock.now(), cost: window.isCost ? cost : 1 };
      window.spent += start.cost;
      window.starts.push(start);
    }
  }

  isEmpty(now: number): boolean {
    return this.#windows.every((window) => waitIn(window, window.limit, now) === 0);
  }
}
