import { Limits } from '../policies/rate-limit.ts';
import { Clock } from '../policies/timer.ts';
import { Health } from './health.ts';
import { Login } from './login.ts';
import type { ServiceSettings } from './options.ts';
import { Pace } from './pace.ts';
import { Places } from './places.ts';
import { Turns } from './turns.ts';

/** How many idle keys are remembered, with their pace and whether they have ever answered. */
const REMEMBERED = 1000;

/** The state of a service: that of each key which is in use, or was lately. It knows no pipeline. */
export class ServiceState {
  readonly settings: ServiceSettings;
  readonly clock = new Clock();
  /** How many calls have begun, which numbers them. */
  calls = 0;
  readonly #byKey = new Map<unknown, KeyState>();
  #sweepAt = 2 * REMEMBERED;

  constructor(settings: ServiceSettings) {
    this.settings = settings;
  }

  of(key: unknown): KeyState {
    let state = this.#byKey.get(key);
    if (state) return state;
    if (this.#byKey.size >= this.#sweepAt) this.#sweep();
    this.#byKey.set(key, (state = new KeyState(this.settings, key)));
    return state;
  }

  #sweep(): void {
    const now = this.clock.now();
    const idle = [...this.#byKey.values()].filter((state) => state.isIdle(now));
    for (const { key } of idle.sort((a, b) => b.activeAt - a.activeAt).slice(REMEMBERED)) this.#byKey.delete(key);
    this.#sweepAt = 2 * Math.max(this.#byKey.size, REMEMBERED);
  }
}

/** What is known of one key of a service, for every run that calls it: its limits, its pace and its health. */
export class KeyState {
  readonly key: unknown;
  readonly settings: ServiceSettings;
  readonly limits: Limits | undefined;
  readonly places: Places;
  readonly pace = new Pace();
  readonly health = new Health();
  readonly login = new Login();
  readonly turns = new Turns();
  /** How many stages have calls for it. */
  users = 0;
  /** When a call last began. */
  activeAt = 0;
  /** When the trouble that `onNotice` was told of began, and the `activeAt` after which it was told that no call ends. */
  noticedAt: number | undefined;
  warnedAt: number | undefined;
  /** The number of the call that goes alone. */
  #loneCall: number | undefined;

  constructor(settings: ServiceSettings, key: unknown) {
    this.key = key;
    this.settings = settings;
    const { rateLimits, costLimits } = settings;
    this.limits = rateLimits.length + costLimits.length > 0 ? new Limits(rateLimits, costLimits) : undefined;
    this.places = new Places(settings.concurrency);
  }

  /** In an outage, after a pause, and until a refresh, calls go one at a time. */
  get isOneAtATime(): boolean {
    return this.health.isOut || this.pace.inEpisode || this.login.refusal !== undefined;
  }

  hasPlace(): boolean {
    const { running, count } = this.places;
    return running < count && running < this.pace.places && !(this.#loneCall !== undefined && this.isOneAtATime);
  }

  /** The ms until a call may start. One that has waited for `acquire` has had its turn in the pace. */
  waitFor(call: { cost: number }, now: number, hadTurn: boolean): number {
    const { pace, health } = this;
    const trial = health.isOut && !hadTurn ? (health.trouble?.nextTrial ?? 0) - now : 0;
    return Math.max(
      hadTurn ? pace.pausedUntil - now : pace.waitFor(now),
      trial,
      this.limits?.waitFor(call.cost, now) ?? 0,
    );
  }

  started(call: number, now: number): void {
    if (this.isOneAtATime) this.#loneCall = call;
    if (this.health.trouble) this.health.trouble.triedAt ??= now;
    this.activeAt = now;
    this.places.started();
    this.pace.started(now, this.places.running);
  }

  answered(call: number, startedAt: number, clock: Clock): void {
    this.pace.answered(call, startedAt, clock);
    this.places.answered((this.health.answered(call)?.failedTrials ?? 0) > 1);
  }

  ended(call: number): void {
    this.places.running--;
    if (call === this.#loneCall) this.#loneCall = undefined;
  }

  /** Whether it can be forgotten without breaking a limit or a pause. */
  isIdle(now: number): boolean {
    return this.users === 0 && this.pace.pausedUntil <= now && this.limits?.isEmpty(now) !== false;
  }
}
