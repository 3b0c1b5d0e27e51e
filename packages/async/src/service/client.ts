import type { Progress } from '@keepgoing/streams';
import type { Item } from '@keepgoing/streams/internal';
import { SlidingWindow } from '../policies/rate-limit.ts';
import { ALONE } from '../policies/service-option.ts';
import type { AsyncStage } from '../policies/stage-options.ts';
import type { AsyncRun, Work } from '../run/async-run.ts';
import { admit } from './admit.ts';
import type { Channel } from '../channel/channel.ts';
import type { Channels } from '../channel/channels.ts';
import { KeyBlame } from './key-blame.ts';
import { type Call, type Caller, Line } from '../channel/line.ts';
import type { Owner, Request } from './request.ts';
import type { ServiceError } from '../channel/service-error.ts';

/** The station that a client works for. */
export interface Host {
  finish(item: Item): void;
  /** It may have room again, or items to pass on. */
  wake(): void;
  isExhausted(): boolean;
}

/** One stage of one run, toward its service: its lines, its places, and what a stop means for them. */
export class Client implements Caller, Owner, Work {
  readonly run: AsyncRun;
  readonly stage: AsyncStage;
  readonly channels: Channels;
  readonly host: Host;
  readonly window: SlidingWindow | undefined;
  readonly isAlone: boolean;
  readonly #lines = new Map<Channel, Line>();
  /** The lines that wait for a place of the stage, and those with tickets that have failed. */
  readonly #blocked = new Set<Line>();
  readonly #troubled = new Set<Line>();
  /** The requests whose calls are under way. Each knows its place here. */
  readonly #running: Request[] = [];
  readonly #keyBlame: KeyBlame | undefined;

  constructor(run: AsyncRun, stage: AsyncStage, channels: Channels, host: Host) {
    const { rateLimit, serviceKey } = stage.settings;
    this.run = run;
    this.stage = stage;
    this.channels = channels;
    this.host = host;
    this.window = rateLimit && new SlidingWindow(rateLimit);
    this.isAlone = stage.name === ALONE;
    this.#keyBlame = serviceKey && new KeyBlame(channels.settings.outageTimeout);
    run.works.push(this);
    run.reporters.push((progress) => this.#report(progress));
  }

  /** Whether to read another item. With keys, the next one may be for a key that is free. */
  wantsMore(): boolean {
    const { concurrency, prefetch } = this.stage.settings;
    if (this.#running.length >= concurrency && prefetch === 0) return false;
    if (this.#keyBlame) return true;
    for (const line of this.#lines.values()) if (line.fresh.size > prefetch) return false;
    return true;
  }

  /** Whether only a fresh item can tell an outage from items that are at fault. */
  needsFresh(): boolean {
    for (const line of this.#troubled) if (line.needsFresh(this.#channel(line).health)) return true;
    return false;
  }

  submit(items: readonly Item[]): void {
    admit(this, items);
  }

  lineAt(channel: Channel): Line {
    let line = this.#lines.get(channel);
    if (line) return line;
    line = new Line(
      this,
      channel,
      this.channels.clock.now(),
      this.#keyBlame !== undefined && channel.settings.concurrency === 1,
    );
    this.#lines.set(channel, line);
    channel.lines.push(line);
    return line;
  }

  began(request: Request, isRetry: boolean): void {
    request.place = this.#running.push(request) - 1;
    request.line.running++;
    if (isRetry) this.run.retried++;
  }

  ended(request: Request, call: Call, wasAnswered: boolean): void {
    const last = this.#running.pop() as Request;
    if (last !== request) this.#running[(last.place = request.place)] = last;
    request.line.running--;
    if (!wasAnswered) this.#keyBlame?.unanswered(request);
    else if (this.#keyBlame?.answered(call.number)) {
      for (const line of this.#troubled) line.since = this.channels.clock.now();
    }
  }

  /** Something in `line` has changed: lets whatever can move now move. */
  carryOn(line: Line): void {
    const channel = this.#channel(line);
    if (line.again.length > 0) this.#troubled.add(line);
    else if (this.#troubled.size > 0) this.#troubled.delete(line);
    this.#keyBlame?.share(channel);
    if (this.#blocked.size > 0) this.#unblock();
    // A fresh item is the better probe, so one is read first.
    if (line.again.length > 0) this.host.wake();
    channel.review();
    if (this.#keyBlame) this.#settleFatals();
    this.#dropIfEmpty(line);
    this.host.wake();
  }

  /** No fresh item can come, so the items that wait for a witness wait in vain. */
  exhausted(): void {
    for (const line of [...this.#troubled]) this.#channel(line).review();
  }

  hasPlaceFor(line: Line): boolean {
    const hasPlace = this.#running.length < this.stage.settings.concurrency;
    if (!hasPlace) this.#blocked.add(line);
    return hasPlace && !this.#keyBlame?.fatals.has(line);
  }

  readOn(): void {
    this.host.wake();
  }

  isExhausted(): boolean {
    return this.host.isExhausted();
  }

  patienceFor(line: Line, own: number): number {
    return this.#keyBlame?.patienceFor(this.#channel(line), this.#troubled, own) ?? own;
  }

  giveUp(line: Line, error: ServiceError): void {
    const keyBlame = this.#keyBlame;
    if (!keyBlame || this.isAlone) return this.#halt(error);
    if (error.reason === 'fatal') keyBlame.fatals.set(line, error);
    else if (keyBlame.isEveryKey) this.#halt(error);
    else this.#failLine(line, error);
  }

  stillWaiting(): void {
    this.run.reportProgress(100);
    this.run.scheduler.pump();
  }

  hookFailed(hook: string, cause: unknown): void {
    this.run.hookFailed(hook, cause);
    this.host.wake();
  }

  unsettled(): Item[] {
    const waiting = [...this.#lines.values()].flatMap((line) => [...line.again, ...line.fresh.entries()]);
    return [...this.#running, ...waiting].flatMap((request) => request.items);
  }

  abort(reason: unknown): void {
    for (const line of [...this.#lines.values()]) {
      for (const ticket of line.takeAll()) ticket.cancel();
      this.#dropIfEmpty(line);
      this.#channel(line).review();
    }
    for (const request of [...this.#running]) request.attempt.abort(reason);
  }

  abandon(): void {
    for (const request of [...this.#running]) request.attempt.abandon();
  }

  #channel(line: Line): Channel {
    return line.channel as Channel;
  }

  #unblock(): void {
    for (const blocked of this.#blocked) {
      if (this.#running.length >= this.stage.settings.concurrency) break;
      this.#blocked.delete(blocked);
      this.#channel(blocked).review();
    }
  }

  #halt(cause: ServiceError): void {
    this.run.halt({ reason: 'defect', cause });
    this.host.wake();
  }

  #failLine(line: Line, error: ServiceError): void {
    this.#keyBlame?.gaveUp(this.#channel(line));
    for (const ticket of line.takeAll()) ticket.fail(error);
    this.#dropIfEmpty(line);
    this.#channel(line).review();
    this.host.wake();
  }

  #settleFatals(): void {
    const verdict = this.#keyBlame?.judgeFatals(this.#running.length);
    for (const [line, error] of verdict?.lines ?? []) {
      if (verdict?.isEveryKey) return this.#halt(error);
      this.#failLine(line, error);
    }
  }

  #dropIfEmpty(line: Line): void {
    const channel = this.#channel(line);
    if (line.waiting > 0 || line.running > 0 || this.#lines.get(channel) !== line) return;
    this.#lines.delete(channel);
    this.#blocked.delete(line);
    this.#troubled.delete(line);
    channel.lines.splice(channel.lines.indexOf(line), 1);
  }

  #report(progress: Progress): void {
    progress.running = (progress.running ?? 0) + this.#running.length;
    const now = this.channels.clock.now();
    for (const channel of this.#lines.keys()) {
      const status = progress.status ?? channel.status(now);
      if (status) progress.status = status;
    }
  }
}
