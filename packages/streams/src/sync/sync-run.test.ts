import { err } from '@keepgoing/core';
import { expect, test } from 'vitest';
import { from } from '../index.ts';

const rejecting = (() => Promise.reject(new Error('must not go unhandled'))) as () => never;

test('a promise from a callback is a defect that points to fromAsync', () => {
  expect(() => from([1]).map(rejecting).partition()).toThrow(
    expect.objectContaining({
      reason: 'defect',
      unfinished: [1],
      cause: new TypeError('map#1 returned a promise in a sync pipeline; use fromAsync instead of from'),
    }),
  );
});

test('so is a promise from a hook, or from an async schema', () => {
  expect(() => from([err('no')]).drain({ onFailure: rejecting })).toThrow(/onFailure returned a promise/);
  const schema = { '~standard': { validate: async (value: unknown) => ({ value }) } };
  expect(() => from([1]).validate(schema).drain()).toThrow(/validate#1 returned a promise/);
});

test('an async source is refused with a pointer to fromAsync', () => {
  async function* source() {
    yield 1;
  }
  expect(() => from(source() as never)).toThrow(/use fromAsync/);
});

test('the options of async stages are refused, not ignored', () => {
  expect(() => from([1]).map(String, { concurrency: 4 } as never)).toThrow(/^unknown option concurrency: 4/);
});
