import { type Cursor, END } from './cursor.ts';

export class ArrayCursor implements Cursor {
  #values: readonly unknown[];
  #offset = 0;

  constructor(values: readonly unknown[]) {
    this.#values = values;
  }

  read(): unknown {
    return this.#offset < this.#values.length ? this.#values[this.#offset++] : END;
  }

  hasGrown(): boolean {
    return this.#offset < this.#values.length;
  }

  close(): boolean {
    const hasMore = this.hasGrown();
    this.#values = [];
    return hasMore;
  }
}
