// An entry of the log of versions: the rows of some keys in base64, a space, and the keys as JSON. Frozen.
import { forEachEntry, type Log } from '../store/log.ts';
import type { Key } from '../store/state.ts';
import { FLAGS, INDEX, KeyTable, VERSION, WORDS } from './key-table.ts';

/** What a row of the log says in its flags. */
export const FORGOTTEN = 0;
/** It is stored before the record runs, and holds once a checkpoint has passed its index. */
export const DONE = 1;
export const GONE = 2;
/** Flags that are not stored. A row that is `KNOWN` has been in the log, unlike one that was only looked up. */
export const [KNOWN, SEEN, REJECTED, COPIED] = [4, 8, 16, 32];

const ROW = 4 * WORDS;

const rowsOf = (entry: string): Buffer => Buffer.from(entry.slice(0, entry.indexOf(' ')), 'base64');
const keysOf = (entry: string): Key[] => JSON.parse(entry.slice(entry.indexOf(' '))) as Key[];
const wordAt = (rows: DataView, at: number, word: number): number => rows.getInt32(at + 4 * word, true);

/** The entry, but that it no longer counts the records from `checkpoint` on as done. */
function voided(entry: string, checkpoint: number): string {
  const rows = rowsOf(entry);
  for (let at = 0; at < rows.length; at += ROW)
    if (rows.readDoubleLE(at + 4 * INDEX) >= checkpoint) rows.writeInt32LE(FORGOTTEN, at + 4 * FLAGS);
  return rows.toString('base64') + entry.slice(entry.indexOf(' '));
}

/**
 * The version and the index with which each key last ran. A key is stored before its record runs, so that after a crash
 * it is known to have been touched, with whatever version.
 */
export class Versions extends KeyTable {
  /** No index from here on has been used. */
  next: number;
  /** For a record that had begun past the checkpoint: its index, by its row. The row holds its version. */
  readonly begun = new Map<number, number>();
  readonly #log: Log;
  readonly #checkpoint: number;
  readonly #notes: { key: Key; row: number; what: number; index: number }[] = [];
  #stored = 0;
  #isVoided = true;

  /** `expected` is about how many keys there are. */
  constructor(log: Log, checkpoint: number, expected = 0) {
    super(expected);
    this.#log = log;
    this.next = this.#checkpoint = checkpoint;
  }

  async load(): Promise<this> {
    await forEachEntry(this.#log, (entry) => this.#load(rowsOf(entry)));
    return this;
  }

  /** Of the keys that are known, how many have none of these flags. */
  countWithout(flags: number): number {
    let count = 0;
    for (let row = 0; row < this.end; row += WORDS) if (this.has(row, KNOWN) && !this.has(row, flags)) count++;
    return count;
  }

  /** Notes that the key is `DONE` with its version at `index`, `FORGOTTEN` or `GONE`. `save` must store it before that version changes. */
  note(key: Key, row: number, what: number, index = -1): void {
    this.#notes.push({ key, row, what, index });
    this.#stored++;
    this.#apply(row, what, index);
  }

  /** Stores what has been noted. Rows that a crash has left past the checkpoint must not come true when that moves on. */
  async save(): Promise<void> {
    if (!this.#isVoided) await this.#log.rewrite((entries) => entries.map((entry) => voided(entry, this.#checkpoint)));
    this.#isVoided = true;
    for (const entry of this.#take()) this.#log.append(entry);
    await this.#log.flush();
  }

  /** Stores that each of the keys is `FORGOTTEN` or `GONE`. */
  async saveAll(keys: readonly Key[], what: number): Promise<void> {
    for (const [i, key] of keys.entries()) {
      this.note(key, this.rowOf(key), what);
      if (i % 1000 === 999) await this.save();
    }
    await this.save();
  }

  /** The keys that are known, and were neither seen nor removed. */
  async missing(): Promise<Key[]> {
    const keys = new Map<number, Key>();
    await forEachEntry(this.#log, (entry) => {
      for (const key of keysOf(entry)) {
        const row = this.rowOf(key);
        if (!this.has(row, SEEN | GONE)) keys.set(row, key);
      }
    });
    return [...keys.values()];
  }

  /** Leaves one row for each key, once a fifth of the log is waste. All that was noted must lie below the checkpoint. */
  async compact(): Promise<void> {
    if (this.#stored <= 1.25 * this.countWithout(GONE)) return;
    await this.#log.rewrite((entries) => {
      for (const key of entries.flatMap(keysOf)) {
        const row = this.rowOf(key);
        if (this.has(row, COPIED | GONE)) continue;
        this.mark(row, COPIED);
        // The index of a forgotten key may be that of a reject.
        if (this.indexAt(row) >= 0) this.#notes.push({ key, row, what: DONE, index: this.indexAt(row) });
        if (!this.has(row, DONE)) this.#notes.push({ key, row, what: FORGOTTEN, index: -1 });
      }
      return this.#take();
    });
  }

  /** The entry of what has been noted, if there is anything. The hashes are those of the table. */
  #take(): string[] {
    const notes = this.#notes.splice(0);
    const rows = Buffer.alloc(notes.length * ROW);
    for (const [i, { row, what, index }] of notes.entries()) {
      for (let word = 0; word < FLAGS; word++) rows.writeInt32LE(this.words[row + word] as number, i * ROW + 4 * word);
      rows.writeInt32LE(what, i * ROW + 4 * FLAGS);
      rows.writeDoubleLE(index, i * ROW + 4 * INDEX);
    }
    return notes.length > 0 ? [`${rows.toString('base64')} ${JSON.stringify(notes.map(({ key }) => key))}`] : [];
  }

  #load({ buffer, byteOffset, length }: Buffer): void {
    const rows = new DataView(buffer, byteOffset, length);
    for (let at = 0; at < length; at += ROW) this.warm(wordAt(rows, at, 0));
    for (let at = 0; at < length; at += ROW) {
      const row = this.find(wordAt(rows, at, 0), wordAt(rows, at, 1), wordAt(rows, at, 2), true);
      const what = wordAt(rows, at, FLAGS);
      const index = rows.getFloat64(at + 4 * INDEX, true);
      const isPast = index >= this.#checkpoint;
      this.words[row + VERSION] = wordAt(rows, at, VERSION);
      this.words[row + VERSION + 1] = wordAt(rows, at, VERSION + 1);
      this.#apply(row, isPast ? FORGOTTEN : what, index);
      if (isPast) this.begun.set(row, index);
      if (isPast && what === DONE) this.#isVoided = false;
    }
    this.#stored += length / ROW;
  }

  #apply(row: number, what: number, index: number): void {
    this.words[row + FLAGS] = ((this.words[row + FLAGS] as number) & SEEN) | KNOWN | what;
    if (what !== FORGOTTEN) this.setIndex(row, index);
    if (index >= this.next) this.next = index + 1;
    if (this.begun.size > 0) this.begun.delete(row);
  }
}
