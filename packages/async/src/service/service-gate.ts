import { toError } from '@keepgoing/core/internal';
import type { Progress } from '@keepgoing/streams';
import { type Call, type Decision, Gate } from '../calls/call.ts';
import type { Caller } from '../calls/caller.ts';
import { Limits } from '../policies/rate-limit.ts';
import type { RetryPolicy } from '../policies/retry-policy.ts';
import { bellFor } from '../run/bell.ts';
import { Share } from '../service-state/health.ts';
import type { ServiceState } from '../service-state/service-state.ts';
import { awaitsAnswer, decide, noteAnswer } from './fault.ts';
import { Keys, Line, type ServiceUse, Ticket } from './line.ts';
import { statusOf, tellIfStuck, tellNews } from './notices.ts';
import { endIfHopeless, POLL } from './out-of-time.ts';

/**
 * The gate of one stage of one run, toward its service. It starts calls as its own limits and the service's allow, and
 * runs no other run's code. A call that waits holds no place.
 */
export class ServiceGate extends Gate implements ServiceUse {
  override readonly keptErrors = 9;
  override readonly maxCost: number;
  readonly service: ServiceState;
  readonly retry: RetryPolicy;
  readonly share = new Share();
  readonly keys: Keys | undefined;
  running = 0;
  readonly #limits: Limits | undefined;
  readonly #lines = new Map<unknown, Line>();
  /** The calls that wait for `refresh` or `acquire`. */
  readonly #preparing = new Map<Ticket, AbortController>();
  /** The lines that wait for a place of the stage, and those that need a look. */
  readonly #blocked = new Set<Line>();
  readonly #changed: Line[] = [];
  #ring: (() => void) | undefined;
  #isLooking = false;
  /** Spares a stage without keys its look-ups. */
  #latest: Line | undefined;

  constructor(service: ServiceState, caller: Caller) {
    super(caller);
    const { retry = service.settings.retry, serviceKey, rateLimit } = caller.stage.settings;
    this.maxCost = Math.min(...service.settings.costLimits.map(({ limit }) => limit));
    this.service = service;
    this.retry = retry;
    this.keys = serviceKey && new Keys();
    this.#limits = rateLimit && new Limits([rateLimit]);
  }

  /** With keys, the next item may be for a key that is free. */
  hasRoom(): boolean {
    const { concurrency, prefetch } = this.caller.stage.settings;
    const line = this.keys ? undefined : this.#find(undefined);
    if (line?.state.health.isSurelyOut) return true;
    return (this.running < concurrency || prefetch > 0) && (line?.untried.size ?? 0) <= prefetch;
  }

  override needsUntried(): boolean {
    for (const line of this.#lines.values()) if (line.needsUntried) return true;
    return false;
  }

  override report(progress: Progress): void {
    progress.running = (progress.running ?? 0) + this.running;
    for (const { state } of this.#lines.values()) {
      const status = progress.status ?? statusOf(state, this.service.clock.now(), 500);
      if (status) progress.status = status;
    }
  }

  enter(call: Call, batch?: Ticket): void {
    const ticket = new Ticket(call, batch);
    if (this.caller.isStopped()) return call.cancel();
    let line = this.#find(call.key);
    if (!line) this.#lines.set(call.key, (line = this.#latest = new Line(this, call.key)));
    line.untried.push(ticket);
    // Else the end of one of its own calls brings the next look.
    if (line.running === 0 || line.timerAt === Infinity || line.state.hasPlace()) this.#review(line);
  }

  override answered(call: Call): void {
    noteAnswer(this.#find(call.key) as Line, call.ticket as Ticket);
  }

  failed(call: Call, errors: readonly unknown[], hasValues: boolean): Decision {
    try {
      return decide(this.#find(call.key) as Line, call.ticket as Ticket, errors, hasValues);
    } catch (cause) {
      this.caller.stop(cause, `the blame or the retry of ${this.caller.stage.name}`);
      return { again: new Set(errors), wait: 0, mayHalve: false };
    }
  }

  again(call: Call, wait: number): void {
    const line = this.#find(call.key) as Line;
    line.release(call.ticket as Ticket);
    this.#rest(line, call.ticket as Ticket, wait);
  }

  split(call: Call, halves: readonly Call[]): void {
    for (const half of halves) this.enter(half, call.ticket as Ticket);
    this.leave(call);
  }

  leave(call: Call): void {
    const line = this.#find(call.key);
    line?.release(call.ticket as Ticket);
    this.#review(line);
  }

  close(): void {
    const tickets = [...this.#preparing.keys(), ...[...this.#lines.values()].flatMap((line) => line.take(true))];
    for (const controller of this.#preparing.values()) controller.abort();
    this.#preparing.clear();
    for (const { call } of tickets) call.cancel();
  }

  wake(line: Line): void {
    this.#changed.push(line);
    this.#ring?.();
  }

  #find(key: unknown): Line | undefined {
    const latest = this.#latest;
    return latest !== undefined && latest.state.key === key ? latest : this.#lines.get(key);
  }

  #rest(line: Line, ticket: Ticket, ms: number): void {
    const { caller, service } = this;
    const { health, places, activeAt, settings } = line.state;
    const waits = ms <= 0 && !health.isOut && awaitsAnswer(line, ticket) && !line.hasAnswerFor(ticket);
    // No answer will come. A source that is merely silent must not hold it for ever either.
    const isOver = waits && (!caller.host?.expectsMore?.() || service.clock.now() - activeAt >= settings.outageTimeout);
    if (isOver && places.running === 0 && line.untried.size === 0) return ticket.call.fail();
    if (ms <= 0 && !waits && caller.pacer.mayStep()) line.due.push(ticket);
    else {
      const wake = (): unknown => line.resting.delete(ticket) && this.#rest(line, ticket, 0);
      line.resting.set(ticket, service.clock.after(waits ? POLL : ms, wake));
    }
    // An untried item is the better trial call, so one is read first.
    caller.host?.moveOn();
    this.#review(line);
    caller.host?.moveOn();
  }

  /** Something in `line` has changed: starts what can be started, and ends what has waited too long. */
  #review(line?: Line): void {
    const mustQueue = this.#isLooking || this.#blocked.size > 0;
    if (line && mustQueue) this.#changed.push(line);
    if (this.#isLooking) return;
    this.#isLooking = true;
    if (line && !mustQueue) this.#look(line);
    for (let next; (next = this.#unblocked() ?? this.#changed.pop());) this.#look(next);
    this.#isLooking = false;
  }

  #resume(line?: Line): void {
    this.#review(line);
    this.caller.run?.reportProgress();
    this.caller.host?.moveOn();
  }

  #unblocked(): Line | undefined {
    if (this.#blocked.size === 0 || this.running >= this.caller.stage.settings.concurrency) return undefined;
    const [line] = this.#blocked;
    return this.#blocked.delete(line as Line) ? line : undefined;
  }

  #look(line: Line): void {
    const { clock } = this.service;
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
    if (line.running > 0 || line.waiting > 0 || this.#lines.get(line.state.key) !== line) return;
    clearTimeout(line.timer);
    line.state.turns.pass(line);
    line.state.users--;
    this.#lines.delete(line.state.key);
    this.#latest = undefined;
  }

  /** Gives the time at which more may start, unless it will be woken. */
  #startCalls(line: Line, now: number): number {
    const { state } = line;
    let ownWait = 0;
    for (let ticket; (ticket = line.next(false));) {
      const isBlocked = this.running >= this.caller.stage.settings.concurrency;
      if (isBlocked) this.#blocked.add(line);
      if (isBlocked || (ownWait = this.#limits?.waitFor(1, now) ?? 0) > 0) break;
      const mayGo = state.turns.claim(line) && state.hasPlace();
      const wait = mayGo ? state.waitFor(ticket.call, now, ticket.isAcquired) : Infinity;
      if (wait > 0) {
        this.#ring ??= bellFor(() => this.#resume());
        // It keeps its turn, or cheap calls would keep a costly one waiting for ever.
        return now + wait;
      }
      line.placeNext(now);
      if (state.login.refusal || (state.settings.acquire && !ticket.isAcquired)) void this.#prepare(line, ticket);
      else this.#call(line, ticket);
      state.turns.pass(line);
    }
    state.turns.pass(line);
    return ownWait > 0 ? now + ownWait : Infinity;
  }

  #call({ state }: Line, ticket: Ticket): void {
    ticket.login = state.login.version;
    ticket.waitsFor = undefined;
    ticket.isAcquired = false;
    ticket.call.start();
    state.limits?.spend(ticket.call.cost, this.service.clock);
    this.#limits?.spend(1, this.service.clock);
  }

  /** Runs `refresh` if that is due, and `acquire`. The call holds its place meanwhile. */
  async #prepare(line: Line, ticket: Ticket): Promise<void> {
    const { key, login, settings } = line.state;
    const controller = new AbortController();
    const { signal } = controller;
    this.#preparing.set(ticket, controller);
    try {
      ticket.waitsFor = 'refresh';
      await (login.refusal && login.refresh((error) => settings.refresh?.(error, key)));
      ticket.waitsFor = 'acquire';
      await (signal.aborted || ticket.isAcquired || settings.acquire?.({ cost: ticket.call.cost, key, signal }));
    } catch (error) {
      if (this.#preparing.delete(ticket)) ticket.call.refuse(toError(error));
    }
    if (!this.#preparing.delete(ticket)) return;
    // A pause may have begun meanwhile, or a limit filled up.
    const now = this.service.clock.now();
    ticket.isAcquired = true;
    if (login.refusal || line.state.waitFor(ticket.call, now, true) > 0 || this.#limits?.waitFor(1, now)) {
      line.release(ticket);
      line.due.push(ticket);
    } else this.#call(line, ticket);
    line.state.turns.changedBy(line);
    this.#resume(line);
  }
}
