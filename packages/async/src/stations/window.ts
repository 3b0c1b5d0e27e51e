import { type Budget, type Item, Queue } from '@keepgoing/streams/internal';
import type { AsyncStage, Settings } from '../policies/stage-options.ts';
import type { AsyncRun } from '../run/async-run.ts';
import type { AsyncLane, Receiver, Station } from './async-lane.ts';

/** What the stages that work on several items at once share: a bounded window, and passing items on in order. */
export abstract class Window implements Station {
  declare inlet: AsyncLane;
  declare outlet: AsyncLane;
  protected readonly run: AsyncRun;
  readonly stage: AsyncStage;
  protected readonly settings: Settings;
  /** The finished items. In an ordered stage the others have their places reserved. */
  protected readonly queue = new Queue<Item>(16);
  /** How many items it holds, finished or not. */
  protected held = 0;
  protected inputEnded = false;
  #latestWasValue = false;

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
    return (!this.isFull() && this.canStart()) || this.#takesAll();
  }

  #takesAll(): boolean {
    // A stopped stage calls nothing, and takes all that comes, so that the source is closed without delay.
    return this.run.isStopped(this.stage.position - 1) && this.stage.kind !== 'mapError';
  }

  put(item: Item): void {
    this.held++;
    this.run.budget?.hold(item);
    if (this.settings.ordered) item.turn = this.queue.reserve();
    else this.#noteOvertaking(item);
    this.start(item);
  }

  #noteOvertaking(item: Item): void {
    if (item.failure && this.#latestWasValue) item.overtook = true;
    this.#latestWasValue = !item.failure;
  }

  end(): void {
    if (this.inputEnded) return;
    this.inputEnded = true;
    this.run.scheduler.wake(this.outlet);
  }

  reopen(): void {
    this.inputEnded = false;
  }

  take(): Item | undefined {
    const item = this.queue.shift();
    if (item) {
      if (this.held-- >= this.settings.window) this.run.scheduler.wake(this.inlet);
      this.run.budget?.release(item);
    }
    return item;
  }

  isWorking(): boolean {
    return !this.inputEnded && this.queue.first === undefined;
  }

  waitingItems(): Item[] {
    return this.queue.entries();
  }

  /** After `finish`: lets the lanes move, and takes in what there is room for. */
  moveOn(): void {
    const { scheduler } = this.run;
    if (scheduler.hold()) return this.#takeIn();
    scheduler.wakeLast(this.inlet);
    scheduler.pump();
  }

  /** `finish` and `moveOn` in one. An item whose turn it is goes straight on, where the lane has no stage. */
  passOn(item: Item): void {
    const { run, queue } = this;
    const receiver = this.outlet.straightTo;
    const isNext = this.settings.ordered ? item.turn === queue.head : queue.size === 0;
    const isPlain =
      (item.state === 'value' || item.state === 'failed') && run.budget === undefined && !run.isStopped(item.passed);
    if (!isNext || !isPlain || receiver === undefined || !this.#hasRoomFor(item, receiver) || !run.scheduler.hold()) {
      this.finish(item);
      return this.moveOn();
    }
    this.held--;
    const isNextFinished = queue.skip();
    receiver.put(item);
    if (isNextFinished || this.ended) run.scheduler.wake(this.outlet);
    this.#takeIn();
  }

  /** A consumer that is asked may look at the watermark, which must not pass the item. */
  #hasRoomFor({ index }: Item, receiver: Receiver): boolean {
    this.run.passing = index;
    const hasRoom = receiver.hasRoom();
    this.run.passing = -1;
    return hasRoom;
  }

  /** A lane that has been woken goes first, since it may stop the run. */
  #takeIn(): void {
    const { inlet } = this;
    const { scheduler } = this.run;
    while (scheduler.isIdle && !this.inputEnded && this.canStart() && !this.isFull()) {
      const item = inlet.pull();
      if (item === undefined) break;
      this.put(item);
    }
    if (!scheduler.isIdle) scheduler.wakeLast(inlet);
    // The call that has ended may have added to the source.
    else if (this.inputEnded) this.run.readOn(false);
    scheduler.release();
  }

  protected isFull(): boolean {
    return this.held >= this.settings.window;
  }

  finish(item: Item): void {
    const { run, queue } = this;
    if (this.settings.ordered) queue.set(item.turn, item);
    else item.turn = queue.push(item);
    if (item.turn === queue.head) run.scheduler.wake(this.outlet);
    if (run.budget !== undefined) this.#judge(item, run.budget);
  }

  #judge(item: Item, budget: Budget): void {
    const { run } = this;
    if (run.isCertainFailure(item)) budget.judge(item, this.#failedInRow(item, budget.maxInRow));
    else if (item.state === 'value' && item.passed >= run.lastForValues) budget.judge(item, 0);
  }

  /** Counts the item and the failures that will reach the terminal right before and after it. */
  #failedInRow({ turn }: Item, limit: number): number {
    if (limit === Infinity) return 1;
    const { queue } = this;
    const joinsPrevious = (place: number): boolean =>
      Boolean(queue.at(place - 1)?.failure && queue.at(place)?.failure && !queue.at(place)?.overtook);
    let [first, last] = [turn, turn];
    while (last - first < limit && joinsPrevious(first)) first--;
    while (last - first < limit && joinsPrevious(last + 1)) last++;
    return last - first + 1;
  }
}
