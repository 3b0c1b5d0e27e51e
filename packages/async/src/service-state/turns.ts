import { Queue } from '@keepgoing/streams/internal';

/** `wake` has it look again, later and in its own async context. */
type Waiter = { wake(): void; isQueued?: boolean };

/** The runs that want to start a call take turns. Only the one whose turn it is gets woken, however many wait. */
export class Turns {
  readonly #queue = new Queue<Waiter>();
  #holder: Waiter | undefined;

  /** Says whether it is the turn of `waiter`. If not, it is woken when it is. */
  claim(waiter: Waiter): boolean {
    if ((this.#holder ??= waiter) === waiter) return true;
    if (!waiter.isQueued) this.#queue.push(waiter);
    waiter.isQueued = true;
    return false;
  }

  pass(waiter: Waiter): void {
    if (this.#holder !== waiter) return;
    this.#holder = this.#queue.shift();
    if (this.#holder) this.#holder.isQueued = false;
    this.changedBy(waiter);
  }

  /** What `waiter` did may have made room for another. */
  changedBy(waiter: Waiter): void {
    if (this.#holder !== waiter) this.#holder?.wake();
  }
}
