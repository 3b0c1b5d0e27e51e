import { asResult, toError } from '@keepgoing/core/internal';
import {
  interrupt,
  type Item,
  needsCall,
  outlastsHalt,
  settleDefect,
  settleFailed,
  settleReturned,
} from '@keepgoing/streams/internal';
import { checkedCost } from '../policies/rate-limit.ts';
import { syncAnswer } from '../policies/retry-policy.ts';
import type { RunEvent } from '../policies/run-options.ts';
import type { AsyncStage } from '../policies/stage-options.ts';
import type { AsyncRun, Work } from '../run/async-run.ts';
import type { Pacer } from '../run/pacer.ts';
import { type Call, Calls } from './call.ts';
import type { Caller, Gate } from './gate.ts';
import { gateOf } from './plain-gate.ts';
import { memoryOf, replay, settleAnswered } from './remember.ts';
import { type Reply, verdictAt } from './reply.ts';

/** The lane or the station that a stage stands in. */
export interface Host {
  /** The item is settled. */
  finish(item: Item): void;
  /** It may have room again, or items to pass on. */
  moveOn(): void;
  /** Both in one. */
  passOn(item: Item): void;
  /** Whether an untried item may come soon. A lane has one item at a time. */
  expectsMore?(): boolean;
}

const valueOf = (item: Item): unknown => (item.failure ? item.failure.error : item.value);

/** A stage of a run whose calls need more than to be awaited: takes its items to their calls, and settles them. */
export class StageCaller implements Caller, Work {
  readonly kind = 'stage';
  readonly stage: AsyncStage;
  readonly pacer: Pacer;
  readonly isWatched: boolean;
  readonly gate: Gate<Call>;
  protected readonly run: AsyncRun;
  readonly #host: Host;
  readonly #calls: Calls;

  constructor(run: AsyncRun, stage: AsyncStage, host: Host) {
    this.run = run;
    this.stage = stage;
    this.#host = host;
    this.pacer = run.scheduler.pacer;
    this.isWatched = run.options.onProgress !== undefined || run.onEvent !== undefined;
    this.gate = gateOf(this);
    this.#calls = new Calls(this, this.gate);
    run.works.push(this);
  }

  /** The most that one call may cost. */
  get maxCost(): number {
    return Math.min(this.stage.settings.maxCost, this.gate.maxCost);
  }

  /** Whether `item` needs a call. If not, it is settled. One whose key or cost cannot be had fails. */
  admit(item: Item): boolean {
    const { run, stage } = this;
    const { remember, cost, serviceKey } = stage.settings;
    if (item.passed >= stage.position || !needsCall(run, stage, item)) return false;
    return (!remember && !cost && !serviceKey && item.cost === undefined) || this.#prepare(item);
  }

  /** Makes the call for items that were admitted. The host hears of each as it is settled, though never at once. */
  call(items: readonly Item[]): void {
    this.gate.enter(this.#calls.make(items, this.stage.settings.serviceKey && items[0]?.key));
  }

  isStopped(): boolean {
    return this.run.isStopped(this.stage.position - 1);
  }

  outlastsStop(): boolean {
    const { run, stage } = this;
    const { rateLimit, service } = stage.settings;
    return !rateLimit && !service && outlastsHalt(run, stage) && !run.stopState.isAbandoned(stage.position - 1);
  }

  expectsMore(): boolean {
    return this.#host.expectsMore?.() === true;
  }

  wasRejected({ index }: Item): boolean {
    return this.run.follower?.wasRejected?.(index) === true;
  }

  beforeAttempt(_item: Item, isRetry: boolean): Promise<void> | undefined {
    if (isRetry) this.run.retried++;
    return undefined;
  }

  succeed(item: Item, returned: unknown): void {
    if (this.stage.settings.remember) settleAnswered(this.run, this.stage, item, asResult(returned) as never);
    else settleReturned(this.run, this.stage, item, returned);
  }

  passOn(item: Item): void {
    this.#host.passOn(item);
  }

  settle(item: Item, reply: Reply, offset: number): void {
    this.#settleItem(item, reply, offset);
    this.#host.finish(item);
  }

  suppress(error: unknown): void {
    const { run } = this;
    if (run.stopState.isHalted && !run.isEcho(error)) run.stopState.suppress(error);
  }

  stop(cause: unknown, hook?: string): void {
    if (hook) this.run.hookFailed(hook, cause);
    else this.run.halt({ reason: 'defect', cause });
  }

  emit(event: Omit<RunEvent, 'stage'>): void {
    const { service } = this.stage.settings;
    if (!this.run.onEvent) return;
    const fields = Object.entries({ ...event, stage: this.stage.name, service: service?.name });
    this.run.emit(Object.fromEntries(fields.filter(([, value]) => value !== undefined)) as unknown as RunEvent);
  }

  moveOn(isWaiting = false): void {
    if (isWaiting) this.run.reportProgress(100);
    this.#host.moveOn();
  }

  unsettled(): Item[] {
    return this.#calls.all.flatMap((call) => call.items);
  }

  abort(reason: unknown): void {
    this.gate.close();
    // An answer that has been paid for gets the grace period to arrive.
    if (!this.awaitsAnswers()) this.#fire(reason);
  }

  abandon(): void {
    this.#fire(this.run.abortReason);
    for (const call of this.#calls.all) call.abandon();
  }

  protected awaitsAnswers(): boolean {
    return memoryOf(this.run, this.stage) !== undefined;
  }

  #settleItem(item: Item, reply: Reply, offset: number): void {
    const { run, stage } = this;
    if (reply.kind === 'stopped') return interrupt(run, item);
    if (reply.kind === 'defect') return settleDefect(run, stage, item, reply.cause);
    const verdict = verdictAt(reply, offset);
    if (verdict.ok) return settleAnswered(run, stage, item, verdict);
    if (reply.kind === 'returned') return settleReturned(run, stage, item, verdict);
    if (reply.kind === 'timedOut') run.abortWorkOn(item, verdict.error);
    settleFailed(run, stage, item, verdict.error);
  }

  #prepare(item: Item): boolean {
    const { cost, serviceKey } = this.stage.settings;
    const limit = this.maxCost < this.gate.maxCost ? 'maxCost' : 'costLimit';
    if (replay(this.run, this.stage, item)) return false;
    try {
      if (serviceKey) item.key = syncAnswer('serviceKey', serviceKey(valueOf(item)));
      item.cost = cost && checkedCost(syncAnswer('cost', cost(valueOf(item))), this.maxCost, limit);
      return true;
    } catch (thrown) {
      settleFailed(this.run, this.stage, item, toError(thrown));
      return false;
    }
  }

  #fire(reason: unknown): void {
    for (const call of this.#calls.all)
      if (call.abort(reason)) for (const item of call.items) this.run.abortWorkOn(item, reason);
  }
}
