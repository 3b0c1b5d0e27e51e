import { err, getSuppressed, rethrow } from '@keepgoing/core';
import { describe, expect, test, vi } from 'vitest';
import { type AsyncContext, fromAsync, mapConcurrent, type RetryOptions, TimeoutError } from '../src/index.ts';
import { counts, errorOf } from './both.ts';
import { abortAt, never, sleep, tick, until, useFakeClock } from './clock.ts';
import { raise, range } from '../../../test/values.ts';

useFakeClock();

/** When each attempt of an item that always fails begins. */
async function startsWith(retry: number | RetryOptions) {
  const began = Date.now();
  const starts: number[] = [];
  await until(mapConcurrent([1], () => err(starts.push(Date.now() - began)), { retry }));
  return starts;
}

describe('retry', () => {
  test('tries a throw or an err again, and keeps the errors of every attempt', async () => {
    const thrown = new Error('first');
    const task = (needs: number, { attempt }: AsyncContext) =>
      attempt === needs ? attempt : attempt === 1 ? raise(thrown) : err(`attempt ${attempt}`);
    const { values, failures } = await until(mapConcurrent([1, 3, 4], task, { retry: 2 }));
    expect(values).toEqual([1, 3]);
    expect(failures).toMatchObject([{ error: 'attempt 3', attempts: 3, earlierErrors: [thrown, 'attempt 2'] }]);
  });

  test('a later stage counts its own attempts', async () => {
    const run = fromAsync([1])
      .map((n, { attempt }) => (attempt > 1 ? n : err('once')), { retry: 1 })
      .map(() => err('later'));
    expect((await until(run.drain())).failures).toStrictEqual([
      { error: 'later', input: 1, index: 0, stage: 'map#2', attempts: 1 },
    ]);
  });

  test('backs off exponentially up to maxDelay, with jitter by default', async () => {
    expect(await startsWith({ retries: 4, delay: 10, factor: 3, maxDelay: 100, jitter: false })).toEqual([
      0, 10, 40, 130, 230,
    ]);
    const random = vi.spyOn(Math, 'random').mockReturnValue(0.5);
    expect(await startsWith(3)).toEqual([0, 75, 225, 525]);
    random.mockRestore();
    expect(await startsWith({ retries: 2, delay: 0 })).toEqual([0, 0, 0]);
    expect(await startsWith({ retries: 2, delay: 60_000, jitter: false })).toEqual([0, 60_000, 120_000]);
    expect(await startsWith(0)).toEqual([0]);
  });

  test('delay and when get the error and the attempt', async () => {
    expect(await startsWith({ retries: 2, delay: (error, attempt) => Number(error) * 50_000 + attempt })).toEqual([
      0, 50_001, 150_003,
    ]);
    expect(await startsWith({ retries: Infinity, delay: 0, when: (error) => error !== 3 })).toHaveLength(3);
  });

  test.each([
    [{ when: () => raise(new Error('bug')) }, 'bug'],
    [{ when: () => Promise.reject(new Error()) as never }, 'what when returns must be no promise'],
    [{ delay: () => '5' as never }, 'what delay returns must be a number'],
  ])('a broken %o is a defect, and the failure is kept', async (options, message) => {
    const error = await errorOf(until(mapConcurrent([1], () => err('no'), { retry: { retries: 1, ...options } })));
    expect(error).toMatchObject({ reason: 'defect', errors: ['no'] });
    expect(error.message).toContain(message);
  });

  test('never retries a defect', async () => {
    const task = vi.fn(() => raise(new TypeError()));
    const error = await errorOf(until(mapConcurrent([1], rethrow(task, RangeError), { retry: 3 })));
    expect([error.reason, task.mock.calls.length]).toEqual(['defect', 1]);
  });

  test('a waiting item keeps its slot', async () => {
    const starts: string[] = [];
    const task = (name: string) => err(starts.push(name));
    await until(mapConcurrent('abc', task, { concurrency: 2, retry: { retries: 1, jitter: false } }));
    expect(starts.join('')).toBe('ababcc');
  });

  test('an abort cuts through a backoff; the item is cancelled and its error is kept', async () => {
    const run = mapConcurrent([1], () => err('busy'), { retry: { retries: 1, delay: 60_000 }, signal: abortAt(10) });
    const error = await errorOf(until(run));
    expect(error).toMatchObject({ name: 'AbortError', unfinished: [1], suppressedErrors: ['busy'] });
    expect(Date.now()).toBe(10);
  });

  test('an item that fails with its own error during a stop is not tried again', async () => {
    const run = mapConcurrent([1], () => sleep(20).then(() => err('own')), { retry: 5, signal: abortAt(10) });
    expect((await errorOf(until(run))).failures).toMatchObject([{ error: 'own', attempts: 1 }]);
  });

  test('a recover can be retried, and keeps the first error when it times out', async () => {
    const run = fromAsync([err('a'), err('b')]).recover(
      (error, _, { attempt }) => (error === 'b' ? never() : attempt > 1 ? error : err('again')),
      { retry: 1, timeout: 10 },
    );
    const { values, failures } = await until(run.partition());
    expect([values, getSuppressed(failures[0]!.error)]).toEqual([['a'], ['b']]);
  });
});

describe('timeout', () => {
  test('a task that never settles fails and frees its slot, and the rest finish', async () => {
    const signals: AbortSignal[] = [];
    const run = fromAsync(range(3)).map((n, { signal }) => (signals.push(signal), n ? n : never()), { timeout: 50 });
    const { values, failures } = await until(run.partition());
    expect([values, Date.now()]).toEqual([[1, 2], 50]);
    expect(failures[0]!.error).toMatchObject({ name: 'TimeoutError', message: 'timed out after 50 ms' });
    expect(signals.map(({ reason }) => reason)).toEqual([failures[0]!.error, undefined, undefined]);
  });

  test('is per attempt, is no defect, and a late result or rejection is dropped', async () => {
    const task = rethrow((_: number, { attempt }: AsyncContext) =>
      sleep(attempt < 3 ? 60 : 40).then(() => (attempt === 1 ? raise(new Error('late')) : attempt)),
    );
    const { values } = await until(mapConcurrent([1], task, { timeout: 50, retry: { retries: 2, delay: 0 } }));
    expect([values, Date.now()]).toEqual([[3], 140]);
  });

  test('a callback that answers its signal still fails with the TimeoutError', async () => {
    const { failures } = await until(mapConcurrent([1], (_, { signal }) => sleep(99, signal), { timeout: 5 }));
    expect(failures[0]!.error).toBeInstanceOf(TimeoutError);
  });
});

describe('rateLimit', () => {
  const rateLimit = { limit: 2, interval: 100 };

  test('allows at most limit starts in any interval, retries included', async () => {
    const starts: number[] = [];
    const task = (n: number, { attempt }: AsyncContext) => (starts.push(Date.now()), n || attempt > 1 ? n : err('no'));
    await until(mapConcurrent(range(4), task, { rateLimit, retry: { retries: 1, delay: 0 } }));
    expect(starts).toEqual([0, 0, 100, 100, 200]);
  });

  test('the window slides', async () => {
    const starts: number[] = [];
    const run = fromAsync([0, 90, 20, 0])
      .map((ms) => ms && sleep(ms))
      .tap(() => starts.push(Date.now()), { rateLimit });
    await until(run.drain());
    expect(starts).toEqual([0, 90, 110, 190]);
  });

  test('the wait does not count toward the timeout', async () => {
    expect((await until(mapConcurrent(range(5), String, { rateLimit, timeout: 10 }))).failures).toEqual([]);
  });

  test('an abort cuts through the wait', async () => {
    const run = mapConcurrent(range(5), (n, { signal }) => sleep(n * 50, signal), { rateLimit, signal: abortAt(10) });
    expect((await errorOf(until(run))).summary).toMatchObject(counts(5, 1, 0, 0, 4));
    await tick();
    expect(Date.now()).toBe(10);
  });
});
