import { ChildFeed, type Feed, type Item, Lane } from '@keepgoing/streams/internal';
import { Slot } from '../calls/slot.ts';
import { type Host, StageCaller } from '../calls/stage-caller.ts';
import type { AsyncStage } from '../policies/stage-options.ts';
import type { AsyncRun } from '../run/async-run.ts';
import { CallContext } from '../run/context.ts';
import type { Runner, Waiting } from '../run/scheduler.ts';
import { openAnyCursor } from '../sources/source.ts';
import type { Neighbour, Receiver } from './station.ts';

/** A lane that can wait: for a call, for its feed, or for room where its items go. */
export class AsyncLane extends Lane<AsyncRun> implements Neighbour, Host {
  awake = false;
  below: Runner | undefined;
  readonly straightTo: Receiver | undefined;
  readonly #receiver: Receiver;
  /** Most lanes beside a station have no stage, and need none. */
  #ownSlot: Slot | undefined;
  /** For the stages that need a gate, by their position. */
  #callers: (StageCaller | undefined)[] | undefined;
  /** The item that is in a call, or has just come out of it. */
  #item: Item | undefined;
  #busy = false;

  constructor(run: AsyncRun, feed: Feed, start: number, end: number, receiver: Receiver) {
    super(run, feed, end);
    this.#receiver = receiver;
    const hasChildren = start > 0 && run.stages[start - 1]?.kind === 'flatMap';
    this.straightTo = start === end && !hasChildren ? receiver : undefined;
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

  protected openChildren(parent: Item): ChildFeed {
    const { run } = this;
    return new ChildFeed(run, parent, (iterable, stage) => openAnyCursor(run, this, iterable, stage));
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
