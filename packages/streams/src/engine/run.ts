import { framesOfCaller, isThenable } from '@keepgoing/core/internal';
import type { Progress, RunOptions } from '../options/run-options.ts';
import { PipelineError } from '../report/pipeline-error.ts';
import { Budget } from './budget.ts';
import { empty, errorsOf } from './family.ts';
import { ItemTally } from './item-tally.ts';
import { abortItem, type FailedItem, isFailed, type Item, shownFailure } from './item.ts';
import type { Stage } from './stage.ts';
import { BEYOND, StopState } from './stop-state.ts';
import type { Terminal } from './terminal.ts';

const PROGRESS_INTERVAL = 100;

/** The plan of the run that threw each error. */
export const planOfError = new WeakMap<object, object | undefined>();

function sizeOf(source: unknown): number | undefined {
  if (Array.isArray(source)) return source.length;
  return source instanceof Set || source instanceof Map ? source.size : undefined;
}

/** Follows each source item to its end. The children that a `gather` waits for count as their parent. */
export interface Follower {
  /**
   * Whether it commits the items that arrive in order, after a last stage that only encodes them. Failures are then
   * judged in their turn and that stage outlasts a halt, so that a run which its budget stops has always moved on.
   */
  readonly commits?: boolean;
  /** A `flatMap` has made a child. */
  began?(child: Item): void;
  /** A stage has skipped the item at `index`, or one of its children. */
  skipped?(index: number, stage: string): void;
  /** The item was skipped or diverted, or has given its last child. */
  ended?(item: Item): void;
  cancelled?(item: Item): void;
}

/**
 * What sync and async runs share: the counts, the budget, the hooks, and what becomes of a stopped item.
 *
 * After a stop the items in flight keep moving toward the terminal, and each is cancelled where it would need a
 * stopped stage. So one path accounts for every item.
 */
export abstract class Run<Settings = unknown> extends StopState {
  readonly stages: readonly Stage<Settings>[];
  readonly terminal: Terminal;
  /** The options are copied, since the callers' objects come in many shapes, which makes each read slow. */
  protected readonly signal: RunOptions['signal'];
  readonly #onFailure: RunOptions['onFailure'];
  readonly #onProgress: RunOptions['onProgress'];
  readonly tally: ItemTally;
  budget: Budget | undefined;
  /** A value that has passed this many stages needs no more callbacks. */
  readonly lastForValues: number = 0;
  /** The pipeline that it is a run of, as data. */
  plan: object | undefined;
  /** Made where a lazy terminal was called, since no caller is on the stack when its run ends. */
  mark: Error | undefined;
  readonly follower: Follower | undefined;
  readonly commits: boolean;
  /** The run whose `flatMap` callback has returned this pipeline. It cuts this run off at a stop, and reports for it. */
  declare outer?: Pick<Run, 'suppress'> | undefined;
  /** Whether a `take` or a `break` has said that the rest of the source is not wanted. */
  wasCutShort = false;
  /** A failure that has passed this many stages can no longer be removed, or joined with others. */
  readonly #lastToRemove: number = 0;
  readonly #source: unknown;
  /** The keys that each `distinct` has seen, by its position. */
  #seen: Set<unknown>[] | undefined;
  #progressAt: number;

  constructor(source: unknown, stages: Stage<Settings>[], terminal: Terminal, options: RunOptions, by?: Follower) {
    super();
    this.stages = stages;
    this.terminal = terminal;
    this.follower = by;
    this.commits = by?.commits === true;
    this.signal = options.signal;
    this.#onFailure = options.onFailure;
    this.#onProgress = options.onProgress;
    this.tally = new ItemTally(options.keepFailures ?? (terminal.values ? Infinity : 1000));
    const limit = options.maxFailures ?? options.maxFailureRate ?? options.maxConsecutiveFailures;
    if (limit !== undefined) this.budget = new Budget(options, this);
    for (const { kind, handlesFailures, count, position } of stages) {
      if (!handlesFailures && kind !== 'take') this.lastForValues = position;
      if (kind === 'recover' || kind === 'take' || kind === 'divert' || kind === 'gather')
        this.#lastToRemove = position;
      // A `take(0)` cuts a run before it begins.
      if (count === 0) this.cutAt = this.stoppedBefore = position;
    }
    this.#source = source;
    this.#progressAt = options.onProgress ? performance.now() : 0;
  }

  /** Whether promises among the source's items are awaited. */
  abstract readonly awaits: boolean;

  /** Deals with a promise that a hook returned. */
  protected abstract hookPromised(hook: string, promise: PromiseLike<unknown>): void;
  protected addToProgress?(progress: Progress): void;

  override cut(position: number): void {
    this.wasCutShort ||= this.stages[position - 1]?.kind !== 'through';
    super.cut(position);
  }

  /** The consumer has left. After a halt nothing is cut, so that its report stays whole. */
  leave(): void {
    if (this.isStopped(this.stages.length)) return;
    // What still finishes is cut off, and must not stop the run.
    this.budget = undefined;
    this.cut(BEYOND);
  }

  skip(item: Item, stage: Stage): void {
    if (item.family) return void empty(item, item.family);
    this.follower?.skipped?.(item.index, stage.name);
    this.follower?.ended?.(item);
    this.#drop(item);
    this.countSkipped();
  }

  /** Notes `key` for a `distinct`, and says whether it is new there. */
  isNew({ position }: Stage, key: unknown): boolean {
    const seen = ((this.#seen ??= [])[position] ??= new Set());
    return seen.size < seen.add(key).size;
  }

  countSkipped(): void {
    this.tally.skipped++;
    if (this.#onProgress) this.reportProgress();
  }

  /** Counts a value that has reached the terminal. `wasJudged` if the budget has counted it before. */
  countSucceeded(wasJudged = false): void {
    this.tally.succeeded++;
    this.budget?.valueArrived(wasJudged);
    if (this.#onProgress) this.reportProgress();
  }

  cancel(item: Item): void {
    const { family, earlierErrors = [] } = item;
    this.suppress((family ?? this.outer) ? [...earlierErrors, ...errorsOf(item)] : earlierErrors);
    this.noteHarm(item.index);
    if (!family) {
      this.tally.addCancelled(item);
      this.follower?.cancelled?.(item);
    } else if (!family.isCancelled) {
      // No stage may see half a parent, so it is cancelled as a whole, and counted once.
      family.isCancelled = true;
      this.suppress(family.children.flatMap(errorsOf));
      this.cancel(family.parent);
    }
    this.#drop(item);
    this.abortWorkOn(item);
  }

  /** Keeps the errors of what a halt has cancelled. A cut drops them. */
  suppress(errors: readonly unknown[]): void {
    if (this.isHalted) for (const error of errors) this.keepError(error);
    else this.outer?.suppress(errors);
  }

  /** After a cut, the items that share a signal with this one may have reached the consumer. */
  abortWorkOn(item: Item, reason?: unknown): void {
    if (this.awaits && (item.context ?? item.signals)) abortItem(item, reason ?? this.abortReason, this.isHalted);
  }

  /** Whether the budget may see this item's failure before it reaches the terminal. */
  isCertainFailure(item: Item): item is FailedItem {
    return isFailed(item) && item.passed >= this.#lastToRemove && !this.commits;
  }

  /** Counts an item that has reached the terminal, and says whether the terminal gets it. */
  arrive(item: Item): boolean {
    if (isFailed(item)) this.#countFailed(item);
    else this.countSucceeded(item.standing === 'judged');
    return item.state !== 'diverted';
  }

  reportProgress(interval = PROGRESS_INTERVAL): void {
    if (!this.#onProgress) return;
    const now = performance.now();
    if (now - this.#progressAt < interval) return;
    this.#progressAt = now;
    const progress: Progress = this.tally.counts();
    this.addToProgress?.(progress);
    const total = sizeOf(this.#source);
    // A callback may delete from a `Set` what has been read.
    if (total !== undefined) progress.total = Math.max(total, progress.read);
    this.callHook('onProgress', this.#onProgress, progress);
  }

  hookFailed(hook: string, cause: unknown): void {
    this.halt({ reason: 'defect', cause, detail: `in ${hook}` });
  }

  #countFailed(item: FailedItem): void {
    this.tally.addFailure(item);
    this.budget?.failureArrived(item);
    if (item.state === 'diverted') this.follower?.ended?.(item);
    else if (this.#onFailure) this.callHook('onFailure', this.#onFailure, shownFailure(item));
    this.reportProgress();
  }

  #drop(item: Item): void {
    this.budget?.release(item);
    item.state = 'dropped';
    item.failure = undefined;
    item.passed = BEYOND;
  }

  protected callHook<T>(name: string, hook: (argument: T) => unknown, argument: T): void {
    try {
      const returned = hook(argument);
      if (isThenable(returned)) this.hookPromised(name, returned);
    } catch (error) {
      this.hookFailed(name, error);
    }
  }
}

/** The terminal's result for a run that has ended; or throws the run's one error. */
export function conclude(run: Run): unknown {
  const { tally, terminal } = run;
  if (!run.stop) run.budget?.judgeRate(tally.failed, tally.succeeded);
  const { stop, suppressedErrors } = run.verdict();
  const report = { failures: tally.failures, summary: tally.summary() };
  if (!stop && !(terminal.strict && tally.failed > tally.diverted)) return terminal.result?.(report);
  const remains = { values: terminal.values ?? [], partial: terminal.partial?.(), unfinished: tally.unfinished() };
  const frames = run.mark && framesOfCaller(run.mark);
  const error = new PipelineError({ ...report, ...remains, suppressedErrors, frames }, stop);
  planOfError.set(error, run.plan);
  throw error;
}
