import { type Cursor, END } from './cursor.ts';

/** Reads a `Set` or a `Map`. Its iterator is dead once it has said `done`, so a second one, the scout, goes first. */
export class KeyedCursor implements Cursor {
  readonly #collection: Set<unknown> | Map<unknown, unknown>;
  readonly #iterator: Iterator<unknown>;
  #scout: Iterator<unknown> | undefined;
  #sizeAtEnd = 0;
  /** What `hasGrown` has read. */
  #held: IteratorResult<unknown> | undefined;

  constructor(collection: Set<unknown> | Map<unknown, unknown>) {
    this.#collection = collection;
    this.#iterator = collection[Symbol.iterator]();
    this.#scout = collection.keys();
  }

  read(): unknown {
    const held = this.#held;
    if (held && !held.done) {
      this.#held = undefined;
      return held.value;
    }
    if (this.#scout && !this.#scout.next().done) return this.#iterator.next().value;
    if (this.#scout) [this.#scout, this.#sizeAtEnd] = [undefined, this.#collection.size];
    // Each entry that the size has grown by is certain to be there.
    if (held || this.#collection.size <= this.#sizeAtEnd) return END;
    this.#sizeAtEnd++;
    return this.#iterator.next().value;
  }

  hasGrown(lastChance: boolean): boolean {
    const collection = this.#collection;
    if (collection.size > this.#sizeAtEnd || this.#held) return collection.size > this.#sizeAtEnd || !this.#held?.done;
    if (!lastChance) return false;
    // Entries were deleted, if the size hides new ones.
    const step = (this.#held = this.#iterator.next());
    this.#sizeAtEnd = collection.size;
    if (step.done) return false;
    const key: unknown = collection instanceof Map ? (step.value as unknown[])[0] : step.value;
    for (this.#scout = collection.keys(); !Object.is(this.#scout.next().value, key););
    return true;
  }

  close(): boolean {
    const hasMore = this.read() !== END;
    [this.#scout, this.#held] = [undefined, { done: true, value: undefined }];
    return hasMore;
  }
}
