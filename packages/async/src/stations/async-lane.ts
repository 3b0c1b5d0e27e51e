import { type Cursor, type Feed, type Item, Lane, type Stage } from '@keepgoing/streams/internal';
import type { Host } from '../calls/caller.ts';
import { Slot } from '../calls/slot.ts';
import { StageCaller } from '../calls/stage-caller.ts';
import type { AsyncStage } from '../policies/stage-options.ts';
import type { AsyncRun } from '../run/async-run.ts';
import { CallContext } from '../run/context.ts';
import type { Runner, Waiting } from '../run/scheduler.ts';
import { openAnyCursor } from '../sources/source.ts';

/** Where a lane puts its items. */
export interface Receiver {
  /** Asked before the lane starts on an item, so that it never has to hold one back. */
  hasRoom(): boolean;
  put(item: Item): void;
  /** No more items come. It is told again whenever its lane wakes. */
  end(): void;
  /** Takes `end` back, as the source has grown. A receiver without this cannot go on after its end. */
  reopen?(): void;
  /** Whether it awaits a source's promises itself, several at once. */
  readonly takesPromises?: boolean;
}

/** A stage that holds items, and so stands between two lanes. It wakes `inlet` for room and `outlet` for items. */
export interface Station extends Receiver, Feed {
  readonly stage: Stage;
  inlet: AsyncLane;
  /** The items that wait in it. */
  waitingItems(): readonly Item[];
}

/** A lane that can wait: for a call, for its feed, or for room where its items go. */
export class AsyncLane extends Lane<AsyncRun> implements Runner, Host {
  awake = false;
  below: Runner | undefined;
  /** Where its items go, if it has no stage. A station then moves items through it without its step. */
  readonly straightTo: Receiver | undefined;
  readonly #receiver: Receiver;
  /** Most lanes beside a station have no stage, and need none. */
  #ownSlot: Slot | undefined;
  /** For the stages that need a gate, by their position. */
  #callers: (StageCaller | undefined)[] | undefined;
  /** The item that is in a call, or has just come out of it. */
  #item: Item | undefined;
  #busy = false;

  constructor(run: AsyncRun, source: Feed, before: Station | undefined, after: Station | undefined) {
    super(run, before ?? source, after ? after.stage.position - 1 : run.stages.length);
    this.#receiver = after ?? run;
    if (after) after.inlet = this;
    const isBare = (before?.stage.position ?? 0) === this.end && before?.stage.kind !== 'flatMap';
    this.straightTo = isBare ? this.#receiver : undefined;
    run.scheduler.runners.push(this);
  }

  override get ended(): boolean {
    return !this.#busy && super.ended;
  }

  step(): void {
    if (this.#busy) return;
    const resumed = this.#item;
    this.#item = undefined;
    const { run } = this;
    for (let item = resumed && this.walk(resumed) ? resumed : this.take(); item; item = this.take()) {
      run.expressContext = undefined;
      run.scheduler.wake(this);
      this.#receiver.put(item);
      if (!run.scheduler.goesOn(this)) return;
    }
    run.expressContext = undefined;
    if (this.ended && this.#receiver.hasRoom()) {
      // The end waits its turn like an item, so a consumer that leaves first never hears of a source that failed later.
      if (!run.readOn(!this.#receiver.reopen)) this.#receiver.end();
    }
  }

  /** The next item for a station that has room; or nothing, and then the lane sees to what follows. */
  pull(): Item | undefined {
    const { run, feed } = this;
    if (this.straightTo !== undefined && this.#item === undefined && run.scheduler.pacer.mayStep()) {
      const item = feed.take();
      if (item === undefined ? !feed.ended : item.state === 'value' && !run.isStopped(item.passed)) return item;
      this.#item = item;
    }
    run.scheduler.wake(this);
    return undefined;
  }

  /** The consumer wants items again. A lane that only passes on what a station has finished need not look before that. */
  resume(): void {
    if (this.straightTo === undefined || this.feed.isWorking?.() !== true) this.run.scheduler.resume(this);
  }

  offer(value: unknown, cursor: Waiting): boolean {
    const { run, current: feed } = this;
    if (!feed.isReading?.(cursor) || this.#item !== undefined || !this.mayPull() || !run.scheduler.hold()) return false;
    const item = feed.accept?.(value);
    const isThrough = item !== undefined && this.walk(item);
    run.expressContext = undefined;
    if (isThrough) this.#receiver.put(item);
    const mayReadOn = run.scheduler.isIdle && feed === this.current && feed.isReading(cursor);
    // A full receiver wakes it for room.
    if (!mayReadOn || (!this.#busy && this.#receiver.hasRoom() && !cursor.request())) run.scheduler.wakeLast(this);
    run.scheduler.release();
    return true;
  }

  waitingItems(): Item[] {
    return [this.#item ?? [], this.children[0]?.parent ?? []].flat();
  }

  settle(stage: AsyncStage, item: Item, returned: unknown): boolean {
    return this.#slot.settle(stage, item, returned) || this.#waitFor(item);
  }

  contextFor(index: number, input: unknown): CallContext {
    return (this.run.expressContext = new CallContext(index, 1, input));
  }

  mayPull(): boolean {
    return !this.#busy && this.#receiver.hasRoom() && this.run.scheduler.pacer.mayStep();
  }

  finish(): void {
    this.#busy = false;
  }

  moveOn(): void {
    this.run.scheduler.resume(this);
  }

  passOn(): void {
    this.finish();
    this.moveOn();
  }

  protected call(stage: AsyncStage, item: Item): boolean {
    if (!stage.settings.guarded) return this.#slot.call(stage, item) || this.#waitFor(item);
    const caller = ((this.#callers ??= [])[stage.position] ??= new StageCaller(this.run, stage, this));
    if (!caller.admit(item)) return true;
    this.#waitFor(item);
    caller.call([item]);
    return false;
  }

  protected override passesPromise(item: Item): boolean {
    if (item.passed === this.end && this.#receiver.takesPromises) return true;
    return !this.#slot.resolve(item) && this.#waitFor(item);
  }

  open(iterable: unknown, stage: Stage): Cursor {
    return openAnyCursor(this.run, this, iterable, stage);
  }

  get #slot(): Slot {
    return (this.#ownSlot ??= new Slot(this.run, () => this.passOn()));
  }

  #waitFor(item: Item): false {
    this.#item = item;
    this.#busy = true;
    return false;
  }
}
