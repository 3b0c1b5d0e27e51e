import { asResult, type Ok, ok, toError } from '@keepgoing/core/internal';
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
import type { AsyncStage } from '../policies/stage-options.ts';
import type { AsyncRun, Work } from '../run/async-run.ts';
import { type Memory, SAME_VALUE } from '../run/consumer.ts';
import type { Pacer } from '../run/pacer.ts';
import type { Gate } from './call.ts';
import type { Caller, Ending, Host, Verdict } from './caller.ts';
import { gateOf } from './plain-gate.ts';

const valueOf = (item: Item): unknown => (item.failure ? item.failure.error : item.value);

/** A stage of a run whose calls need more than to be awaited: takes its items to their calls, and settles them. */
export class StageCaller implements Caller, Work {
  readonly kind = 'stage';
  readonly stage: AsyncStage;
  readonly pacer: Pacer;
  readonly run: AsyncRun;
  readonly host: Host;
  readonly gate: Gate;
  /** The most that one call may cost. */
  readonly maxCost: number;
  readonly #memory: Memory | undefined;

  constructor(run: AsyncRun, stage: AsyncStage, host: Host) {
    this.run = run;
    this.stage = stage;
    this.host = host;
    this.pacer = run.scheduler.pacer;
    this.gate = gateOf(this);
    this.maxCost = Math.min(stage.settings.maxCost, this.gate.maxCost);
    this.#memory = stage.settings.remember ? run.follower?.memory : undefined;
    run.works.push(this);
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
    this.gate.enter(this.gate.callFor(items, this.stage.settings.serviceKey && items[0]?.key));
  }

  isStopped(): boolean {
    return this.run.isStopped(this.stage.position - 1);
  }

  outlastsStop(): boolean {
    const { run, stage } = this;
    const { rateLimit, service } = stage.settings;
    return !rateLimit && !service && outlastsHalt(run, stage) && stage.position > run.abandonedBefore;
  }

  succeed(item: Item, returned: unknown): void {
    if (this.#memory) this.#answer(item, asResult(returned) as Ok<unknown>);
    else settleReturned(this.run, this.stage, item, returned);
  }

  settle(item: Item, ending: Ending, verdict: Verdict): void {
    const { run, stage } = this;
    if (verdict.ok) return this.#answer(item, verdict);
    if (ending === 'stopped') return interrupt(run, item);
    if (ending === 'defect') return settleDefect(run, stage, item, verdict.error);
    if (ending === 'returned' || ending === 'answered') return settleReturned(run, stage, item, verdict);
    if (ending === 'timedOut') run.abortWorkOn(item, verdict.error);
    settleFailed(run, stage, item, verdict.error);
  }

  stop(cause: unknown, hook?: string): void {
    if (hook) this.run.hookFailed(hook, cause);
    else this.run.halt({ reason: 'defect', cause });
  }

  unsettled(): Item[] {
    return this.gate.calls.flatMap((call) => call.items);
  }

  abort(reason: unknown): void {
    this.gate.close();
    // An answer that has been paid for gets the grace period to arrive.
    if (!this.awaitsAnswers()) this.#fire(reason);
  }

  abandon(): void {
    this.#fire(this.run.abortReason);
    for (const call of this.gate.calls) call.abandon();
  }

  protected awaitsAnswers(): boolean {
    return this.#memory !== undefined;
  }

  /** Settles `item` with an answer, once a new one is stored where the stage remembers. */
  #answer(item: Item, answer: Ok<unknown>, isNew = true): void {
    const { run, stage } = this;
    try {
      if (isNew) this.#memory?.keep(stage, item, answer.value);
    } catch (cause) {
      return settleDefect(run, stage, item, cause);
    }
    settleReturned(run, stage, item, answer.value === SAME_VALUE ? ok(item.value) : answer);
  }

  /** Settles `item` with the answer that the stage gave before, and says whether it is settled. */
  #replay(item: Item): boolean {
    try {
      const known = this.#memory?.recall(this.stage, item);
      if (known) this.#answer(item, ok(known.answer), false);
      return known !== undefined;
    } catch (cause) {
      settleDefect(this.run, this.stage, item, cause);
      return true;
    }
  }

  #prepare(item: Item): boolean {
    const { cost, serviceKey } = this.stage.settings;
    const limit = this.maxCost < this.gate.maxCost ? 'maxCost' : 'costLimit';
    if (this.#replay(item)) return false;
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
    for (const call of this.gate.calls)
      if (call.abort(reason)) for (const item of call.items) this.run.abortWorkOn(item, reason);
  }
}
