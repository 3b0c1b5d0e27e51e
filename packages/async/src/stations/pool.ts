import { type Item, needsCall } from '@keepgoing/streams/internal';
import { Slot } from '../calls/slot.ts';
import { Window } from './window.ts';

/** A stage with several calls under way at once. */
export class Pool extends Window {
  readonly takesPromises = true;
  readonly #freeSlots: Slot[] = [];
  #running = 0;

  readonly #settled = (item: Item, slot: Slot): void => {
    const { scheduler } = this.run;
    scheduler.wake(this.inlet);
    this.#advance(item, slot);
    scheduler.pump();
  };

  protected canStart(): boolean {
    return this.#running < this.settings.concurrency;
  }

  protected start(item: Item): void {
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
