import { toError } from '@keepgoing/core/internal';
import { Limits } from '../policies/rate-limit.ts';
import { Bell } from '../run/bell.ts';
import { followsAnswer } from './fault.ts';
import { Line, type ServiceUse } from './line.ts';
import { tellIfStuck, tellNews } from './notices.ts';
import { endIfHopeless } from './out-of-time.ts';
import type { Ticket } from './ticket.ts';

/** Starts the calls of one stage of one run, as its own limits and the service's allow. It runs no other run's code. */
export class Starter {
  readonly lines = new Map<unknown, Line>();
  /** The calls that wait for `refresh` or `acquire`. */
  readonly preparing = new Map<Ticket, AbortController>();
  readonly #use: ServiceUse;
  readonly #limits: Limits | undefined;
  /** The lines that wait for a place of the stage, and those that need a look. */
  readonly #blocked = new Set<Line>();
  readonly #changed: Line[] = [];
  readonly #bell = new Bell(() => this.#resume());
  #isLooking = false;
  /** Spares a stage without keys its look-ups. */
  #latest: Line | undefined;

  constructor(use: ServiceUse) {
    const { rateLimit } = use.caller.stage.settings;
    this.#use = use;
    this.#limits = rateLimit && new Limits([rateLimit]);
  }

  find(key: unknown): Line | undefined {
    const latest = this.#latest;
    return latest !== undefined && latest.state.key === key ? latest : this.lines.get(key);
  }

  lineOf(key: unknown): Line {
    let line = this.find(key);
    if (line) return line;
    line = new Line(this.#use, key, (woken) => {
      this.#changed.push(woken);
      this.#bell.ring();
    });
    line.state.users++;
    this.lines.set(key, (this.#latest = line));
    return line;
  }

  /** Frees the place of a call, if it holds one. It goes to the line that has waited longest. */
  release(line: Line, ticket: Ticket): void {
    if (ticket.number === 0) return;
    line.state.ended(ticket.number);
    line.state.turns.changedBy(line);
    ticket.number = 0;
    line.running--;
    this.#use.running--;
  }

  /** Something in `line` has changed: starts what can be started, and ends what has waited too long. */
  review(line?: Line): void {
    const mustQueue = this.#isLooking || this.#blocked.size > 0;
    if (line && mustQueue) this.#changed.push(line);
    if (this.#isLooking) return;
    this.#isLooking = true;
    if (line && !mustQueue) this.#look(line);
    for (let next; (next = this.#unblocked() ?? this.#changed.pop());) this.#look(next);
    this.#isLooking = false;
  }

  #resume(line?: Line): void {
    this.review(line);
    this.#use.caller.moveOn?.(true);
  }

  #unblocked(): Line | undefined {
    if (this.#blocked.size === 0 || this.#use.running >= this.#use.caller.stage.settings.concurrency) return undefined;
    const [line] = this.#blocked;
    return this.#blocked.delete(line as Line) ? line : undefined;
  }

  #look(line: Line): void {
    const { clock } = this.#use.service;
    const now = clock.now();
    let wakeAt = Math.min(this.#startCalls(line, now), tellNews(line, now));
    if (line.waiting > 0) wakeAt = Math.min(wakeAt, tellIfStuck(line, now), endIfHopeless(line, now));
    if (line.waiting > 0 && wakeAt < line.timerAt) {
      clearTimeout(line.timer);
      line.timerAt = wakeAt;
      line.timer = clock.after(wakeAt - now, () => {
        line.timerAt = Infinity;
        this.#resume(line);
      });
    }
    if (line.running > 0 || line.waiting > 0 || this.lines.get(line.state.key) !== line) return;
    clearTimeout(line.timer);
    line.state.turns.pass(line);
    line.state.users--;
    this.lines.delete(line.state.key);
    this.#latest = undefined;
  }

  /** Gives the time at which more may start, unless it will be woken. */
  #startCalls(line: Line, now: number): number {
    const { state, use } = line;
    let ownWait = 0;
    for (let ticket; (ticket = line.next(false));) {
      const isBlocked = use.running >= use.caller.stage.settings.concurrency;
      if (isBlocked) this.#blocked.add(line);
      if (isBlocked || (ownWait = this.#limits?.waitFor(1, now) ?? 0) > 0) break;
      const mayGo = state.turns.claim(line) && state.hasPlace();
      const wait = mayGo ? state.waitFor(ticket.call, now, ticket.isAcquired) : Infinity;
      if (wait > 0) {
        this.#bell.listen();
        // It keeps its turn, or cheap calls would keep a costly one waiting for ever.
        return now + wait;
      }
      this.#start(line, line.next(true) as Ticket, now);
      state.turns.pass(line);
    }
    state.turns.pass(line);
    return ownWait > 0 ? now + ownWait : Infinity;
  }

  #start(line: Line, ticket: Ticket, now: number): void {
    const { state, use } = line;
    ticket.number = ++use.service.calls;
    ticket.startedAt = now;
    ticket.isTrial = state.health.isOut;
    ticket.followsAnswer = followsAnswer(line, ticket);
    state.started(ticket.number, now);
    line.running++;
    use.running++;
    if (state.login.refusal || (state.settings.acquire && !ticket.isAcquired)) void this.#prepare(line, ticket);
    else this.#call(line, ticket);
  }

  #call({ state, use }: Line, ticket: Ticket): void {
    ticket.login = state.login.version;
    ticket.waitsFor = undefined;
    ticket.isAcquired = false;
    ticket.call.start();
    state.limits?.spend(ticket.call.cost, use.service.clock);
    this.#limits?.spend(1, use.service.clock);
  }

  /** Runs `refresh` if that is due, and `acquire`. The call holds its place meanwhile. */
  async #prepare(line: Line, ticket: Ticket): Promise<void> {
    const { key, login, settings } = line.state;
    const controller = new AbortController();
    const { signal } = controller;
    this.preparing.set(ticket, controller);
    try {
      ticket.waitsFor = 'refresh';
      await (login.refusal && login.refresh((error) => settings.refresh?.(error, key)));
      ticket.waitsFor = 'acquire';
      await (signal.aborted || ticket.isAcquired || settings.acquire?.({ cost: ticket.call.cost, key, signal }));
    } catch (error) {
      if (this.preparing.delete(ticket)) ticket.call.refuse(toError(error));
    }
    if (!this.preparing.delete(ticket)) return;
    // A pause may have begun meanwhile, or a limit filled up.
    const now = this.#use.service.clock.now();
    ticket.isAcquired = true;
    if (login.refusal || line.state.waitFor(ticket.call, now, true) > 0 || this.#limits?.waitFor(1, now)) {
      this.release(line, ticket);
      line.due.push(ticket);
    } else this.#call(line, ticket);
    line.state.turns.changedBy(line);
    this.#resume(line);
  }
}
