import {
  interrupt,
  type Item,
  outlastsHalt,
  settleDefect,
  settleFailed,
  settleReturned,
} from '@keepgoing/streams/internal';
import type { AsyncRun, Work } from '../run/async-run.ts';
import { TimedCall, type Reply } from './timed-call.ts';
import type { Verdict } from './batch-call.ts';
import { remembers, settleAnswered } from './remember.ts';
import { CallContext } from '../run/context.ts';
import type { AsyncStage } from '../policies/stage-options.ts';
import { startTimer } from '../policies/timer.ts';

const STOPPED: Reply = { kind: 'stopped' };

/** Takes an item, or a batch, through a stage's rate limit, timeout, retries and isolation. */
export class GuardedCall implements Work {
  readonly #run: AsyncRun;
  readonly #stage: AsyncStage;
  readonly #onSettled: ((items: readonly Item[]) => void) | undefined;
  #items: readonly Item[] = [];
  #attempt: TimedCall | undefined;
  /** Ends the wait for a retry or for the rate limit. */
  #endWait: (() => void) | undefined;

  /** `onSettled` hears of the items of a batch as they are settled. */
  constructor(run: AsyncRun, stage: AsyncStage, onSettled?: (items: readonly Item[]) => void) {
    this.#run = run;
    this.#stage = stage;
    this.#onSettled = onSettled;
  }

  /** Resolves when every item is settled, and never rejects. */
  async run(items: readonly Item[]): Promise<void> {
    const run = this.#run;
    this.#items = items;
    run.works.add(this);
    for (let number = 1; ; number++) {
      const reply = await this.#call(items, number);
      const [again, delay] = this.#chooseRetries(items, reply, number);
      if (again.size === 0) {
        await this.#conclude(items, reply, number);
        break;
      }
      this.#settle(items, reply, again);
      items = [...again];
      // Retries without a delay must not keep timers from firing either.
      if (delay > 0 || !run.scheduler.pacer.mayStep()) await this.#sleep(delay);
    }
    run.works.delete(this);
  }

  unsettled(): readonly Item[] {
    return this.#items.filter((item) => item.passed < this.#stage.position);
  }

  abort(reason: unknown): void {
    this.#endWait?.();
    // An answer that has been paid for gets the grace period to arrive.
    if (remembers(this.#run, this.#stage)) return;
    this.#attempt?.context.abort(reason);
    for (const item of this.unsettled()) this.#run.abortWorkOn(item, reason);
  }

  abandon(): void {
    this.#attempt?.end(STOPPED);
    this.#attempt?.context.abort(this.#run.abortReason);
  }

  get #stopped(): boolean {
    return this.#run.isStopped(this.#stage.position - 1);
  }

  #call(items: readonly Item[], number: number): Promise<Reply> {
    const stage = this.#stage;
    const run = this.#run;
    const limiter = run.limiters[stage.position - 1];
    const mayOutlast =
      number === 1 && !limiter && outlastsHalt(run, stage) && !run.stopState.isAbandoned(stage.position - 1);
    this.#attempt = undefined;
    return new Promise((reply) => {
      const start = (): void => {
        if (this.#stopped && !mayOutlast) return reply(STOPPED);
        void (this.#attempt = new TimedCall(stage, items[0] as Item, number, reply)).call(stage, items);
      };
      if (!limiter || this.#stopped) return start();
      this.#endWait = () => {
        if (limiter.withdraw(start)) reply(STOPPED);
      };
      limiter.schedule(start);
    });
  }

  #sleep(ms: number): Promise<void> {
    return new Promise((wake) => {
      if (this.#stopped) return wake();
      const timer = startTimer(ms, wake);
      this.#endWait = () => {
        clearTimeout(timer);
        wake();
      };
    });
  }

  /** The items to try again, each with its error noted, and the longest delay that any of them asks for. */
  #chooseRetries(items: readonly Item[], reply: Reply, number: number): [Set<Item>, number] {
    const { settings, name } = this.#stage;
    const again = new Set<Item>();
    let longest = 0;
    // An unfit answer would come again, and the work behind it was probably done.
    if (!settings.retry || !('verdict' in reply) || reply.kind === 'unfit') return [again, longest];
    const delays = new Map<unknown, number | undefined>();
    for (const [offset, item] of items.entries()) {
      const verdict = verdictAt(reply.verdict, offset);
      if (verdict.ok || this.#stopped) continue;
      const { error } = verdict;
      try {
        if (!delays.has(error)) delays.set(error, settings.retry(error, number));
      } catch (cause) {
        this.#run.hookFailed(`the retry of ${name}`, cause);
      }
      const delay = delays.get(error);
      if (delay === undefined) continue;
      longest = Math.max(longest, delay);
      (item.earlierErrors ??= []).push(error);
      again.add(item);
    }
    return [again, longest];
  }

  /** Settles the items for good; but if their batch failed as a whole, `isolate` first runs each half on its own. */
  async #conclude(items: readonly Item[], reply: Reply, number: number): Promise<void> {
    const run = this.#run;
    // A call that timed out may still be writing, so its halves would write twice.
    const whole =
      (reply.kind === 'threw' || reply.kind === 'returned') && !Array.isArray(reply.verdict)
        ? reply.verdict
        : undefined;
    if (!this.#stage.settings.isolate || items.length === 1 || whole?.ok !== false) {
      this.#settle(items, reply);
      return;
    }
    const middle = Math.ceil(items.length / 2);
    for (const half of [items.slice(0, middle), items.slice(middle)]) {
      const halfReply = await this.#call(half, number);
      // The item to blame may be among those that are cancelled now.
      if (run.stopState.isHalted && !run.isEcho(whole.error)) run.stopState.suppress(whole.error);
      await this.#conclude(half, halfReply, number);
    }
  }

  #settle(items: readonly Item[], reply: Reply, except?: Set<Item>): void {
    const run = this.#run;
    const stage = this.#stage;
    const settled = items.filter((item, offset) => {
      const context = this.#attempt?.context;
      // The children of a `flatMap` are read later, and may take the signal only then.
      if (context && (stage.kind === 'flatMap' || CallContext.isTaken(context))) {
        item.signals = { abort: (reason) => context.abort(reason), shared: items.length > 1, earlier: item.signals };
      }
      if (except?.has(item)) return false;
      if (reply.kind === 'timedOut' && !reply.verdict.ok) run.abortWorkOn(item, reply.verdict.error);
      if (reply.kind === 'stopped') interrupt(run, item);
      else if (reply.kind === 'defect') settleDefect(run, stage, item, reply.cause);
      else if (reply.kind !== 'returned' && !reply.verdict.ok) settleFailed(run, stage, item, reply.verdict.error);
      else {
        const verdict = verdictAt(reply.verdict, offset);
        if (verdict.ok) settleAnswered(run, stage, item, verdict.value);
        else settleReturned(run, stage, item, verdict);
      }
      return true;
    });
    this.#onSettled?.(settled);
  }
}

function verdictAt(verdict: Verdict | Verdict[], offset: number): Verdict {
  return Array.isArray(verdict) ? (verdict[offset] as Verdict) : verdict;
}
