import { SlidingWindow } from '../policies/rate-limit.ts';
import type { ServiceSettings } from './options.ts';

/** The limits that a service was told, for one key. */
export class Limits {
  readonly #calls: SlidingWindow[];
  readonly #costs: SlidingWindow[];

  static of(settings: ServiceSettings): Limits | undefined {
    return settings.rateLimits.length + settings.costLimits.length > 0 ? new Limits(settings) : undefined;
  }

  private constructor({ rateLimits, costLimits }: ServiceSettings) {
    this.#calls = rateLimits.map((rate) => new SlidingWindow(rate));
    this.#costs = costLimits.map((rate) => new SlidingWindow(rate));
  }

  waitFor(cost: number, now: number): number {
    let wait = 0;
    for (const window of this.#calls) wait = Math.max(wait, window.waitFor(1, now));
    for (const window of this.#costs) wait = Math.max(wait, window.waitFor(cost, now));
    return wait;
  }

  spend(cost: number, now: number): void {
    for (const window of this.#calls) window.spend(1, now);
    for (const window of this.#costs) window.spend(cost, now);
  }

  isEmpty(now: number): boolean {
    return [...this.#calls, ...this.#costs].every((window) => window.isEmpty(now));
  }
}
