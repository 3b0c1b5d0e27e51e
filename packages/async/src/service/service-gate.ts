import type { Call } from '../calls/call.ts';
import type { Caller, Decision, Gate } from '../calls/gate.ts';
import { Share } from '../service-state/health.ts';
import type { ServiceState } from '../service-state/service-state.ts';
import { decide, noteAnswer } from './decide.ts';
import { awaitsAnswer, followsAnswer } from './fault.ts';
import { Keys, type Line, type ServiceUse } from './line.ts';
import { statusOf } from './notices.ts';
import { POLL } from './out-of-time.ts';
import { Starter } from './starter.ts';
import { Ticket } from './ticket.ts';

/** The gate of one stage of one run, toward its service. A call that waits holds no place. */
export class ServiceGate implements Gate<Call> {
  readonly keptErrors = 9;
  readonly maxCost: number;
  readonly #use: ServiceUse;
  readonly #starter: Starter;

  constructor(service: ServiceState, caller: Caller) {
    const { retry = service.settings.retry, serviceKey } = caller.stage.settings;
    this.maxCost = Math.min(...service.settings.costLimits.map(({ limit }) => limit));
    this.#use = { service, caller, retry, share: new Share(), keys: serviceKey && new Keys(), running: 0 };
    this.#starter = new Starter(this.#use);
  }

  /** With keys, the next item may be for a key that is free. */
  hasRoom(): boolean {
    const { concurrency, prefetch } = this.#use.caller.stage.settings;
    const line = this.#use.keys ? undefined : this.#starter.find(undefined);
    if (line?.state.health.isSurelyOut) return true;
    return (this.#use.running < concurrency || prefetch > 0) && (line?.untried.size ?? 0) <= prefetch;
  }

  needsUntried(): boolean {
    for (const line of this.#starter.lines.values()) if (line.needsUntried) return true;
    return false;
  }

  report(progress: { running?: number; status?: string }): void {
    progress.running = (progress.running ?? 0) + this.#use.running;
    for (const { state } of this.#starter.lines.values()) {
      const status = progress.status ?? statusOf(state, this.#use.service.clock.now(), 500);
      if (status) progress.status = status;
    }
  }

  enter(call: Call, batch?: Ticket): void {
    const ticket = new Ticket(call, batch);
    if (this.#use.caller.isStopped()) return call.cancel();
    const line = this.#starter.lineOf(call.key);
    line.untried.push(ticket);
    // Else the end of one of its own calls brings the next look.
    if (line.running === 0 || line.timerAt === Infinity || line.state.hasPlace()) this.#starter.review(line);
  }

  answered(call: Call): void {
    noteAnswer(this.#starter.lineOf(call.key), call.ticket as Ticket);
  }

  failed(call: Call, errors: readonly unknown[], hasValues: boolean): Decision {
    try {
      return decide(this.#starter.lineOf(call.key), call.ticket as Ticket, errors, hasValues);
    } catch (cause) {
      this.#use.caller.stop(cause, `the blame or the retry of ${this.#use.caller.stage.name}`);
      return { again: new Set(errors), wait: 0, mayHalve: false, wasRefused: false };
    }
  }

  again(call: Call, wait: number): void {
    const line = this.#starter.lineOf(call.key);
    this.#starter.release(line, call.ticket as Ticket);
    this.#rest(line, call.ticket as Ticket, wait);
  }

  split(call: Call, halves: readonly Call[]): void {
    for (const half of halves) this.enter(half, call.ticket as Ticket);
    this.leave(call);
  }

  leave(call: Call): void {
    const line = this.#starter.find(call.key);
    if (line) this.#starter.release(line, call.ticket as Ticket);
    this.#starter.review(line);
  }

  close(): void {
    const { lines, preparing } = this.#starter;
    const tickets = [...preparing.keys(), ...[...lines.values()].flatMap((line) => line.take(true))];
    for (const controller of preparing.values()) controller.abort();
    preparing.clear();
    for (const { call } of tickets) call.cancel();
  }

  #rest(line: Line, ticket: Ticket, ms: number): void {
    const { caller, service } = this.#use;
    const { health, places, activeAt, settings } = line.state;
    const waits = ms <= 0 && !health.isOut && awaitsAnswer(line, ticket) && !followsAnswer(line, ticket);
    // No answer will come. A source that is merely silent must not hold it for ever either.
    const isOver = waits && (!caller.expectsMore?.() || service.clock.now() - activeAt >= settings.outageTimeout);
    if (isOver && places.running === 0 && line.untried.size === 0) return ticket.call.fail();
    if (ms <= 0 && !waits && caller.pacer.mayStep()) line.due.push(ticket);
    else {
      const wake = (): unknown => line.resting.delete(ticket) && this.#rest(line, ticket, 0);
      line.resting.set(ticket, service.clock.after(waits ? POLL : ms, wake));
    }
    // An untried item is the better trial call, so one is read first.
    caller.moveOn?.();
    this.#starter.review(line);
    caller.moveOn?.();
  }
}
