import { PipelineError } from '@keepgoing/streams';
import { describe, expect, test, vi } from 'vitest';
import { abortAt, never, sleep, until, useFakeClock } from '../../../async/test/clock.ts';
import pMap, { pMapKeyed, pMapSkip, pMapStop } from './p-map.ts';

useFakeClock();

const options = { stopOnError: false };
const odd = new RangeError('odd');

function half(n: number) {
  if (n % 2) throw odd;
  return n / 2;
}

async function rejection(run: Promise<unknown>) {
  const error = await until(run.catch((error: unknown) => error));
  expect(error).toBeInstanceOf(PipelineError);
  return error as PipelineError;
}

describe('pMap', () => {
  test('keeps the values and each failure with its input and index, in input order', async () => {
    const error = await rejection(pMap([9, 8, 3, 2], (n) => sleep(n).then(() => half(n)), options));
    expect(error).toBeInstanceOf(AggregateError);
    expect(error).toMatchObject({ reason: 'failures', values: [4, 1], errors: [odd, odd] });
    expect(error.failures).toEqual([
      { error: odd, input: 9, index: 0, stage: 'map#1', attempts: 1 },
      { error: odd, input: 3, index: 2, stage: 'map#1', attempts: 1 },
    ]);
    expect(error.message).toBe('4 read: 2 succeeded, 2 failed\n  2 × map#1: RangeError: odd (first at index 0)');
  });

  test('keeps an undefined value, and a thrown undefined as it is', async () => {
    const error = await rejection(pMap([0, 1], (n) => (n ? Promise.reject(undefined) : undefined), options));
    expect([error.values, error.errors]).toEqual([[undefined], [undefined]]);
  });

  test('counts what is skipped, and ends at a stop even if later elements finished first', async () => {
    const answers = [pMapSkip, 1, 2, pMapStop, 3, 4] as const;
    const mapper = async (answer: (typeof answers)[number]) =>
      typeof answer === 'number' ? half(answer) : sleep(10).then(() => answer);
    const error = await rejection(pMap(answers, mapper, options));
    expect(error).toMatchObject({ values: [1], failures: [{ index: 1 }] });
    expect(error.summary).toMatchObject({ read: 3, succeeded: 1, failed: 1, skipped: 1, cancelled: 0 });
  });

  test('a promise that rejects before its turn is a failure of the source, and not unhandled', async () => {
    const broken = Promise.reject<number>(odd);
    const error = await rejection(pMap([sleep(10).then(() => 3), broken, 4], half, { ...options, concurrency: 1 }));
    expect(error).toMatchObject({ values: [2], failures: [{ input: 3, stage: 'map#1' }, { stage: 'source' }] });
    expect(error.failures[1]!.input).toBe(broken);
  });

  test('starts the work of a lazy thenable once', async () => {
    const then = vi.fn((resolve: (n: number) => void) => resolve(2));
    const query = { then } as unknown as Promise<number>;
    expect(await pMap([query], () => query, options)).toEqual([2]);
    expect(then).toHaveBeenCalledTimes(2);
  });

  test('numbers elements by their pull when pulls settle out of order', async () => {
    const queue = [2, 4, 31, 10];
    const next = async () => {
      const value = queue.shift();
      return value === undefined ? { done: true as const, value } : sleep(value).then(() => ({ value }));
    };
    const error = await rejection(
      pMap({ [Symbol.asyncIterator]: () => ({ next }) }, half, { ...options, concurrency: 2 }),
    );
    expect(error).toMatchObject({ values: [1, 2, 5], failures: [{ input: 31, index: 2 }] });
  });

  test('a source that throws is the cause, and nothing before it is lost', async () => {
    const cause = new AggregateError([], 'no more pages');
    async function* source() {
      yield* [1, 2, 0];
      await sleep(5);
      throw cause;
    }
    const error = await rejection(pMap(source(), (n) => (n ? half(n) : never()), options));
    expect(error).toMatchObject({ reason: 'source', values: [1], errors: [odd], unfinished: [0] });
    expect(error.cause).toBe(cause);
  });

  test('an abort keeps what finished, and cancels mappers that hang or answer it', async () => {
    const signal = abortAt(10, 'enough');
    const mapper = (n: number) => (n === 0 ? never() : n === 50 ? sleep(n, signal) : half(n));
    const error = await rejection(pMap([1, 0, 2, 50, 4], mapper, { ...options, concurrency: 2, signal }));
    expect(error).toMatchObject({ name: 'AbortError', reason: 'aborted', cause: 'enough' });
    expect(error).toMatchObject({ values: [1], errors: [odd], unfinished: [0, 50] });
    expect(error.summary).toMatchObject({ read: 4, cancelled: 2 });
  });

  test('a signal that is already aborted calls no mapper', async () => {
    const mapper = vi.fn();
    const error = await rejection(pMap([1], mapper, { ...options, signal: AbortSignal.abort('early') }));
    expect(error).toMatchObject({ name: 'AbortError', cause: 'early' });
    expect(mapper).not.toHaveBeenCalled();
  });

  test('without stopOnError: false, an abort rejects with the bare reason', async () => {
    await expect(until(pMap([1], never, { signal: abortAt(5, 'enough') }))).rejects.toBe('enough');
  });
});

describe('pMapKeyed', () => {
  test('keeps the keys that succeeded, and the entry of each failure', async () => {
    const symbol = Symbol('key');
    const broken = Promise.reject<number>(odd);
    const input = { a: 2, b: Promise.resolve(3), c: broken, ['__proto__']: 4, [symbol]: 6 };
    const { partial, values, failures } = await rejection(pMapKeyed(input, half, options));
    expect(partial).toEqual({ a: 1, ['__proto__']: 2, [symbol]: 3 });
    expect(Object.getPrototypeOf(partial)).toBeNull();
    expect(values).toEqual([1, 2, 3]);
    expect(failures).toMatchObject([
      { input: ['b', 3], index: 1, stage: 'map#1' },
      { input: ['c', broken], index: 2, stage: 'source' },
    ]);
  });

  test('reads a getter once', async () => {
    const get = vi.fn(() => 1);
    const input = Object.defineProperty({}, 'a', { get, enumerable: true });
    await rejection(pMapKeyed(input, half, options));
    expect(get).toHaveBeenCalledOnce();
  });

  test('an abort leaves the entries that did not finish, started or not', async () => {
    const input = new Map(Object.entries({ a: 2, b: 0, c: 4 }));
    const run = pMapKeyed(input, (n) => (n ? half(n) : never()), { ...options, concurrency: 1, signal: abortAt(5) });
    const error = await rejection(run);
    expect(error).toMatchObject({ name: 'AbortError', partial: new Map([['a', 1]]) });
    expect(error.unfinished).toEqual(Object.entries({ b: 0, c: 4 }));
  });
});
