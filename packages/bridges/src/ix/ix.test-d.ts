import { err, type Result, rethrow } from '@keepgoing/core';
import type { Failure, Outcome } from '@keepgoing/streams';
import { type AsyncIterableX, from as fromAsync } from 'ix/asynciterable';
import { map as mapAsync } from 'ix/asynciterable/operators';
import { from, type IterableX } from 'ix/iterable';
import { map } from 'ix/iterable/operators';
import { expectTypeOf, test } from 'vitest';
import type { TimeoutError } from '@keepgoing/async';
import * as later from './asynciterable.ts';
import { collectErrors, partitionResults, tryMap } from './iterable.ts';

const parse = rethrow((text: string) => (text ? Number(text) : err('empty')));
const half = rethrow((n: number) => (n % 2 ? err('odd') : n / 2));
const texts = from(['1']);
const asyncTexts = fromAsync(['1']);

test('tryMap takes its value type from the pipe', () => {
  expectTypeOf(texts.pipe(tryMap((text) => text.length))).toEqualTypeOf<
    IterableX<Result<number, Failure<Error, string>>>
  >();
  expectTypeOf(asyncTexts.pipe(later.tryMap(async (text) => text.length))).toEqualTypeOf<
    AsyncIterableX<Result<number, Failure<Error, string>>>
  >();
});

test('the errors of several stages add up', () => {
  type Expected = Outcome<number, 'empty' | 'odd', string | number>;
  expectTypeOf(partitionResults(texts.pipe(tryMap(parse), tryMap(half)))).toEqualTypeOf<Expected>();
  expectTypeOf(later.partitionResults(asyncTexts.pipe(later.tryMap(parse), later.tryMap(half)))).toEqualTypeOf<
    Promise<Expected>
  >();
});

test('a timeout adds its error', async () => {
  const { failures } = await later.partitionResults(asyncTexts.pipe(later.tryMap(parse, { timeout: 5 })));
  expectTypeOf(failures[0]!.error).toEqualTypeOf<'empty' | TimeoutError>();
});

test('collectErrors gives plain values to the operators of ix, and typed failures to its hook', () => {
  expectTypeOf(
    texts.pipe(
      tryMap(parse),
      tryMap((n) => n + 1),
      collectErrors({ onFailure: ({ error }) => expectTypeOf(error).toEqualTypeOf<'empty' | Error>() }),
      map((n) => n.toFixed()),
    ),
  ).toEqualTypeOf<IterableX<string>>();
  expectTypeOf(
    asyncTexts.pipe(
      later.tryMap(parse),
      later.tryMap(async (n) => n + 1, { concurrency: 2 }),
      later.collectErrors({ onFailure: ({ error }) => expectTypeOf(error).toEqualTypeOf<'empty' | Error>() }),
      mapAsync((n) => n.toFixed()),
    ),
  ).toEqualTypeOf<AsyncIterableX<string>>();
});

test('an operator made outside a pipe fits values and Results', () => {
  const [parsing, halving] = [tryMap(parse), tryMap(half)];
  expectTypeOf(partitionResults(texts.pipe(parsing, halving)).failures[0]!.error).toEqualTypeOf<'empty' | 'odd'>();
  const halvingLater = later.tryMap(half);
  expectTypeOf(asyncTexts.pipe(later.tryMap(parse), halvingLater, later.collectErrors())).toEqualTypeOf<
    AsyncIterableX<number>
  >();
});

test('a callback for another type, or a promise in a sync pipe, does not compile', () => {
  // @ts-expect-error -- the items are strings
  texts.pipe(tryMap(half));
  // @ts-expect-error -- the items are strings; ix's async `pipe` would take any operator
  later.tryMap(half)(asyncTexts);
  // @ts-expect-error -- a promise
  texts.pipe(tryMap(async (text) => text));
});

test('generic and untyped callbacks compile', () => {
  const lengths = <R>(fn: (text: string) => R) => texts.pipe(tryMap(fn), collectErrors());
  expectTypeOf(lengths((text) => text.length)).toEqualTypeOf<IterableX<number>>();
  expectTypeOf(texts.pipe(tryMap((text) => JSON.parse(text)))).toExtend<IterableX<{ ok: boolean }>>();
});
