import { isServiceError } from '@keepgoing/core/internal';
import type { Cursor } from '../cursors/cursor.ts';
import type { PipelineError } from '../report/pipeline-error.ts';
import { admit } from './admit.ts';
import { empty } from './family.ts';
import { CursorFeed } from './feed.ts';
import { abortItem, type Family, Item, placeOf, type TakenSignal } from './item.ts';
import type { Run } from './run.ts';
import { settleFailed, settleThrown } from './settle.ts';
import type { Stage } from './stage.ts';

/** A pipeline, of any copy of the library. The method runs it as it is iterated, and yields its items as they are. */
type Inner = { '~children'?: (outer: Run) => unknown } | null | undefined;

/** Feeds the children of one item, from what its `flatMap` callback returned. */
export class ChildFeed extends CursorFeed {
  readonly parent: Item;
  readonly #stage: Stage;
  readonly #signals: TakenSignal | undefined;
  /** An array from the last stage is finished work, so a halt that it has waited out does not cancel it. */
  readonly #isFinishedWork: boolean;
  readonly #family: Family | undefined;
  #isPipeline = false;
  #children = 0;
  #isOver = false;

  constructor(run: Run, parent: Item, lane: { open(iterable: unknown, stage: Stage): Cursor }) {
    const stage = run.stages[parent.passed - 1] as Stage;
    super(run, parent.passed, () => {
      const iterable = parent.value as Inner;
      this.#isPipeline = typeof iterable?.['~children'] === 'function';
      return lane.open(this.#isPipeline ? iterable?.['~children']?.(run) : iterable, stage);
    });
    const gatherAt = run.stages.find(({ undoes }) => undoes === stage.position)?.position;
    this.parent = parent;
    this.#stage = stage;
    // The end of the children counts as one of them.
    if (gatherAt) this.#family = { parent, gatherAt, children: [], pending: 1, isCancelled: false };
    if (run.awaits)
      this.#signals = { abort: (reason) => abortItem(parent, reason, true), shared: true, earlier: undefined };
    this.#isFinishedWork = run.isHalted && Array.isArray(parent.value) && parent.passed >= run.lastForValues;
  }

  override take(): Item | undefined {
    const child = super.take();
    if (child || !this.ended || this.#isOver) return child;
    this.#isOver = true;
    const family = this.#family;
    if (family) return family.isCancelled ? undefined : empty(this.#child(undefined), family);
    if (this.parent.state !== 'dropped') this.run.follower?.ended?.(this.parent);
    return undefined;
  }

  protected override mustClose(): boolean {
    return this.#isFinishedWork ? this.run.isCutOff(this.passed) : super.mustClose();
  }

  protected wrap(value: unknown): Item {
    if (!this.#isPipeline) return admit(this.run, this.#newChild(value));
    const inner = value as Item;
    const child = this.#newChild(inner.value);
    const { origin, index, failure } = inner;
    child.at = inner.at ?? (origin ? () => origin(index) : child.at);
    if (failure) {
      child.state = 'failed';
      child.failure = { ...failure, input: child.input, index: child.index, ...placeOf(child) };
    }
    return child;
  }

  protected broke(error: unknown): Item | undefined {
    const { run, parent } = this;
    if (parent.state === 'dropped' && run.isEcho(error)) return undefined;
    const child = this.#newChild(undefined);
    if (!this.#isPipeline) settleThrown(run, this.#stage, child, error);
    else this.#innerRunStopped(child, error as Partial<PipelineError>);
    return child;
  }

  protected override finished(cutShort: boolean): void {
    const family = this.#family;
    if (cutShort) this.run.cancel(family ? this.#child(undefined) : this.parent);
    else if (this.#children === 0 && !family) this.run.skip(this.parent, this.#stage);
  }

  /** A source that fails is the parent's failure. What else stops a run stops this one too. */
  #innerRunStopped(child: Item, error: Partial<PipelineError>): void {
    const { run } = this;
    const { reason, cause = error, suppressedErrors = [] } = error;
    if ((reason === 'source' || reason === 'cleanup') && !isServiceError(cause)) {
      child.earlierErrors = suppressedErrors.length > 0 ? suppressedErrors : undefined;
      return settleFailed(run, this.#stage, child, cause);
    }
    run.halt({ reason: 'defect', cause, detail: `in the pipeline of ${this.#stage.name}, at index ${child.index}` });
    for (const other of suppressedErrors) run.keepError(other);
    run.cancel(child);
  }

  #newChild(value: unknown): Item {
    const child = this.#child(value);
    const family = this.#family;
    if (family) {
      child.place = this.#children;
      family.pending++;
    } else this.run.follower?.began?.(child);
    this.#children++;
    return child;
  }

  #child(value: unknown): Item {
    const { input, index, origin, at } = this.parent;
    const child = new Item(value, input, index, this.passed, origin);
    child.signals = this.#signals;
    if (at) child.at = at;
    if (this.#family) child.family = this.#family;
    return child;
  }
}
