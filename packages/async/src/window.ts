import { type Item, Queue } from '@keepgoing/streams/internal';
import type { AsyncRun } from './async-run.ts';
import type { Runner } from './scheduler.ts';
import type { AsyncStage, Settings } from './stage-options.ts';
import type { Station } from './station.ts';

/** What the stages that work on several items at once share: a bounded window, and passing items on in order. */
export abstract class Window implements Station {
  declare inlet: Runner;
  declare outlet: Runner;
  protected readonly run: AsyncRun;
  protected readonly stage: AsyncStage;
  protected readonly settings: Settings;
  /** The finished items. In an ordered stage the others have their places reserved. */
  protected readonly queue = new Queue<Item>();
  /** How many items it holds, finished or not. */
  protected held = 0;
  protected inputEnded = false;

  constructor(run: AsyncRun, stage: AsyncStage) {
    this.run = run;
    this.stage = stage;
    this.settings = stage.settings;
  }

  /** Whether it can work on one more item. */
  protected abstract canStart(): boolean;
  /** Sees to it that `finish` is called for the item. */
  protected abstract start(item: Item): void;

  get ended(): boolean {
    return this.inputEnded && this.held === 0;
  }

  hasRoom(): boolean {
    if (this.held < this.settings.window && this.canStart()) return true;
    // A stopped stage calls nothing, and takes all that comes, so that the source is closed without delay.
    return this.run.isStopped(this.stage.position - 1) && this.stage.kind !== 'mapError';
  }

  put(item: Item): void {
    this.held++;
    if (this.settings.ordered) item.turn = this.queue.push(undefined);
    this.start(item);
  }

  end(): void {
    if (this.inputEnded) return;
    this.inputEnded = true;
    this.run.scheduler.wake(this.outlet);
  }

  take(): Item | undefined {
    const item = this.queue.shift();
    if (item) {
      if (this.held-- === this.settings.window) this.run.scheduler.wake(this.inlet);
      if (this.run.budget) this.#countValue(item, -1);
    }
    return item;
  }

  waitingItems(): Item[] {
    return this.queue.entries();
  }

  protected finish(item: Item): void {
    const { run, queue } = this;
    if (this.settings.ordered) queue.set(item.turn, item);
    else item.turn = queue.push(item);
    if (item.turn === queue.head) run.scheduler.wake(this.outlet);
    if (!run.budget) return;
    if (run.isCertainFailure(item)) run.budget.failed(item, this.#failedInRow(item, run.budget.maxInRow));
    else this.#countValue(item, 1);
  }

  #countValue({ state, passed }: Item, change: number): void {
    if (state === 'value' || state === 'parent') {
      this.run.budget?.valuesWaiting(change, state === 'value' && passed >= this.run.lastForValues);
    }
  }

  /** Counts the item and the failures that will reach the terminal right before and after it. */
  #failedInRow(item: Item, limit: number): number {
    let count = 1;
    for (const step of limit < Infinity ? [-1, 1] : []) {
      for (let turn = item.turn + step, next; count <= limit && (next = this.queue.at(turn)); turn += step) {
        if (!next.failure) break;
        count++;
      }
    }
    return count;
  }
}
