// A million keys in a Map would take most of a small heap, and longer to load than their records take to read.
import type { Key } from '../store/state.ts';

/** A row has three words for the hash of its key, two for that of its version, one for flags and two for an index. */
export const WORDS = 8;
export const [VERSION, FLAGS, INDEX] = [3, 5, 6];

function finish(lane: number, other: number): number {
  const mixed = Math.imul(lane ^ (lane >>> 16), 0x7feb352d) + other;
  return mixed ^ (mixed >>> 15);
}

const HASH = new Int32Array(3);

/** 96 bits that stand for `text`, until the next call. They guard against accidents, not forgery. Frozen. */
function hashOf(text: string): Int32Array {
  let a = text.length;
  let b = 0x9e3779b1 | 0;
  let c = 0x165667b1;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    a = Math.imul(a ^ code, 0x85ebca6b);
    b = Math.imul(b ^ code, 0xc2b2ae35);
    c = Math.imul(c ^ code, 0x27d4eb2f);
    a ^= a >>> 15;
    b ^= b >>> 13;
    c ^= c >>> 16;
  }
  HASH[0] = a = finish(a, c);
  HASH[1] = b = finish(b, a);
  HASH[2] = finish(c, b);
  return HASH;
}

/** Rows of numbers, found by the hash of a key. A row is named by the place of its first word. */
export class KeyTable {
  words: Int32Array;
  /** The place after the last row. */
  end = 0;
  #latest = -WORDS;
  #numbers: Float64Array;
  /** Each holds the number of a row, counted from 1. At most half are taken. */
  #slots: Int32Array;

  constructor(expected: number) {
    const room = 2 ** Math.ceil(Math.log2(Math.max(expected, 64)));
    this.words = new Int32Array(room * WORDS);
    this.#numbers = new Float64Array(this.words.buffer);
    this.#slots = new Int32Array(2 * room);
  }

  /** The row of a key. Without `mayAdd`, -1 if it has none. */
  rowOf(key: Key, mayAdd = true): number {
    const hash = hashOf(String(key));
    return this.find(hash[0] as number, hash[1] as number, hash[2] as number, mayAdd);
  }

  /** The row of that hash, which is added if it `mayAdd`; else -1. */
  find(a: number, b: number, c: number, mayAdd: boolean): number {
    const { words } = this;
    // A source mostly keeps its order, and the next row is in the processor's cache, where its slot is not.
    const guess = (this.#latest += WORDS);
    if (guess < this.end && words[guess] === a && words[guess + 1] === b && words[guess + 2] === c) return guess;
    const row = this.#search(a, b, c, mayAdd);
    this.#latest = Math.max(row, 0);
    return row;
  }

  /** Fetches the slot of a hash. Many such fetches in a row overlap, which those of `find` cannot. */
  warm(a: number): void {
    // It is stored, so that the compiler keeps the fetch.
    HASH[0] = this.#slots[a & (this.#slots.length - 1)] as number;
  }

  #search(a: number, b: number, c: number, mayAdd: boolean): number {
    const { words } = this;
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = a & mask;
    for (let taken; (taken = slots[slot] as number) !== 0; slot = (slot + 1) & mask) {
      const row = (taken - 1) * WORDS;
      if (words[row] === a && words[row + 1] === b && words[row + 2] === c) return row;
    }
    if (!mayAdd) return -1;
    const row = this.end;
    if (row === words.length) return this.#grown().#search(a, b, c, true);
    words[row] = a;
    words[row + 1] = b;
    words[row + 2] = c;
    this.setIndex(row, -1);
    slots[slot] = (this.end += WORDS) / WORDS;
    return row;
  }

  has(row: number, flag: number): boolean {
    return ((this.words[row + FLAGS] as number) & flag) !== 0;
  }

  mark(row: number, flag: number): void {
    this.words[row + FLAGS] = (this.words[row + FLAGS] as number) | flag;
  }

  isVersion(row: number, version: string): boolean {
    const hash = hashOf(version);
    return this.words[row + VERSION] === hash[0] && this.words[row + VERSION + 1] === hash[1];
  }

  setVersion(row: number, version: string): void {
    this.words.set(hashOf(version).subarray(0, 2), row + VERSION);
  }

  /** That of the key's latest outcome, or -1. */
  indexAt(row: number): number {
    return this.#numbers[(row + INDEX) / 2] as number;
  }

  setIndex(row: number, index: number): void {
    this.#numbers[(row + INDEX) / 2] = index;
  }

  #grown(): this {
    const words = new Int32Array(2 * this.words.length);
    words.set(this.words);
    const slots = new Int32Array(2 * this.#slots.length);
    for (let row = 0; row < this.end; row += WORDS) {
      let slot = (words[row] as number) & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = row / WORDS + 1;
    }
    [this.words, this.#numbers, this.#slots] = [words, new Float64Array(words.buffer), slots];
    return this;
  }
}
