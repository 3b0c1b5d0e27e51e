import { getEventListeners } from 'node:events';
import { err } from '@keepgoing/core';
import { from, interval, toArray } from 'ix/asynciterable';
import { take, tap, withAbort } from 'ix/asynciterable/operators';
import { expect, test, vi } from 'vitest';
import { abortAt, sleep, tick, until, useFakeClock } from '../../../async/test/clock.ts';
import type { AsyncContext } from '@keepgoing/async';
import { collectErrors, partitionResults, tryMap } from './asynciterable.ts';

useFakeClock();

// A wait that is not aborted leaves its timer behind, which fails the test.
const wait = (ms: number, { signal }: AsyncContext) => (ms < 0 ? err('negative') : sleep(ms, signal).then(() => ms));
const waits = from([5, -1, 500, 600]).pipe(tryMap(wait, { concurrency: 4 }));

test('tryMap takes the options of an async stage', async () => {
  const options = { concurrency: 3, ordered: false, timeout: 50, retry: { retries: 1, delay: 0 } };
  const { values, failures } = await until(partitionResults(from([500, 20, 10]).pipe(tryMap(wait, options))));
  expect(values).toEqual([10, 20]);
  expect(failures).toMatchObject([{ input: 500, attempts: 2, error: { name: 'TimeoutError' } }]);
});

test.each<[string, (signal: AbortSignal) => Promise<unknown>]>([
  ['withAbort after tryMap', (signal) => toArray(waits.pipe(withAbort(signal)))],
  ['withAbort after collectErrors', (signal) => toArray(waits.pipe(collectErrors(), withAbort(signal)))],
  ["the signal of ix's terminal", (signal) => toArray(waits.pipe(collectErrors(), take(9)), signal)],
  ["the signal of ix's forEach", (signal) => waits.forEach(() => undefined, undefined, signal)],
  ['the option of partitionResults', (signal) => partitionResults(waits, { signal })],
  ['the option of collectErrors', (signal) => toArray(waits.pipe(collectErrors({ signal })))],
  ['the first of two', (signal) => toArray(waits.pipe(collectErrors({ signal })), new AbortController().signal)],
  [
    'the second of two',
    (signal) => toArray(waits.pipe(collectErrors({ signal: new AbortController().signal })), signal),
  ],
])('%s aborts the callbacks, and everything is accounted for', async (_, run) => {
  const signal = abortAt(10, 'enough');
  await expect(until(run(signal))).rejects.toMatchObject({
    name: 'AbortError',
    cause: 'enough',
    errors: ['negative'],
    unfinished: [500, 600],
  });
  expect(getEventListeners(signal, 'abort').length).toBe(0);
});

test('a withAbort between two of our operators is an abort, with the earlier run as its cause', async () => {
  await expect(until(partitionResults(waits.pipe(withAbort(abortAt(10)))))).rejects.toMatchObject({
    name: 'AbortError',
    reason: 'aborted',
    values: [5],
    errors: ['negative'],
    cause: { unfinished: [500, 600] },
  });
});

test('a withAbort before tryMap is an abort', async () => {
  const values = interval(4).pipe(withAbort(abortAt(10)), tryMap(String), collectErrors());
  await expect(until(toArray(values))).rejects.toMatchObject({ name: 'AbortError', summary: { succeeded: 2 } });
});

test('an abort reaches a source of ix that is waiting', async () => {
  const run = toArray(interval(1000).pipe(tryMap(String)), abortAt(10));
  await expect(until(run)).rejects.toMatchObject({ name: 'AbortError' });
});

test("an abort reaches the callbacks through ix's operators", async () => {
  const values = waits.pipe(
    tap(() => undefined),
    collectErrors(),
  );
  await expect(until(toArray(values, abortAt(10)))).rejects.toMatchObject({ name: 'AbortError', errors: ['negative'] });
});

test('a signal that is already aborted runs no callback', async () => {
  const fn = vi.fn();
  const run = toArray(from([1]).pipe(tryMap(fn), withAbort(AbortSignal.abort())));
  await expect(run).rejects.toMatchObject({ name: 'AbortError' });
  expect(fn).not.toHaveBeenCalled();
});

test('an abort waits for the callback of an earlier tryMap, up to the grace period', async () => {
  const values = from([30, 90]).pipe(
    tryMap((ms) => sleep(ms), { concurrency: 2 }),
    tryMap(String),
    collectErrors({ gracePeriod: 50 }),
  );
  await expect(until(toArray(values, abortAt(10)))).rejects.toMatchObject({ unfinished: [30, 90] });
  expect(Date.now()).toBe(60);
  await tick(30);
});

test('return() aborts the callback that a next() waits for', async () => {
  const iterator = from([500]).pipe(tryMap(wait), collectErrors())[Symbol.asyncIterator]();
  const next = iterator.next();
  await tick(10);
  expect(await until(Promise.all([next, iterator.return!()]))).toMatchObject([{ done: true }, { done: true }]);
  expect(Date.now()).toBe(10);
});
