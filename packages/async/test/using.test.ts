import { from } from '@keepgoing/streams';
import { expect, test } from 'vitest';
import { fromAsync } from '../src/index.ts';

function texts() {
  const state = { closed: false };
  function* source() {
    try {
      yield* ['1', 'x', '3', '4'];
    } finally {
      state.closed = true;
    }
  }
  return { state, source: source() };
}

test('using closes the source, and throws what a break would', () => {
  const { state, source } = texts();
  expect(() => {
    using values = from(source).map(BigInt).values<Disposable>();
    expect([values.next().value, values.next().value, state.closed]).toEqual([1n, 3n, false]);
  }).toThrow('1 failed');
  expect(state.closed).toBe(true);
});

test('await using does the same', async () => {
  const { state, source } = texts();
  const read = async () => {
    await using values = fromAsync(source).map(BigInt).values<AsyncDisposable>();
    expect([(await values.next()).value, (await values.next()).value]).toEqual([1n, 3n]);
  };
  await expect(read()).rejects.toThrow('1 failed');
  expect(state.closed).toBe(true);
});

test('an error that the loop has thrown is not thrown again', async () => {
  using values = from(['x']).map(BigInt).values<Disposable>();
  await using later = fromAsync(['x']).map(BigInt).values<AsyncDisposable>();
  expect(() => values.next()).toThrow('1 failed');
  await expect(later.next()).rejects.toThrow('1 failed');
});
