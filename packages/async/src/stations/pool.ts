import { type Item, needsCall, Queue } from '@keepgoing/streams/internal';
import { Slot } from '../calls/slot.ts';
import { silence } from '../sources/silence.ts';
import { Window } from './window.ts';

/** A stage with several calls under way at once. */
export class Pool extends Window {
  readonly takesPromises = true;
  readonly #freeSlots: Slot[] = [];
  /** The items that were read while every slot was busy. */
  readonly #prefetched = new Queue<Item>();
  #running = 0;

  readonly #settled = (item: Item, slot: Slot): void => {
    const { scheduler } = this.run;
    scheduler.wake(this.inlet);
    this.#advance(item, slot);
    while (this.#prefetched.size > 0 && this.#running < this.settings.concurrency)
      this.#call(this.#prefetched.shift() as Item);
    scheduler.pump();
  };

  override waitingItems(): Item[] {
    return [...super.waitingItems(), ...this.#prefetched.entries()];
  }

  protected canStart(): boolean {
    return this.#running < this.settings.concurrency || this.#prefetched.size < this.settings.prefetch;
  }

  protected start(item: Item): void {
    const mustWait = this.#running >= this.settings.concurrency && this.settings.prefetch > 0;
    if (!mustWait) return this.#call(item);
    if (item.state === 'promised') silence([item.value]);
    this.#prefetched.push(item);
  }

  #call(item: Item): void {
    const slot = this.#freeSlots.pop() ?? new Slot(this.run, this.#settled);
    this.#running++;
    if (item.state !== 'promised' || slot.resolve(item)) this.#advance(item, slot);
  }

  #advance(item: Item, slot: Slot): void {
    const { stage } = this;
    if (item.passed < stage.position && needsCall(this.run, stage, item) && !slot.call(stage, item)) return;
    this.#running--;
    this.#freeSlots.push(slot);
    this.finish(item);
  }
}
