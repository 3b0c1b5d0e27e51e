import { err, ok } from '@keepgoing/core';
import { describe, expect, test, vi } from 'vitest';
import { fromAsync, mapAll, mapConcurrent } from '../src/index.ts';
import { counter, counts, errorOf, gather } from './both.ts';
import { sleep, tick, until, useFakeClock } from './clock.ts';
import { raise, range } from '../../../test/values.ts';

useFakeClock();

/** A task that notes how many of it run at once. */
function gauge<T>(task: (n: number) => Promise<T>) {
  const tracked = async (n: number) => {
    tracked.peak = Math.max(tracked.peak, ++running);
    return task(n).finally(() => running--);
  };
  let running = 0;
  tracked.peak = 0;
  return tracked;
}

describe('concurrency', () => {
  test.each([0, 1, 7, Infinity, undefined])('never runs more than 5 at once, with a buffer of %s', async (buffer) => {
    const task = gauge((n) => sleep(1 + ((n * 7) % 13)).then(() => (n % 3 ? n : raise(new Error()))));
    const { values } = await until(fromAsync(range(60)).map(task, { concurrency: 5, buffer }).partition());
    expect(task.peak).toBe(5);
    expect(values).toEqual(range(60).filter((n) => n % 3));
  });

  test.each([1, 8])('a sync throw is the same as a rejection at concurrency %i', async (concurrency) => {
    const step = (n: number) => (n % 2 ? raise(new Error(`odd ${n}`)) : n);
    const run = (fn: (n: number) => unknown) => fromAsync(range(20)).map(fn, { concurrency }).partition();
    const outcome = await run(step);
    expect(outcome.summary).toMatchObject(counts(20, 10, 10));
    expect(await run(async (n) => step(n))).toEqual(outcome);
  });

  test('toArray throws one AggregateError with the values at concurrency 4', async () => {
    const run = fromAsync(['1', '2', '3', 'a', 'b', 'c']).map(async (text) => BigInt(text), { concurrency: 4 });
    const error = await errorOf(run.toArray());
    expect(error.values).toEqual([1n, 2n, 3n]);
    expect(error.failures).toMatchObject(['a', 'b', 'c'].map((input, i) => ({ input, index: i + 3 })));
  });

  test('behind a stalled item, later ones run until the buffer is full, then wait', async () => {
    const source = counter(100);
    const run = fromAsync(source)
      .map((n) => sleep(n ? 1 : 1000).then(() => n), { concurrency: 3, buffer: 5 })
      .toArray();
    await tick(999);
    expect(source.pulls).toBe(8);
    expect(await until(run)).toEqual(range(100));
  });

  test('a slow consumer holds the source back, at 8 × concurrency by default', async () => {
    const source = counter();
    const values = fromAsync(source).map(String, { concurrency: 2 }).values();
    await values.next();
    await tick(100);
    expect(source.pulls).toBe(1 + 2 + 16);
    await values.return!();
  });

  test('without a concurrent stage nothing is read ahead; a buffer alone does read ahead', async () => {
    const pullsAfterOne = async (buffer?: number) => {
      const source = counter();
      const values = fromAsync(source)
        .map(() => sleep(1), { buffer })
        .map(() => sleep(1))
        .values();
      await until(values.next());
      await tick(100);
      await until(values.return!());
      return source.pulls;
    };
    expect([await pullsAfterOne(), await pullsAfterOne(3)]).toEqual([1, 5]);
  });

  test('unordered items come as they finish, and failures still in source order', async () => {
    const run = fromAsync([300, 10, 20]).map((ms, { index }) => sleep(ms).then(() => index), {
      concurrency: 3,
      ordered: false,
    });
    expect(await until(gather(run.values()))).toEqual([1, 2, 0]);
    const { failures } = await until(run.map(() => err('no')).partition());
    expect(failures.map(({ index }) => index)).toEqual([0, 1, 2]);
  });

  test('every operator with a callback runs concurrently', async () => {
    const slow = <T>(value: T) => sleep(10).then(() => value);
    const all = { concurrency: Infinity };
    const run = fromAsync(range(50))
      .filter((n) => slow(n < 40), all)
      .tap(slow, all)
      .flatMap((n) => slow([n % 2 ? err(n) : ok(n)]), all)
      .mapError(slow, all)
      .recover(slow, all)
      .forEach(slow, { ...all, name: 'last', maxFailures: 0 });
    await until(run);
    expect(Date.now()).toBe(60);
  });

  test('calls of next() that overlap are answered in order', async () => {
    const values = fromAsync([20, 10])
      .map((ms) => sleep(ms).then(() => ms))
      .values();
    const steps = await until(Promise.all(range(4).map(() => values.next())));
    expect(steps.map(({ value }) => value)).toEqual([20, 10, undefined, undefined]);
  });

  test('5,000 concurrent stages need no stack', async () => {
    const long = range(5000).reduce(
      (pipeline) => pipeline.map((n) => n + 1, { concurrency: 2 }),
      fromAsync([0, 1]).map((n) => n),
    );
    expect(await long.toArray()).toEqual([5000, 5001]);
  });

  test('a thenable is awaited, and a value that throws when it is looked at fails its item', async () => {
    const trap = new Proxy({}, { get: (_, key) => (key === 'then' ? undefined : raise(new Error('trap'))) });
    const thenable = { then: (resolve: (n: number) => void) => resolve(7) };
    const outcome = await fromAsync([0, 1])
      .map((n) => (n ? Promise.resolve(trap) : thenable))
      .partition();
    expect(outcome).toMatchObject({ values: [7], failures: [{ error: { message: 'trap' } }] });
  });
});

describe('mapConcurrent and mapAll', () => {
  test('run 16 at once, and never idle behind a slow item', async () => {
    const task = gauge((n) => sleep(n ? 1 : 1000).then(() => n));
    expect((await until(mapConcurrent(range(2000), task))).values).toEqual(range(2000));
    expect([task.peak, Date.now()]).toEqual([16, 1000]);
  });

  test('take the options of the stage and of the run together', async () => {
    const task = gauge((n) => sleep(1).then(() => (n === 3 ? err('three') : n)));
    const onFailure = vi.fn();
    const error = await errorOf(until(mapAll(range(5), task, { concurrency: 2, name: 'load', onFailure })));
    expect(error).toMatchObject({ values: [0, 1, 2, 4], failures: [{ stage: 'load' }] });
    expect([task.peak, onFailure.mock.calls.length]).toEqual([2, 1]);
    expect(await mapAll([1, 2], (n) => n * 2, { concurrency: undefined })).toEqual([2, 4]);
  });
});

describe('a wrong option throws at the call', () => {
  const map = (options: object) => () => fromAsync([1]).map(String, options);
  test.each<[() => unknown, ErrorConstructor, RegExp]>([
    [map({ concurrency: 0 }), RangeError, /^concurrency must be a whole number from 1, or Infinity; received 0$/],
    [map({ concurrency: '4' }), TypeError, /^concurrency .*received "4"/],
    [map({ ordered: 'no' }), TypeError, /^ordered/],
    [map({ buffer: -1 }), RangeError, /^buffer/],
    [map({ timeout: 0 }), RangeError, /^timeout/],
    [map({ timeout: 2 ** 31 }), RangeError, /^timeout/],
    [map({ retry: true }), TypeError, /^retry/],
    [map({ retry: null }), TypeError, /^retry/],
    [map({ retry: { delay: 5 } }), TypeError, /^retries .*received undefined/],
    [map({ retry: { retries: 1, factor: 0.5 } }), RangeError, /^factor/],
    [map({ retry: { retries: 1, delay: -1 } }), RangeError, /^delay/],
    [map({ rateLimit: { limit: 1 } }), TypeError, /^interval/],
    [map({ rateLimit: { limit: 0, interval: 1 } }), RangeError, /^limit/],
    [map({ maxFailures: 0 }), TypeError, /^unknown option maxFailures/],
    [() => fromAsync([1]).mapBatch(() => [], undefined as never), TypeError, /^size/],
    [() => fromAsync([1]).drain({ gracePeriod: -1 }), RangeError, /^gracePeriod/],
    [() => mapConcurrent([1], String, { concurrency: 0 }), RangeError, /^concurrency/],
    [() => mapAll([1], String, { concurency: 2 } as never), TypeError, /^unknown option concurency/],
    [() => mapAll(Promise.resolve([]) as never, String), TypeError, /^source/],
  ])('%#: %s', (call, Kind, message) => {
    expect(call).toThrow(Kind);
    expect(call).toThrow(message);
  });
});
