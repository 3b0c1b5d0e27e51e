import { type Item, outlastsHalt } from '@keepgoing/streams/internal';
import type { AsyncStage } from '../policies/stage-options.ts';
import { startTimer } from '../policies/timer.ts';
import type { AsyncRun, Work } from '../run/async-run.ts';
import { Attempt } from './attempt.ts';
import { halve, wholeFailure } from './isolate.ts';
import { settleAnswered } from './remember.ts';
import { type Reply, settleReply, STOPPED } from './reply.ts';
import { chooseRetries } from './retries.ts';

const NONE: readonly Item[] = [];

/** Takes an item, or a batch, from one policy of its stage to the next: rate limit, attempt, retries, isolation. */
export class GuardedCall implements Work {
  readonly #run: AsyncRun;
  readonly #stage: AsyncStage;
  readonly #attempt: Attempt;
  readonly #onSettled: (items: readonly Item[], isLast: boolean) => void;
  #items = NONE;
  #number = 1;
  /** The halves that isolation has still to run, the next last. */
  readonly #halves: { items: Item[]; error: unknown }[] = [];
  /** The error of the batch that `#items` is a half of. */
  #whole: { error: unknown } | undefined;
  /** Ends the wait for a retry or for the rate limit. */
  #endWait: (() => void) | undefined;

  /** `onSettled` hears of the items as they are settled, but never within `start`. Then it can be started again. */
  constructor(run: AsyncRun, stage: AsyncStage, onSettled: (items: readonly Item[], isLast: boolean) => void) {
    this.#run = run;
    this.#stage = stage;
    this.#onSettled = onSettled;
    this.#attempt = new Attempt(run, stage, this);
    run.works.push(this);
  }

  start(items: readonly Item[]): void {
    this.#items = items;
    this.#number = 1;
    this.#whole = undefined;
    this.#call();
  }

  unsettled(): readonly Item[] {
    return [...this.#items, ...this.#halves.flatMap(({ items }) => items)];
  }

  abort(reason: unknown): void {
    this.#endWait?.();
    this.#attempt.abort(reason);
  }

  abandon(): void {
    this.#attempt.abandon();
  }

  replied(reply: Reply): void {
    const run = this.#run;
    const stage = this.#stage;
    const items = this.#items;
    if (reply.kind === 'returned' && !Array.isArray(reply.verdict) && reply.verdict.ok) {
      settleAnswered(run, stage, items[0] as Item, reply.verdict);
      this.#items = NONE;
      return this.#onSettled(items, true);
    }
    const whole = this.#whole;
    // The item to blame may be among those that are cancelled now.
    if (whole && run.stopState.isHalted && !run.isEcho(whole.error)) run.stopState.suppress(whole.error);
    const again = whole ? undefined : chooseRetries(run, stage, items, reply, this.#number);
    const failed = !again && stage.settings.isolate && items.length > 1 && wholeFailure(reply);
    if (failed)
      this.#halves.push(
        ...halve(items)
          .reverse()
          .map((half) => ({ items: half, error: failed.error })),
      );
    const settled = items.filter((item, offset) => {
      if (failed || again?.items.has(item)) return false;
      settleReply(run, stage, item, reply, offset);
      return true;
    });
    const half = (this.#whole = this.#halves.pop());
    const next = (this.#items = again ? [...again.items] : (half?.items ?? NONE));
    this.#onSettled(settled, next === NONE);
    if (again) this.#retry(again.delay);
    else if (half) this.#call();
  }

  get #stopped(): boolean {
    return this.#run.isStopped(this.#stage.position - 1);
  }

  #retry(delay: number): void {
    this.#number++;
    // Retries without a delay must not keep timers from firing either.
    if (this.#stopped || (delay <= 0 && this.#run.scheduler.pacer.mayStep())) return this.#call();
    const timer = startTimer(delay, () => this.#call());
    this.#endWait = () => {
      clearTimeout(timer);
      this.#call();
    };
  }

  #call(): void {
    const run = this.#run;
    const stage = this.#stage;
    const limiter = run.limiters[stage.position - 1];
    this.#endWait = undefined;
    if (this.#stopped) {
      const outlasts = this.#number === 1 && !limiter && outlastsHalt(run, stage);
      if (!outlasts || run.stopState.isAbandoned(stage.position - 1))
        return queueMicrotask(() => this.replied(STOPPED));
    }
    if (!limiter) return this.#begin();
    const begin = (): void => this.#begin();
    this.#endWait = () => {
      if (limiter.withdraw(begin)) this.#call();
    };
    limiter.schedule(begin);
  }

  #begin(): void {
    this.#endWait = undefined;
    if (this.#number > 1 && !this.#whole) this.#run.retried++;
    this.#attempt.start(this.#items, this.#number);
  }
}
