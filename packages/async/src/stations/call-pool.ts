import type { Item } from '@keepgoing/streams/internal';
import type { Host } from '../calls/caller.ts';
import { OnceCaller } from '../calls/once.ts';
import { Slot } from '../calls/slot.ts';
import { StageCaller } from '../calls/stage-caller.ts';
import { Window } from './window.ts';

/** How many items, or batches, may be read past a full window when the gate needs untried ones. */
const MOST_AHEAD = 1000;

/** A stage with several calls under way at once. Its gate says how many. */
export class CallPool extends Window implements Host {
  protected readonly caller = new (this.settings.once ? OnceCaller : StageCaller)(this.run, this.stage, this);
  /** Promises settle in any order, which would upset that of a key or a batch. */
  readonly takesPromises = this.settings.serviceKey === undefined && this.stage.kind !== 'mapBatch';
  readonly #freeSlots: Slot[] = [];
  #awaiting = 0;

  readonly #resolved = (item: Item, slot: Slot): void => {
    this.#awaiting--;
    this.#freeSlots.push(slot);
    this.start(item);
    this.moveOn();
  };

  expectsMore(): boolean {
    return this.#awaiting > 0 || (!this.inputEnded && !this.run.follower?.pushes && !this.overflows(MOST_AHEAD));
  }

  protected override isFull(): boolean {
    return this.overflows(0) && (this.overflows(MOST_AHEAD) || !this.caller.gate.needsUntried?.());
  }

  /** Whether it holds its window and `more` items, or batches. */
  protected overflows(more: number): boolean {
    const { window, size } = this.settings;
    return this.held >= (more === 0 ? window : window + more * size);
  }

  protected canStart(): boolean {
    return this.caller.gate.hasRoom() && this.#awaiting < this.settings.concurrency;
  }

  protected start(item: Item): void {
    if (item.state === 'promised') this.#await(item);
    else if (this.caller.admit(item)) this.caller.call([item]);
    else this.finish(item);
  }

  #await(item: Item): void {
    const slot = this.#freeSlots.pop() ?? new Slot(this.run, this.#resolved);
    this.#awaiting++;
    if (slot.resolve(item)) this.#resolved(item, slot);
  }
}
