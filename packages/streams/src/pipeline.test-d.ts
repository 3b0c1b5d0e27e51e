import { err, type ErrorOf, ok, type Result, rethrow, sneaky } from '@keepgoing/core';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { type Failure, from, mergeOutcomes, type Outcome, type Pipeline, type ValidationError } from './index.ts';

class Missing extends Error {
  readonly missing = true;
}
const texts = from(['1', 'x']);
const toNumber = rethrow((text: string) => (text ? ok(Number(text)) : err('empty')), Missing);

test('the error union grows stage by stage, with no annotation', () => {
  expectTypeOf(texts).toEqualTypeOf<Pipeline<string, never, string>>();
  const first = texts.map((text) => (text ? text.length : err('a')));
  expectTypeOf(first).toEqualTypeOf<Pipeline<number, 'a' | Error, string>>();
  const second = first.filter((n) => n > 0 || err('b')).tap((n) => (n ? ok() : err('c')));
  expectTypeOf(second).toEqualTypeOf<Pipeline<number, 'a' | 'b' | 'c' | Error, string>>();
});

test('it is exact for rethrow callbacks, and sneaky drops the declaration', () => {
  expectTypeOf(texts.map(toNumber)).toEqualTypeOf<Pipeline<number, 'empty' | Missing, string>>();
  expectTypeOf(texts.map(rethrow((text) => text.length))).toEqualTypeOf<Pipeline<number, never, string>>();
  expectTypeOf(texts.map(sneaky(toNumber))).toEqualTypeOf<Pipeline<number, Error, string>>();
  expectTypeOf(texts.map(toNumber).drain().failures[0]!.error).toEqualTypeOf<ErrorOf<typeof toNumber>>();
});

test('filter narrows, flatMap unwraps, and validate gives the output of its schema', () => {
  expectTypeOf(
    from([1, null])
      .filter((n) => n !== null)
      .toArray(),
  ).toEqualTypeOf<number[]>();
  const children = texts.flatMap((text) => (text ? [ok(1), err('child')] : err('parent')));
  expectTypeOf(children).toEqualTypeOf<Pipeline<number, 'child' | 'parent' | Error, string>>();
  expectTypeOf(texts.validate(z.string().transform(Number))).toEqualTypeOf<Pipeline<number, ValidationError, string>>();
});

test('recover and mapError replace the errors', () => {
  const numbers = texts.map(toNumber);
  expectTypeOf(numbers.recover(rethrow(() => null))).toEqualTypeOf<Pipeline<number | null, never, string>>();
  const converted = numbers.mapError((error, { input }) => ({ error, input }));
  expectTypeOf(converted).toEqualTypeOf<
    Pipeline<number, { error: 'empty' | Missing; input: string } | Error, string>
  >();
});

test('Results in a source, and the results of another pipeline, bring their errors', () => {
  expectTypeOf(from([ok(1), err('bad')]).partition().failures[0]!.error).toEqualTypeOf<'bad'>();
  const again = from(texts.map(toNumber).results());
  expectTypeOf(again).toEqualTypeOf<Pipeline<number, 'empty' | Missing, string | number>>();
});

test('a promise is a compile error', () => {
  // @ts-expect-error -- async callback
  texts.map(async (text) => text);
  // @ts-expect-error -- a promise on one path
  texts.filter((text) => text === '' || Promise.resolve(true));
  // @ts-expect-error -- async callback
  texts.forEach(async () => undefined);
  // @ts-expect-error -- async callback
  texts.flatMap(async () => [1]);
  // @ts-expect-error -- async callback
  texts.reduce(async (total) => total, 0);
  // @ts-expect-error -- async option
  texts.map(String, { concurrency: 2 });
});

test('any, unknown, never and a type parameter are no promises', () => {
  expectTypeOf(texts.map((text) => JSON.parse(text)).drain().failures[0]!.error).toEqualTypeOf<Error>();
  expectTypeOf(texts.map((text): unknown => text).toArray()).toEqualTypeOf<unknown[]>();
  expectTypeOf(texts.map(() => err('always')).toArray()).toEqualTypeOf<never[]>();
  const mapWith = <R>(fn: (text: string) => R) => texts.map(fn).toArray();
  expectTypeOf(mapWith(Number)).toEqualTypeOf<number[]>();
});

test('generic code can treat its items as plain values, and an annotation can leave the errors out', () => {
  const mapEach = <T, R>(items: T[], fn: (item: T) => R): Outcome<R, Error, T> =>
    from(items)
      .map((item) => fn(item))
      .partition();
  expectTypeOf(mapEach(['1'], Number).values).toEqualTypeOf<number[]>();
  expectTypeOf(texts.map(toNumber)).toExtend<Pipeline<number>>();
});

test('terminals carry the types', () => {
  const numbers = texts.map(toNumber);
  type Failed = Failure<'empty' | Missing, string>;
  expectTypeOf([...numbers.results()]).toEqualTypeOf<Result<number, Failed>[]>();
  expectTypeOf(numbers.reduce((total, n) => (n ? total + n : err('zero')), 0)).toEqualTypeOf<number>();
  const add = (total: number, n: number) => (n ? ok(total + n) : err('zero'));
  expectTypeOf(numbers.reduce(add, 0)).toEqualTypeOf<number>();
  expectTypeOf(numbers.groupBy((n) => n > 0)).toEqualTypeOf<Map<boolean, number[]>>();
  numbers.drain({ onFailure: (failure) => expectTypeOf(failure).toEqualTypeOf<Failed>() });
  expectTypeOf(mergeOutcomes(numbers.partition(), texts.partition()).values).toEqualTypeOf<(string | number)[]>();
});

test('an iterator is disposable on request, and else a plain one can stand in for it', () => {
  const letters = from(['a']);
  using values = letters.values<Disposable>();
  expectTypeOf(values).toEqualTypeOf<IterableIterator<string> & Disposable>();
  expectTypeOf(letters.results<Disposable>()).toExtend<Disposable>();
  expectTypeOf(letters.values()).toEqualTypeOf<IterableIterator<string>>();
  expectTypeOf<ReturnType<typeof letters.values>>().toEqualTypeOf<IterableIterator<string>>();
  expectTypeOf<{ values(): IterableIterator<string> }>().toExtend<Pick<typeof letters, 'values'>>();
});

test('a wrapper of a lazy terminal can have its type, and a union of pipelines can call it', () => {
  const letters = from(['a']);
  const wrapped: Pick<typeof letters, 'values' | 'results'> = {
    values: (options) => letters.values(options),
    results: (...args) => letters.results(...args),
  };
  expectTypeOf(wrapped.values()).toEqualTypeOf<IterableIterator<string>>();
  const either = [letters, from([1])].map((pipeline) => pipeline.values({ maxFailures: 1 }));
  expectTypeOf(either).toEqualTypeOf<(IterableIterator<string> | IterableIterator<number>)[]>();
  // @ts-expect-error -- it offers only `Symbol.dispose`
  letters.values<AsyncDisposable>();
});
