import type { Clock } from '../policies/clock.ts';
import type { Timer } from '../policies/timer.ts';
import { Health } from './health.ts';
import { Limits } from './limits.ts';
import type { Call, Line, Ticket } from './line.ts';
import { briefly, duration, labelOf } from './messages.ts';
import type { ServiceSettings } from './options.ts';
import { Pace } from './pace.ts';
import { judgeWait, nothingToJudgeUntil, type Watched } from './patience.ts';

/** What the channels of a service share. */
export interface Shared {
  readonly settings: ServiceSettings;
  readonly clock: Clock;
  /** How many calls have begun, which numbers them. */
  calls: number;
}

/** The ms after which an outage, and from which a pause, is worth a notice. */
const NOTICED = { outage: 1000, pause: 5000 };
const HEARTBEAT = 1000;

/** One key of a service. It starts the calls that wait for it, from every run, as its limits, pace and health allow. */
export class Channel implements Watched {
  readonly shared: Shared;
  readonly settings: ServiceSettings;
  readonly health = new Health();
  readonly pace = new Pace();
  /** They take turns. */
  readonly lines: Line[] = [];
  running = 0;
  activeAt = 0;
  readonly #key: unknown;
  readonly #limits: Limits | undefined;
  /** After an outage, each answer lets one more call run at once. */
  #places: number;
  /** The call that goes alone, in an outage or after a refusal. */
  #scout: Call | undefined;
  #turn = 0;
  #timer: Timer;
  #timerAt = Infinity;
  #state: 'idle' | 'reviewing' | 'stale' = 'idle';
  #noticedAt: number | undefined;

  constructor(shared: Shared, key: unknown) {
    this.shared = shared;
    this.settings = shared.settings;
    this.#key = key;
    this.#limits = Limits.of(shared.settings);
    this.#places = shared.settings.concurrency;
  }

  get label(): string {
    return labelOf(this.settings.name, this.#key);
  }

  hasFresh(): boolean {
    return this.lines.some((line) => line.fresh.size > 0);
  }

  /** Whether it can be forgotten without breaking a limit or a pause. */
  isIdle(now: number): boolean {
    return this.lines.length === 0 && this.pace.pausedUntil <= now && this.#limits?.isEmpty(now) !== false;
  }

  /** What its calls are waiting for, if that is worth saying. */
  status(now: number, leastPause = HEARTBEAT / 2): string | undefined {
    const { trouble, isSurelyOut } = this.health;
    const pause = this.pace.pausedUntil - now;
    if (pause >= leastPause) return `${this.label} is busy; next try in ${duration(pause)}`;
    if (!trouble || !isSurelyOut || now - trouble.since < NOTICED.outage) return undefined;
    const next = this.#scout ? 'trying now' : `next try in ${duration(trouble.nextProbe - now)}`;
    return `${this.label} is down for ${duration(now - trouble.since)} (${briefly(trouble.error)}); ${next}`;
  }

  ended(call: Call): void {
    this.running--;
    if (call === this.#scout) this.#scout = undefined;
  }

  answered(call: Call): void {
    this.pace.answered(call.number, call.startedAt, this.shared.clock);
    if (this.#places < this.settings.concurrency) this.#places++;
    const trouble = this.health.answered(call.number);
    if (trouble?.isOutage) for (const line of this.lines) for (const ticket of line.again) ticket.evidence?.excuse();
    if (trouble && trouble.failedProbes > 1) this.#places = Math.min(2, this.settings.concurrency);
    if (this.#noticedAt === undefined || this.health.trouble || this.pace.inEpisode) return;
    this.#notice(`${this.label} answers again, after ${duration(this.shared.clock.now() - this.#noticedAt)}`);
    this.#noticedAt = undefined;
  }

  /** Starts what can be started, ends what has waited too long, and sets the timer for the rest. */
  review(): void {
    if (this.#state !== 'idle') return void (this.#state = 'stale');
    if (this.running >= this.#places && this.#isUntroubled()) return;
    let wakeAt;
    do {
      this.#state = 'reviewing';
      const now = this.shared.clock.now();
      wakeAt = Math.min(this.#watch(now), this.#startCalls(now));
    } while ((this.#state as string) === 'stale');
    this.#state = 'idle';
    if (wakeAt < this.#timerAt || (wakeAt === Infinity && this.#timer !== undefined)) this.#setTimer(wakeAt);
  }

  #isUntroubled(): boolean {
    return (
      !this.health.trouble &&
      this.#timer === undefined &&
      this.lines.every((line) => line.again.length === 0 && !line.caller.isAlone)
    );
  }

  #watch(now: number): number {
    const quietUntil = nothingToJudgeUntil(this, now);
    if (quietUntil > now) return quietUntil;
    let wakeAt = Infinity;
    for (let turn = this.lines.length; turn-- > 0;) {
      const line = this.lines[turn];
      if (!line?.waiting) continue;
      const isPaused = this.pace.pausedUntil > now;
      if (!this.health.trouble && !isPaused && line.again.length === 0 && !line.caller.isAlone) continue;
      wakeAt = Math.min(wakeAt, judgeWait(this, line, now));
      if (line.waiting === 0 || !(this.health.isOut || isPaused)) continue;
      wakeAt = Math.min(wakeAt, now + HEARTBEAT);
      line.caller.stillWaiting();
      const news = this.#noticedAt === undefined && this.status(now, NOTICED.pause);
      if (!news) continue;
      this.#noticedAt = this.health.trouble?.since ?? now;
      this.#notice(news);
    }
    return wakeAt;
  }

  /** Gives the time at which more may start. */
  #startCalls(now: number): number {
    const { lines, health, pace } = this;
    let wakeAt = Infinity;
    for (let idle = 0; idle < lines.length && this.running < Math.min(this.#places, pace.places);) {
      if (this.#scout && (health.isOut || pace.inEpisode)) break;
      const line = lines[this.#turn % lines.length] as Line;
      const ticket = line.next(health, now);
      idle++;
      if (typeof ticket === 'number') wakeAt = Math.min(wakeAt, ticket);
      else if (line.caller.hasPlaceFor(line)) {
        const probeWait = health.isOut ? (health.trouble?.nextProbe ?? 0) - now : 0;
        const wait = Math.max(pace.waitFor(now), probeWait, this.#limits?.waitFor(ticket.cost, now) ?? 0);
        // It keeps its turn, or cheap calls would keep a costly one waiting for ever.
        if (wait > 0) return Math.min(wakeAt, now + wait);
        const ownWait = line.caller.window?.waitFor(1, now) ?? 0;
        if (ownWait > 0) wakeAt = Math.min(wakeAt, now + ownWait);
        else [now, idle] = [this.#start(line, ticket, now), 0];
      }
      this.#turn = (this.#turn + 1) % lines.length || 0;
    }
    return wakeAt;
  }

  /** Gives the time after the callback's first step. */
  #start(line: Line, ticket: Ticket, now: number): number {
    const { health, pace, shared } = this;
    const hadWitness = ticket.evidence !== undefined && health.latestAnswered > ticket.evidence.failedAfter;
    const call = { number: ++shared.calls, startedAt: now, isProbe: health.isOut, hadWitness };
    if (health.isOut || pace.inEpisode) this.#scout = call;
    if (health.trouble) health.trouble.triedAt ??= now;
    this.running++;
    this.activeAt = now;
    pace.started(now, this.running);
    line.take(ticket);
    ticket.start(call);
    const { window } = line.caller;
    const after = this.#limits || window ? shared.clock.now() : now;
    this.#limits?.spend(ticket.cost, after);
    window?.spend(1, after);
    // Reading may start a call for another key, which must find this one counted.
    if (line.fresh.size === 0) line.caller.readOn();
    return after;
  }

  #setTimer(wakeAt: number): void {
    const { clock } = this.shared;
    clearTimeout(this.#timer);
    this.#timerAt = wakeAt;
    this.#timer = clock.after(wakeAt - clock.now(), () => {
      [this.#timer, this.#timerAt] = [undefined, Infinity];
      this.review();
    });
  }

  #notice(message: string): void {
    const callers = this.lines.map((line) => line.caller);
    const failed = (error: unknown): void => callers.forEach((caller) => caller.hookFailed('onNotice', error));
    try {
      const answer: unknown = this.settings.onNotice?.(message);
      if (answer instanceof Promise) answer.catch(failed);
    } catch (error) {
      failed(error);
    }
  }
}
