import { addSuppressed, isThenable, makeDisposable } from '@keepgoing/core/internal';
import type { Cursor } from '../cursors/cursor.ts';
import { openCursor } from '../cursors/open-cursor.ts';
import { ExpressFeed } from '../engine/express.ts';
import { type Feed, SourceFeed } from '../engine/feed.ts';
import type { Item } from '../engine/item.ts';
import { Lane } from '../engine/lane.ts';
import { conclude, Run } from '../engine/run.ts';
import { callStage, settleDefect, settleReturned, settleThrown } from '../engine/settle.ts';
import { addStage, type Context, listStages, type Stage } from '../engine/stage.ts';
import { collectItem, type Terminal } from '../engine/terminal.ts';
import { Through } from '../engine/through.ts';
import { checkOptions } from '../options/checks.ts';
import { RUN_CHECKS, type RunOptions } from '../options/run-options.ts';

/** The defect of a promise where none can be awaited. The promise is marked as handled: the run stops for it already. */
function strayPromise(from: string, promise: PromiseLike<unknown>): TypeError {
  Promise.resolve(promise).catch(() => undefined);
  return new TypeError(`${from} returned a promise in a sync pipeline; use fromAsync instead of from`);
}

/** A pipeline, as data. */
export interface SyncPlan {
  readonly source: Iterable<unknown>;
  readonly last: Stage | undefined;
}

/** A lane for each `through` stage and one for the rest, which its terminal pulls. */
export class SyncRun extends Run {
  readonly awaits = false;
  readonly #feed: SourceFeed;
  readonly #lane: SyncLane;

  constructor(plan: SyncPlan, terminal: Terminal, options: unknown = {}) {
    checkOptions(options, RUN_CHECKS);
    const { source, last } = plan;
    const stages = listStages(terminal.stage ? addStage(last, ...terminal.stage, undefined, undefined) : last);
    super(source, stages, terminal, options as RunOptions);
    this.plan = plan;
    const throughs = stages.filter((stage) => stage.kind === 'through');
    const Source = terminal.present || throughs.length > 0 ? SourceFeed : ExpressFeed;
    let feed: Feed = (this.#feed = new Source(this, () => openCursor(this, source)));
    for (const stage of throughs) feed = new SyncThrough(this, stage, new SyncLane(this, feed, stage.position - 1));
    this.#lane = new SyncLane(this, feed, stages.length);
  }

  /** The signal is looked at before each step. A listener would stay behind when a lazy terminal is dropped unfinished. */
  override isStopped(passed: number): boolean {
    const { signal } = this;
    if (signal !== undefined && signal.aborted && !this.isHalted)
      this.halt({ reason: 'aborted', cause: signal.reason });
    return passed < this.stoppedBefore;
  }

  /** Takes the rest of the items, and ends the run. */
  finish(): unknown {
    for (let item; (item = this.#lane.take());) if (this.arrive(item)) collectItem(this.terminal, item);
    this.#feed.refuseGrowth();
    this.reportProgress(0);
    return conclude(this);
  }

  iterate(): Generator {
    const generator = this.#items();
    // A generator that has not started skips its `finally`, and `return()` would leave the source open.
    generator.next();
    return makeDisposable(generator, 'dispose', () => void generator.return(undefined));
  }

  protected hookPromised(hook: string, promise: PromiseLike<unknown>): void {
    this.hookFailed(hook, strayPromise(hook, promise));
  }

  *#items(): Generator {
    const { strict, present } = this.terminal;
    let thrownIn: { error: unknown } | undefined;
    try {
      yield;
      for (let item; (item = this.#lane.take());)
        if (this.arrive(item) && !(item.failure && strict)) yield present?.(item);
    } catch (error) {
      thrownIn = { error };
      throw error;
    } finally {
      this.#leave(thrownIn);
    }
  }

  /** What the consumer has thrown in comes before the run's own error. */
  #leave(thrownIn: { error: unknown } | undefined): void {
    try {
      if (!this.#lane.ended) this.leave();
      this.finish();
    } catch (error) {
      throw thrownIn ? addSuppressed(thrownIn.error, error) : error;
    }
  }
}

class SyncLane extends Lane {
  settle(stage: Stage, item: Item, returned: unknown): boolean {
    if (isThenable(returned)) settleDefect(this.run, stage, item, strayPromise(stage.name, returned));
    else settleReturned(this.run, stage, item, returned);
    return true;
  }

  contextFor(index: number, input: unknown): Context & { input: unknown } {
    return { index, input };
  }

  mayPull(): boolean {
    return true;
  }

  protected call(stage: Stage, item: Item): boolean {
    try {
      this.settle(stage, item, callStage(stage, item, (item.context ??= this.contextFor(item.index, item.input))));
    } catch (thrown) {
      settleThrown(this.run, stage, item, thrown);
    }
    return true;
  }

  open(iterable: unknown, stage: Stage): Cursor {
    return openCursor(this.run, iterable, stage.name);
  }
}

/** The operator pulls as it likes, so failures wait here until it yields or ends. */
export class SyncThrough extends Through {
  ended = false;
  readonly #upstream: Feed;

  constructor(run: Run, stage: Stage, upstream: Feed) {
    super(run, stage);
    this.#upstream = upstream;
  }

  take(): Item | undefined {
    const { waiting } = this;
    if (waiting.size === 0 && !this.ended) {
      const item = this.takeOutput();
      if (item) waiting.push(item);
      // Being stopped, what lies before only closes its sources now.
      else Array.from(this.#values());
    }
    const next = waiting.shift();
    this.ended = !next;
    return next;
  }

  protected *input(): Generator {
    yield* this.#values();
    if (this.run.isStopped(this.stage.position)) throw this.run.abortReason;
  }

  *#values(): Generator {
    for (let item; (item = this.#upstream.take());) if (this.enters(item)) yield item.value;
  }
}
