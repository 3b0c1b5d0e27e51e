import { type Cursor, END, type Origin, WAIT } from '@keepgoing/streams/internal';

/** Items that arrived together. */
export interface Chunk {
  readonly items: readonly unknown[];
  /** The items' indexes, ascending, for a source that leaves gaps. Either every chunk has them or none. */
  readonly indexes?: readonly number[];
  /** Where the item at `offset` came from. Asked only for one that fails. */
  originOf?(offset: number): { location: { file: string; line: number }; raw: string };
}

/** Reads the items of chunks one by one, and waits only between chunks. */
export class ChunkCursor implements Cursor {
  origin: Origin | undefined;
  readonly #chunks: Cursor;
  readonly #toChunk: (value: unknown) => Chunk;
  readonly #keepsRest: (() => boolean) | undefined;
  #items: readonly unknown[] = [];
  #indexes: readonly number[] | undefined;
  #offset = 0;
  #firstIndex: number;
  #dropsRest = false;

  /** `keepsRest` says whether the chunk in hand is still handed out after `close`, so that the run accounts for it. */
  constructor(chunks: Cursor, toChunk: (value: unknown) => Chunk, firstIndex: number, keepsRest?: () => boolean) {
    this.#keepsRest = keepsRest;
    this.#chunks = chunks;
    this.#toChunk = toChunk;
    this.#firstIndex = firstIndex;
  }

  get index(): number | undefined {
    return this.#indexes?.[this.#offset - 1];
  }

  read(): unknown {
    while (this.#offset >= this.#items.length) {
      const next = this.#chunks.read();
      if (next === END || next === WAIT) return next;
      const chunk = this.#toChunk(next);
      if (!this.#dropsRest) this.#begin(chunk);
    }
    return this.#items[this.#offset++];
  }

  hasGrown(lastChance: boolean): boolean {
    return this.#chunks.hasGrown?.(lastChance) === true;
  }

  close(): boolean {
    this.#dropsRest = !this.#keepsRest?.();
    if (this.#dropsRest) this.#items = [];
    return this.#chunks.close();
  }

  #begin(chunk: Chunk): void {
    const firstIndex = (this.#firstIndex += this.#offset);
    const originOf = chunk.originOf?.bind(chunk);
    const indexes = (this.#indexes = chunk.indexes);
    this.#items = chunk.items;
    this.#offset = 0;
    this.origin = originOf && ((index) => originOf(indexes ? indexes.indexOf(index) : index - firstIndex));
  }
}
