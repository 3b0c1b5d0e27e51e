import { isThenable } from '@keepgoing/core/internal';
import { AbortError, answersAbort } from './abort.ts';
import { Budget } from './budget.ts';
import { BEYOND, type FailedItem, isFailed, type Item } from './item.ts';
import type { Stop } from './pipeline-error.ts';
import type { RunOptions } from './run-options.ts';
import type { Stage } from './stage.ts';
import { Tally } from './tally.ts';

const PROGRESS_INTERVAL = 100;

/**
 * What sync and async runs share: the counts, the budget, the hooks, and how far the run is stopped.
 *
 * A run ends early in two ways. A *halt* stops every stage and is reported. A *cut*, by `take` or `break`, stops
 * what lies before it and is not. Either way the items in flight keep moving toward the terminal, and each is
 * cancelled where it would need a stopped stage. So one path accounts for every item.
 */
export abstract class Run<Settings = unknown> {
  readonly stages: readonly Stage<Settings>[];
  /** Copied into one shape, since the callers' objects come in many, which makes each read slow. */
  readonly options: Pick<RunOptions, 'signal' | 'onFailure' | 'onProgress'>;
  readonly tally: Tally;
  budget: Budget | undefined;
  /** A value that has passed this many stages needs no more callbacks. */
  readonly lastForValues: number;
  /** Items that have passed fewer stages than this are cut off. */
  cutAt = 0;
  halted = false;
  stop: Stop | undefined;
  /** The item that broke the budget. A later `mapError` may still change its error. */
  culprit: FailedItem | undefined;
  readonly suppressed = new Set<unknown>();
  /** The lowest index that a halt may have harmed: that of a cancelled item, or of a failure after the halt. */
  firstHarmed = Infinity;
  protected stoppedBefore = 0;
  /** A signal that is looked at before each step, and not listened to. */
  protected polled: AbortSignal | undefined;
  /** A failure that has passed this many stages can no longer be removed. */
  readonly #lastToRemove: number;
  readonly #total: number | undefined;
  #progressAt: number;

  constructor(source: unknown, stages: readonly Stage<Settings>[], options: RunOptions, keepsAll: boolean) {
    const lastPosition = (test: (stage: Stage) => boolean): number => stages.findLast(test)?.position ?? 0;
    this.stages = stages;
    this.options = { signal: options.signal, onFailure: options.onFailure, onProgress: options.onProgress };
    this.tally = new Tally(options.keepFailures ?? (keepsAll ? Infinity : 1000));
    this.budget = Budget.of(options, (detail, item) => {
      if (!this.stop) this.culprit = item;
      this.halt({ reason: 'budget', cause: item.failure.error, detail });
    });
    this.lastForValues = lastPosition((stage) => !stage.handlesFailures && stage.kind !== 'take');
    this.#lastToRemove = lastPosition((stage) => stage.kind === 'recover' || stage.kind === 'take');
    this.cutAt = this.stoppedBefore = lastPosition((stage) => stage.count === 0);
    this.#total = Array.isArray(source)
      ? source.length
      : source instanceof Set || source instanceof Map
        ? source.size
        : undefined;
    this.#progressAt = options.onProgress ? performance.now() : 0;
  }

  /** Whether promises among the source's items are awaited. */
  abstract readonly awaits: boolean;

  /** Deals with a promise that a hook returned. */
  protected abstract hookPromised(hook: string, promise: PromiseLike<unknown>): void;

  /** Whether `error`, from work that was stopped, is just the answer to the abort. */
  isEcho(error: unknown): boolean {
    return answersAbort(error, this.options.signal);
  }

  /** What stopped work is aborted with. */
  get abortReason(): unknown {
    return this.stop?.reason === 'aborted' ? this.stop.cause : new AbortError('the run was stopped');
  }

  /** Whether an item that has passed this many stages may start no more. */
  isStopped(passed: number): boolean {
    const { polled } = this;
    if (polled !== undefined && polled.aborted && !this.halted) this.halt({ reason: 'aborted', cause: polled.reason });
    return passed < this.stoppedBefore;
  }

  /** Whether `error` comes from work that was cut off, or is the answer of stopped work to its abort. */
  disregards(passed: number, error: unknown): boolean {
    return passed < this.cutAt || (this.isStopped(passed) && this.isEcho(error));
  }

  protected stopBefore(position: number): void {
    this.stoppedBefore = Math.max(this.stoppedBefore, position);
  }

  /** Records why the run will throw. The first reason stands, and later errors are kept beside it. */
  blame(stop: Stop): void {
    if (!this.stop) this.stop = stop;
    else if (stop.reason !== 'budget' && stop.cause !== this.stop.cause) this.suppressed.add(stop.cause);
  }

  halt(stop: Stop): void {
    this.blame(stop);
    if (this.halted) return;
    this.halted = true;
    this.stopBefore(BEYOND);
  }

  cut(position: number): void {
    if (position <= this.cutAt) return;
    this.cutAt = position;
    this.stopBefore(position);
  }

  /** The consumer has left. After a halt nothing is cut, so that its report stays whole. */
  leave(): void {
    if (this.isStopped(this.stages.length)) return;
    // What still finishes is cut off, and must not stop the run.
    this.budget = undefined;
    this.cut(BEYOND);
  }

  cleanupFailed(error: unknown): void {
    if (!this.isEcho(error)) this.suppressed.add(error);
  }

  skip(item: Item): void {
    this.#drop(item);
    this.countSkipped();
  }

  countSkipped(): void {
    this.tally.skipped++;
    if (this.options.onProgress) this.reportProgress(PROGRESS_INTERVAL);
  }

  /** Counts a value that has reached the terminal. `wasJudged` if the budget has counted it before. */
  countSucceeded(wasJudged = false): void {
    this.tally.succeeded++;
    this.budget?.valueArrived(wasJudged);
    if (this.options.onProgress) this.reportProgress(PROGRESS_INTERVAL);
  }

  cancel(item: Item): void {
    if (this.halted) for (const error of item.earlierErrors ?? []) this.suppressed.add(error);
    this.firstHarmed = Math.min(this.firstHarmed, item.index);
    this.tally.addCancelled(item);
    this.#drop(item);
  }

  /** Whether the budget may see this item's failure before it reaches the terminal. */
  isCertainFailure(item: Item): item is FailedItem {
    return isFailed(item) && item.passed >= this.#lastToRemove;
  }

  /** Counts an item that has reached the terminal. */
  arrive(item: Item): void {
    if (!isFailed(item)) return this.countSucceeded(item.standing === 'judged');
    this.tally.addFailure(item.failure);
    this.budget?.failureArrived(item);
    if (this.options.onFailure) this.#callHook('onFailure', this.options.onFailure, item.failure);
    if (this.options.onProgress) this.reportProgress(PROGRESS_INTERVAL);
  }

  reportProgress(interval: number): void {
    const { onProgress } = this.options;
    if (!onProgress) return;
    const now = performance.now();
    if (now - this.#progressAt < interval) return;
    this.#progressAt = now;
    const counts = this.tally.counts();
    this.#callHook('onProgress', onProgress, this.#total === undefined ? counts : { ...counts, total: this.#total });
  }

  hookFailed(hook: string, cause: unknown): void {
    this.halt({ reason: 'defect', cause, detail: `in ${hook}` });
  }

  #drop(item: Item): void {
    this.budget?.release(item);
    item.state = 'dropped';
    item.failure = undefined;
    item.passed = BEYOND;
  }

  #callHook<T>(name: string, hook: (argument: T) => unknown, argument: T): void {
    try {
      const returned = hook(argument);
      if (isThenable(returned)) this.hookPromised(name, returned);
    } catch (error) {
      this.hookFailed(name, error);
    }
  }
}
