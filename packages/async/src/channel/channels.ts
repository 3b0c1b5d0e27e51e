import { Clock } from '../policies/clock.ts';
import { Channel, type Shared } from './channel.ts';
import type { ServiceSettings } from './options.ts';

/** How many idle keys are remembered, with their pace and whether they have ever answered. */
const REMEMBERED = 1000;

/** The state of a service: a channel for each key that is in use, or was lately. */
export class Channels implements Shared {
  readonly settings: ServiceSettings;
  readonly clock = new Clock();
  calls = 0;
  readonly #byKey = new Map<unknown, Channel>();
  #sweepAt = 2 * REMEMBERED;

  constructor(settings: ServiceSettings) {
    this.settings = settings;
  }

  of(key: unknown): Channel {
    let channel = this.#byKey.get(key);
    if (channel) return channel;
    if (this.#byKey.size >= this.#sweepAt) this.#sweep();
    this.#byKey.set(key, (channel = new Channel(this, key)));
    return channel;
  }

  #sweep(): void {
    const now = this.clock.now();
    const idle = [...this.#byKey].filter(([, channel]) => channel.isIdle(now));
    idle.sort(([, a], [, b]) => b.activeAt - a.activeAt);
    for (const [key] of idle.slice(REMEMBERED)) this.#byKey.delete(key);
    this.#sweepAt = 2 * Math.max(this.#byKey.size, REMEMBERED);
  }
}
