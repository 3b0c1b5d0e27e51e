import type { Item } from '@keepgoing/streams/internal';
import { startTimer, type Timer } from '../policies/timer.ts';
import { CallPool } from './call-pool.ts';

/** The `mapBatch` stage: it gathers values into batches, while failures only keep their place in the order. */
export class Batcher extends CallPool {
  #batch: Item[] = [];
  #cost = 0;
  /** The cost of each item that it has sent and still holds, and their sum. Kept only where a cost can close a batch. */
  readonly #sent = new Map<Item, number>();
  #sentCost = 0;
  #timer: Timer;
  #overdue = false;

  override end(): void {
    super.end();
    this.#sendIfDue();
  }

  override take(): Item | undefined {
    const item = super.take();
    if (item && this.#sent.size > 0) this.#forget(item);
    if (item) this.#sendIfDue();
    return item;
  }

  override waitingItems(): Item[] {
    return [...super.waitingItems(), ...this.#batch];
  }

  override moveOn(): void {
    // What is settled goes first, since it may stop the run.
    super.moveOn();
    if (this.#sendIfDue()) super.moveOn();
  }

  override expectsMore(): boolean {
    return (this.#batch.length > 0 && !this.isFull()) || super.expectsMore();
  }

  /** Batches that their cost has closed fill the window too, though they have fewer items than `size`. */
  protected override overflows(more: number): boolean {
    const mostCost = (this.settings.batches + more - 1) * this.caller.maxCost;
    return super.overflows(more) || (this.#sent.size > 0 && this.#sentCost > mostCost);
  }

  protected override canStart(): boolean {
    return this.#batch.length < this.settings.size;
  }

  protected override start(item: Item): void {
    if (this.caller.admit(item)) this.#add(item);
    else this.finish(item);
    this.#sendIfDue();
  }

  #add(item: Item): void {
    const { cost = 1 } = item;
    if (this.#cost + cost > this.caller.maxCost) this.#send();
    this.#cost += cost;
    if (this.#batch.push(item) > 1) return;
    this.#timer = startTimer(this.settings.maxWait, () => {
      this.#overdue = true;
      this.moveOn();
    });
  }

  #sendIfDue(): boolean {
    const first = this.#batch[0];
    if (!first || !(this.caller.gate.hasRoom() || this.caller.isStopped())) return false;
    // With the window full of failures that wait behind this batch, it can grow no more.
    const isStuck = this.settings.ordered && this.isFull() && first.turn === this.queue.head;
    const isDue = !this.canStart() || this.#overdue || this.inputEnded || isStuck;
    if (isDue) this.#send();
    return isDue;
  }

  #send(): void {
    const batch = this.#batch;
    clearTimeout(this.#timer);
    this.#overdue = false;
    if (this.caller.maxCost < Infinity) {
      for (const item of batch) this.#sent.set(item, item.cost ?? 1);
      this.#sentCost += this.#cost;
    }
    this.#batch = [];
    this.#cost = 0;
    this.caller.call(batch);
  }

  #forget(item: Item): void {
    if (this.overflows(0)) this.run.scheduler.wake(this.inlet);
    this.#sentCost -= this.#sent.get(item) ?? 0;
    this.#sent.delete(item);
  }
}
