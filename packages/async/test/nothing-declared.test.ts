import { rethrow } from '@keepgoing/core';
import { from } from '@keepgoing/streams';
import { expect, test } from 'vitest';
import { fromAsync } from '../src/index.ts';

const parse = (text: unknown) => BigInt(String(text));
const advice = 'at index 0; rethrow declared nothing: try rethrow(fn, SyntaxError)): SyntaxError';

test('a run that a bare rethrow stops says how to declare the error', async () => {
  const texts = fromAsync(['x']);
  expect(() => from(['x']).map(rethrow(parse)).drain()).toThrow(advice);
  await expect(texts.map(rethrow(parse)).drain()).rejects.toThrow(advice);
  await expect(texts.map(rethrow(parse), { retry: 1 }).drain()).rejects.toThrow(advice);
});

test('with a class declared there is no such advice', () => {
  expect(() => from(['x']).map(rethrow(parse, RangeError)).drain()).toThrow('(in map#1, at index 0)');
});
