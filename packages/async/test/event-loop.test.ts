import { getEventListeners } from 'node:events';
import { err } from '@keepgoing/core';
import { expect, test, vi } from 'vitest';
import { fromAsync, fromBatches, mapConcurrent } from '../src/index.ts';
import { counter, errorOf } from './both.ts';
import { range } from '../../../test/values.ts';

async function* endless<T>(value: T) {
  for (;;) yield value;
}

test.each([
  ['sync callbacks', () => fromAsync(counter()).map(String)],
  ['skipped items', () => fromAsync(counter()).filter(() => false)],
  ['resolved promises', () => fromAsync(endless(1)).map(async (n) => n, { concurrency: 4 })],
  ['endless children', () => fromAsync([1]).flatMap(() => counter())],
  ['empty batches', () => fromBatches(endless([]))],
  ['retries without a delay', () => fromAsync([1]).map(() => err('no'), { retry: { retries: Infinity, delay: 0 } })],
])('an endless run of %s still lets AbortSignal.timeout fire', async (_, pipeline) => {
  const error = await errorOf(pipeline().drain({ signal: AbortSignal.timeout(25) }));
  expect(error).toMatchObject({ name: 'AbortError', cause: { name: 'TimeoutError' } });
});

test('1,000 runs share one listener on a signal and leave none, and nothing warns', async () => {
  const onWarning = vi.fn();
  process.on('warning', onWarning);
  const { signal } = new AbortController();
  const listen = async (_: number, context: { signal: AbortSignal }) => {
    context.signal.addEventListener('abort', onWarning);
    await new Promise(setImmediate);
  };
  const runs = range(1000).map((n) => mapConcurrent(range(n ? 1 : 100), listen, { signal, concurrency: 100 }));
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  await Promise.all(runs);
  await new Promise(setImmediate);
  process.off('warning', onWarning);
  expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  expect(onWarning).not.toHaveBeenCalled();
});

test('an abort stops every run on the signal, also after others have ended', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const runs = range(3).map(() => errorOf(fromAsync(counter()).drain({ signal })));
  await fromAsync([1]).drain({ signal });
  controller.abort();
  expect((await Promise.all(runs)).map(({ reason }) => reason)).toEqual(['aborted', 'aborted', 'aborted']);
});
