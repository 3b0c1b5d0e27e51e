import { err, ok, type Result, rethrow } from '@keepgoing/core';
import { type Failure, from, type Outcome, type ValidationError } from '@keepgoing/streams';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import {
  type AsyncPipeline,
  type AsyncStageOptions,
  fromAsync,
  fromBatches,
  mapAll,
  mapConcurrent,
  type TimeoutError,
} from './index.ts';

class HttpError extends Error {
  status = 500;
}
type From<T, E> = AsyncPipeline<T, E, string>;

const urls = fromAsync(['a', 'b']);
const load = rethrow(async (url: string) => (url ? ok(url.length) : err('empty')), HttpError);

test('every kind of source gives its item type', () => {
  async function* generator() {
    yield 'a';
  }
  expectTypeOf(fromAsync(generator())).toEqualTypeOf<From<string, never>>();
  expectTypeOf(fromAsync(new ReadableStream<string>())).toEqualTypeOf<From<string, never>>();
  expectTypeOf(fromBatches([['a'], Promise.resolve(['b'])])).toEqualTypeOf<From<string, never>>();
  expectTypeOf(fromAsync([Promise.resolve(1)])).toEqualTypeOf<AsyncPipeline<number, Error, number | Promise<number>>>();
  // @ts-expect-error -- not a source
  fromAsync(Promise.resolve([1]));
});

test('the error union grows stage by stage, and is exact for rethrow callbacks', () => {
  const grown = urls.map(async (url) => (url ? url.length : err('a'))).filter(async (n) => n > 0 || err('b'));
  expectTypeOf(grown).toEqualTypeOf<From<number, 'a' | 'b' | Error>>();
  expectTypeOf(urls.map(load, { concurrency: 4, retry: 2 })).toEqualTypeOf<From<number, 'empty' | HttpError>>();
  expectTypeOf(urls.map(load).recover(rethrow(async () => null))).toEqualTypeOf<From<number | null, never>>();
  expectTypeOf(urls.validate(z.coerce.number())).toEqualTypeOf<From<number, ValidationError>>();
});

test('a timeout adds its error, also from options kept in a variable', () => {
  type Timed = From<number, 'empty' | HttpError | TimeoutError>;
  const options: AsyncStageOptions = {};
  expectTypeOf(urls.map(load, { timeout: 5 })).toEqualTypeOf<Timed>();
  expectTypeOf(urls.map(load, options)).toEqualTypeOf<Timed>();
  // @ts-expect-error -- a mistyped option
  urls.map(load, { timeOut: 5 });
});

test('retry sees the errors of its own stage', () => {
  urls.map(load, { retry: { retries: 1, when: (error) => error !== 'empty' && error.status >= 500 } });
  urls.map(load, {
    retry: {
      retries: 1,
      delay: (error) => (expectTypeOf(error).toEqualTypeOf<'empty' | HttpError | TimeoutError>(), 1),
    },
    timeout: 5,
  });
});

test('flatMap and mapBatch unwrap each element', () => {
  const children = urls.flatMap(async function* (url) {
    yield url ? url.length : err('child');
  });
  expectTypeOf(children).toEqualTypeOf<From<number, 'child' | Error>>();
  const each = rethrow(async (batch: string[]) => batch.map((url) => (url ? ok(url.length) : err('item'))));
  expectTypeOf(urls.mapBatch(each, { size: 2 })).toEqualTypeOf<From<number, 'item' | RangeError>>();
  expectTypeOf(urls.mapBatch(() => Promise.resolve(), { size: 2 }).toArray()).resolves.toEqualTypeOf<string[]>();
  // @ts-expect-error -- neither an array nor nothing
  urls.mapBatch(async () => ({ rows: 2 }), { size: 2 });
});

test('mapBatch takes the callbacks of generic code, and one that only throws', () => {
  const size = { size: 2 };
  const generic = [
    <R extends unknown[]>(fn: (batch: string[]) => R) => urls.mapBatch(fn, size),
    <R extends unknown[]>(fn: (batch: string[]) => Promise<R>) => urls.mapBatch(fn, size),
    <R extends unknown[], E>(fn: (batch: string[]) => Promise<Result<R, E>>) => urls.mapBatch(fn, size),
    <R extends Promise<void>>(fn: (batch: string[]) => R) => urls.mapBatch(fn, size),
    <T>(fn: (batch: string[]) => Promise<T[]>) => urls.mapBatch(fn, size),
  ];
  expectTypeOf(generic).toBeArray();
  expectTypeOf(urls.mapBatch((): never => err('a').get(), size)).toEqualTypeOf<From<never, Error | RangeError>>();
  expectTypeOf(urls.mapBatch(() => Promise.reject(new Error()), size)).toEqualTypeOf<From<never, Error | RangeError>>();
  expectTypeOf(urls.mapBatch(async () => JSON.parse(''), size)).toExtend<AsyncPipeline<unknown>>();
  expectTypeOf(urls.mapBatch(async () => err('all'), size)).toEqualTypeOf<From<never, 'all' | Error | RangeError>>();
  // @ts-expect-error -- only sometimes an array
  urls.mapBatch((batch) => (batch.length ? batch : 0), size);
});

test('an iterator is disposable on request, and else a plain one can stand in for it', async () => {
  await using values = urls.values<AsyncDisposable>();
  expectTypeOf(values).toEqualTypeOf<AsyncIterableIterator<string> & AsyncDisposable>();
  expectTypeOf(urls.results<AsyncDisposable>()).toExtend<AsyncDisposable>();
  expectTypeOf(urls.values()).toEqualTypeOf<AsyncIterableIterator<string>>();
  expectTypeOf<{ values(): AsyncIterableIterator<string> }>().toExtend<Pick<typeof urls, 'values'>>();
  // @ts-expect-error -- it cannot be disposed of without waiting
  urls.values<Disposable>();
});

test('generic code can treat its items as plain values, and an annotation can leave the errors out', () => {
  const all = <T, R>(items: T[], fn: (item: T) => Promise<R>): Promise<R[]> => mapAll(items, fn);
  const each = <T, R>(items: T[], fn: (item: T) => Promise<R>): Promise<Outcome<R, Error, T>> =>
    fromAsync(items).map(fn).partition();
  expectTypeOf(all(['a'], async (url) => url.length)).resolves.toEqualTypeOf<number[]>();
  expectTypeOf(each(['a'], async (url) => url.length)).resolves.toEqualTypeOf<Outcome<number, Error, string>>();
  expectTypeOf(urls.map(load)).toExtend<AsyncPipeline<number>>();
});

test('a type guard narrows under a timeout too', () => {
  expectTypeOf(
    fromAsync(['a', null])
      .filter((url) => url !== null, { timeout: 5 })
      .toArray(),
  ).resolves.toEqualTypeOf<string[]>();
});

test('terminals and the one-call forms carry the types', () => {
  type Failed = Failure<'empty' | HttpError, string>;
  expectTypeOf(urls.map(load).results()).toEqualTypeOf<AsyncIterableIterator<Result<number, Failed>>>();
  expectTypeOf(urls.map(load).reduce(async (total, n) => total + n, 0)).resolves.toEqualTypeOf<number>();
  const add = async (total: number, n: number) => (n ? total + n : err('zero'));
  expectTypeOf(urls.map(load).reduce(add, 0)).resolves.toEqualTypeOf<number>();
  const outcome = mapConcurrent(['a'], load, { onFailure: (failure) => expectTypeOf(failure).toEqualTypeOf<Failed>() });
  expectTypeOf(outcome).resolves.toEqualTypeOf<Outcome<number, 'empty' | HttpError, string>>();
  expectTypeOf(mapAll([Promise.resolve(1)], async (n) => n + 1)).resolves.toEqualTypeOf<number[]>();
});

test("options typed from one pipeline's method fit a pipeline of other values", () => {
  const options: NonNullable<Parameters<typeof urls.map>[1]> = { concurrency: 2 };
  const batch: Parameters<typeof urls.mapBatch>[1] = { size: 2 };
  const numbers = fromAsync([1])
    .map((n) => n, options)
    .mapBatch((all) => all, batch);
  expectTypeOf(numbers.toArray()).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf<Parameters<typeof urls.filter>[1]>().toExtend<AsyncStageOptions<never> | undefined>();
  expectTypeOf<Parameters<typeof urls.tap>[1]>().toExtend<AsyncStageOptions<never> | undefined>();
  expectTypeOf<Parameters<typeof urls.flatMap>[1]>().toExtend<AsyncStageOptions<never> | undefined>();
  expectTypeOf<Parameters<typeof urls.validate>[1]>().toExtend<AsyncStageOptions<never> | undefined>();
  expectTypeOf<Parameters<typeof urls.forEach>[1]>().toExtend<AsyncStageOptions<never> | undefined>();
});

test('mapBatch takes a function whose caller names the answer, but no answer that is unknown', () => {
  const post = <T>(batch: string[]) => Promise.resolve(batch as T);
  expectTypeOf(urls.mapBatch(post, { size: 2 }).toArray()).toEqualTypeOf<Promise<unknown[]>>();
  // @ts-expect-error -- not known to be an array
  urls.mapBatch(post<unknown>, { size: 2 });
});

test('a mapBatch callback that is declared to answer nothing may be any function', () => {
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- the form under test
  expectTypeOf(urls.mapBatch<void>((batch) => batch.length, { size: 2 }).toArray()).toEqualTypeOf<Promise<string[]>>();
});

test("a callback typed from mapBatch's own parameter has a known answer", () => {
  type Insert = Parameters<typeof urls.mapBatch>[0];
  expectTypeOf<ReturnType<Insert>>().not.toBeUnknown();
  expectTypeOf<string[]>().toExtend<ReturnType<Insert>>();
  const call = (insert: Insert, ...args: Parameters<Insert>) => insert(...args);
  expectTypeOf(call).returns.toExtend<ReturnType<Insert>>();
});

test('a mapBatch callback with rest parameters gets them all', () => {
  expectTypeOf(urls.mapBatch((...args) => args[0], { size: 2 }).toArray()).toEqualTypeOf<Promise<string[]>>();
});

test('options typed from a signature with type arguments fit other values', () => {
  type Anywhere = AsyncStageOptions<Error> | undefined;
  expectTypeOf<Parameters<typeof mapConcurrent<number, number>>[2]>().toExtend<Anywhere>();
  expectTypeOf<Parameters<typeof mapAll<number, number>>[2]>().toExtend<Anywhere>();
  expectTypeOf<Parameters<typeof urls.map<number>>[1]>().toExtend<Anywhere>();
  expectTypeOf<Parameters<typeof urls.mapBatch<number[]>>[1]>().toExtend<Anywhere>();
  expectTypeOf<Parameters<typeof urls.forEach<number>>[1]>().toExtend<Anywhere>();
});

test("a wrapper or a bound copy can have an operator's own type", () => {
  const wrapped: Pick<typeof urls, 'map' | 'tap' | 'mapBatch' | 'forEach'> = {
    map: (fn, options) => urls.map(fn, { concurrency: 2, ...options }),
    tap: urls.tap.bind(urls),
    mapBatch: (fn, options) => urls.mapBatch(fn, options),
    forEach: (...args) => urls.forEach(...args),
  };
  const all: typeof mapAll = (input, fn, options) => mapAll(input, fn, options);
  expectTypeOf(wrapped.map((url) => url.length).toArray()).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(all(['a'], (url) => url.length)).toEqualTypeOf<Promise<number[]>>();
});

test('cost gets the value in generic code too, and beside type arguments once `this` is given', () => {
  const generic = <P extends AsyncPipeline<string>>(pipeline: P): [P, Promise<string[]>] => [
    pipeline,
    pipeline.map((url) => url, { cost: (url) => url.length }).toArray(),
  ];
  expectTypeOf(generic).toBeFunction();
  void urls.map<string, Error, never, object>((url) => url, { cost: (url) => url.length });
  // @ts-expect-error -- the value is `unknown` here
  void urls.map<string>((url) => url, { cost: (url: string) => url.length });
});

test('a wrapper of a lazy terminal can have its type, and a union of pipelines can call it', () => {
  const wrapped: Pick<typeof urls, 'values' | 'results'> = {
    values: (options) => urls.values(options),
    results: (...args) => urls.results(...args),
  };
  expectTypeOf(wrapped.values()).toEqualTypeOf<AsyncIterableIterator<string>>();
  const either = [urls, fromAsync([1]), from([true])].map((pipeline) => pipeline.values({ maxFailures: 1 }));
  expectTypeOf(either).toEqualTypeOf<
    (AsyncIterableIterator<string> | AsyncIterableIterator<number> | IterableIterator<boolean>)[]
  >();
});
