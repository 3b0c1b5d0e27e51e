import { err, ok, rethrow } from '@keepgoing/core';
import { describe, expect, test, vi } from 'vitest';
import { fromAsync } from '../src/index.ts';
import { counter, counts, errorOf } from './both.ts';
import { abortAt, never, sleep, tick, until, useFakeClock } from './clock.ts';
import { raise, range } from '../../../test/values.ts';

useFakeClock();

const hundred = fromAsync(range(100));

describe('mapBatch', () => {
  test('fails 3 of 100 items on their own', async () => {
    const run = hundred.mapBatch((batch) => batch.map((n) => (n % 40 ? (n % 2 ? n : ok(n)) : err('bad'))), {
      size: 30,
    });
    const { values, failures } = await run.partition();
    expect(values).toEqual(range(100).filter((n) => n % 40));
    expect(failures).toMatchObject([0, 40, 80].map((index) => ({ index, input: index, stage: 'mapBatch#1' })));
  });

  test.each([
    [range(99), '99 results'],
    [{ rows: 100 }, '{"rows":100}'],
  ])('an answer of another shape fails every item, naming the mismatch, and is not run again', async (answer, text) => {
    const fn = vi.fn(() => answer as number[]);
    const { failures } = await hundred.mapBatch(fn, { size: 100, isolate: true, retry: 2 }).partition();
    expect([failures.length, fn.mock.calls.length]).toEqual([100, 1]);
    expect(failures[0]!.error.message).toContain(`a batch of 100 items was answered with ${text}`);
  });

  test('no answer passes the items on, whatever was done to the array', async () => {
    expect(await hundred.mapBatch((batch) => void batch.splice(0), { size: 7 }).toArray()).toEqual(range(100));
  });

  test('a throw or an err fails the whole batch and no other', async () => {
    const run = hundred.mapBatch(([n]) => (n === 0 ? raise('no') : n === 10 ? err('no') : ok()), { size: 10 });
    expect((await run.drain()).summary).toMatchObject(counts(100, 80, 20));
  });

  test('promises in the answer are awaited one by one', async () => {
    const each = (batch: number[]) => batch.map(async (n) => (n === 1 ? raise(new RangeError()) : n));
    const three = fromAsync(range(3));
    expect(await three.mapBatch(each, { size: 3 }).partition()).toMatchObject({ values: [0, 2], failures: [{}] });
    expect((await errorOf(three.mapBatch(rethrow(each), { size: 3 }).drain())).reason).toBe('defect');
  });

  test('earlier failures keep their place, and take no room in a batch', async () => {
    const batches: number[][] = [];
    const run = fromAsync([0, err(1), 2, err(3), 4, 5]).mapBatch((batch) => void batches.push(batch), { size: 3 });
    const seen = [];
    for await (const result of run.results()) seen.push(result.ok ? result.value : result.error.error);
    expect([seen, batches]).toEqual([range(6), [[0, 2, 4], [5]]]);
  });

  test('a batch starts early when the failures behind it fill the window', async () => {
    const source = counter();
    const run = fromAsync(source)
      .map((n) => (n ? err('no') : n))
      .mapBatch(() => undefined, { size: 5, buffer: 1 });
    expect(await run.take(1).toArray()).toEqual([0]);
    expect(source.pulls).toBe(10);
  });

  test('maxWait starts a batch that is not full', async () => {
    const starts: unknown[] = [];
    const run = fromAsync([1, 1, 100, 1, 1, 1])
      .map((ms, { index }) => sleep(ms).then(() => index))
      .mapBatch((batch) => void starts.push([Date.now(), batch]), { size: 3, maxWait: 20 });
    await until(run.drain());
    expect(starts).toEqual([
      [21, [0, 1]],
      [104, [2, 3, 4]],
      [105, [5]],
    ]);
  });

  test('concurrency, buffer and rateLimit count batches', async () => {
    const source = counter(200);
    const starts: number[] = [];
    const options = { size: 10, concurrency: 2, buffer: 1, rateLimit: { limit: 2, interval: 50 } };
    const fn = ([first]: number[]) => (starts.push(Date.now()), sleep(first ? 1 : 1000));
    const run = fromAsync(source).mapBatch(fn, options).toArray();
    await tick(999);
    expect([source.pulls, starts]).toEqual([30, [0, 0, 50]]);
    expect(await until(run)).toEqual(range(200));
  });

  test('unordered batches come as they finish', async () => {
    const run = fromAsync([30, 31, 10, 11]).mapBatch(([ms]) => sleep(ms!), { size: 2, concurrency: 2, ordered: false });
    expect(await until(run.toArray())).toEqual([10, 11, 30, 31]);
  });

  test('retry resends only the failed items', async () => {
    const batches: number[][] = [];
    const run = fromAsync([1, 2, 3, 4]).mapBatch(
      (batch, { attempt }) => (batches.push(batch), batch.map((n) => (n <= attempt ? n : err(attempt)))),
      { size: 4, retry: 2 },
    );
    const { values, failures } = await until(run.partition());
    expect(batches.map(String)).toEqual(['1,2,3,4', '2,3,4', '3,4']);
    expect(values).toEqual([1, 2, 3]);
    expect(failures).toMatchObject([{ input: 4, attempts: 3, error: 3, earlierErrors: [1, 2] }]);
  });

  test('a stop cancels the batch that runs and the one being gathered', async () => {
    const run = fromAsync(range(5))
      .tap((n, { signal }) => n === 4 && sleep(99, signal))
      .mapBatch((_, { signal }) => sleep(99, signal), { size: 3, maxWait: 5000 });
    const error = await errorOf(until(run.drain({ signal: abortAt(10) })));
    expect([error.unfinished, Date.now()]).toEqual([range(5), 10]);
  });
});

describe('isolate', () => {
  const poison = new Error('poison');
  const insert = (batch: number[]) => (batch.includes(37) ? raise(poison) : undefined);

  test('finds the one item that a batch of 64 throws for', async () => {
    const fn = vi.fn(insert);
    const { values, failures } = await fromAsync(range(64)).mapBatch(fn, { size: 64, isolate: true }).partition();
    expect(values).toEqual(range(64).filter((n) => n !== 37));
    expect(failures).toStrictEqual([{ error: poison, input: 37, index: 37, stage: 'mapBatch#1', attempts: 1 }]);
    expect(fn).toHaveBeenCalledTimes(13);
  });

  test('starts when the retries are spent, and does not retry the halves', async () => {
    const fn = vi.fn(insert);
    const { failures } = await until(fromAsync([36, 37]).mapBatch(fn, { size: 2, isolate: true, retry: 1 }).drain());
    expect(fn.mock.calls.map(([batch]) => String(batch))).toEqual(['36,37', '36,37', '36', '37']);
    expect(failures).toMatchObject([{ input: 37, attempts: 2 }]);
  });

  test('does not halve a batch that timed out, whose call may still be writing', async () => {
    const fn = vi.fn(never);
    const { failures } = await until(fromAsync(range(8)).mapBatch(fn, { size: 8, isolate: true, timeout: 10 }).drain());
    expect([failures.length, fn.mock.calls.length]).toEqual([8, 1]);
  });

  test('a stop on the way cancels the rest, and keeps the error of the batch', async () => {
    const run = fromAsync([1, 2, 37, 4]).mapBatch((batch) => sleep(10).then(() => insert(batch)), {
      size: 4,
      isolate: true,
    });
    const error = await errorOf(until(run.partition({ signal: abortAt(15) })));
    expect(error).toMatchObject({ values: [1, 2], unfinished: [37, 4], suppressedErrors: [poison] });
  });
});
