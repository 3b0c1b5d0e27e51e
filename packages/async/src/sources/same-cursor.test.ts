import { expect, test } from 'vitest';
import { isSameCursor } from './same-cursor.ts';

class Opaque {
  readonly #id: number;
  constructor(id: number) {
    this.#id = id;
  }
  toString() {
    return String(this.#id);
  }
}

test.each([
  [{ at: new Date(5), id: 1 }, { at: new Date(5), id: 1 }, true],
  [{ at: new Date(5), id: 1 }, { at: new Date(6), id: 1 }, false],
  [{}, {}, true],
  [[], [], true],
  [[1], [1, 2], false],
  [new Opaque(1), new Opaque(2), false],
])('%o and %o: %s', (a, b, isSame) => {
  expect(isSameCursor(a, b)).toBe(isSame);
});
