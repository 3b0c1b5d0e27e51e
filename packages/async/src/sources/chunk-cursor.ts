import { addSuppressed, err, isThenable, ok, type Result, wrongArgument } from '@keepgoing/core/internal';
import { type Cursor, END, openCursor, type Origin, WAIT } from '@keepgoing/streams/internal';
import type { AsyncRun } from '../run/async-run.ts';
import type { Runner } from '../run/scheduler.ts';
import { silence } from './silence.ts';
import { isAsyncSource, openAnyCursor } from './source.ts';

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
  readonly #keepsRest: () => boolean;
  #items: readonly unknown[] = [];
  #indexes: readonly number[] | undefined;
  #offset = 0;
  #firstIndex: number;
  #dropsRest = false;

  /** `keepsRest` says whether the chunk in hand is still handed out after `close`, so that the run accounts for it. */
  constructor(chunks: Cursor, firstIndex: number, keepsRest: () => boolean) {
    this.#keepsRest = keepsRest;
    this.#chunks = chunks;
    this.#firstIndex = firstIndex;
  }

  get index(): number | undefined {
    return this.#indexes?.[this.#offset - 1];
  }

  read(): unknown {
    while (this.#offset >= this.#items.length) {
      const next = this.#chunks.read();
      if (next === END || next === WAIT) return next;
      if (!this.#dropsRest) this.#begin(next as Chunk);
    }
    return this.#items[this.#offset++];
  }

  hasGrown(lastChance: boolean): boolean {
    return this.#chunks.hasGrown?.(lastChance) === true;
  }

  close(): boolean {
    this.#dropsRest = !this.#keepsRest();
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

/** Reads the arrays of a source as chunks. It waits for each promise of a sync one, whose rejection is the source's error. */
export function batchesOf(run: AsyncRun, lane: Runner, source: unknown): Cursor {
  let settled: Result<unknown, unknown> | undefined;
  let state: 'idle' | 'pending' | 'closed' = 'idle';
  const keepUnlessEcho = (error: unknown): void => {
    if (settled?.ok === false) settled = err(addSuppressed(settled.error, error));
    else run.keepUnlessEcho(error);
  };
  const isAsync = isAsyncSource(source);
  const entries = isAsync ? openAnyCursor(run, lane, source) : openCursor({ keepUnlessEcho }, source);
  const close = (): boolean => {
    if (state === 'closed') return false;
    state = 'closed';
    return entries.close();
  };
  const settle = (result: Result<unknown, unknown>): void => {
    if (state === 'closed') return;
    [state, settled] = ['idle', result];
    if (!result.ok) close();
    run.scheduler.resume(lane);
  };
  const read = (): unknown => {
    if (state === 'pending') return WAIT;
    const result = settled;
    settled = undefined;
    const entry = result ? result.getOrThrow() : entries.read();
    if (entry === END || entry === WAIT) return entry;
    if (isAsync || !isThenable(entry))
      return Array.isArray(entry) ? { items: silence(entry) } : wrongArgument('each batch', 'an array', entry);
    state = 'pending';
    void Promise.resolve(entry).then(ok, err).then(settle);
    return WAIT;
  };
  return { read, close, hasGrown: (lastChance) => entries.hasGrown?.(lastChance) === true };
}
