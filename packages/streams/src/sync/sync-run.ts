import { isThenable } from '@keepgoing/core/internal';
import { openCursor } from '../cursors/open-cursor.ts';
import { ChildFeed } from '../engine/child-feed.ts';
import type { Item } from '../engine/item.ts';
import { Lane } from '../engine/lane.ts';
import { Run } from '../engine/run.ts';
import { callStage, settleDefect, settleReturned, settleThrown } from '../engine/settle.ts';
import type { Context, Stage } from '../engine/stage.ts';

/** The defect of a promise where none can be awaited. The promise is marked as handled: the run stops for it already. */
function strayPromise(from: string, promise: PromiseLike<unknown>): TypeError {
  Promise.resolve(promise).catch(() => undefined);
  return new TypeError(`${from} returned a promise in a sync pipeline; use fromAsync instead of from`);
}

export class SyncRun extends Run {
  readonly awaits = false;

  /** The signal is looked at before each step. A listener would stay behind when a lazy terminal is dropped unfinished. */
  override isStopped(passed: number): boolean {
    const { signal } = this.options;
    if (signal !== undefined && signal.aborted && !this.stopState.isHalted)
      this.halt({ reason: 'aborted', cause: signal.reason });
    return super.isStopped(passed);
  }

  protected hookPromised(hook: string, promise: PromiseLike<unknown>): void {
    this.hookFailed(hook, strayPromise(hook, promise));
  }
}

export class SyncLane extends Lane {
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

  protected openChildren(parent: Item): ChildFeed {
    return new ChildFeed(this.run, parent, (iterable, stage) => openCursor(this.run, iterable, stage.name));
  }
}
