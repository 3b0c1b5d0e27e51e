import { err, type Result } from '@keepgoing/core';
import { expectTypeOf, test } from 'vitest';
import { checkStatus, defineService, fromAsync, fromPages, mapConcurrent, retry } from '../../src/index.ts';

const service = defineService();

test('cost and serviceKey get the value of their stage', () => {
  const lengths = fromAsync(['a']).map((text) => text.length, {
    service,
    cost: (text) => (expectTypeOf(text).toEqualTypeOf<string>(), 1),
    serviceKey: (text) => expectTypeOf(text).toEqualTypeOf<string>(),
  });
  expectTypeOf(lengths.toArray()).resolves.toEqualTypeOf<number[]>();
  lengths.mapBatch((batch) => batch, { size: 2, service, cost: (n) => (expectTypeOf(n).toEqualTypeOf<number>(), n) });
  // @ts-expect-error A cost is a number.
  void mapConcurrent(['a'], (text) => text, { service, cost: (text) => text });
});

test('blame gives one of five words, or nothing', () => {
  defineService({ blame: (error) => (error instanceof RangeError ? 'item' : undefined) });
  // @ts-expect-error It is none of them.
  defineService({ blame: () => 'network' });
});

test('retry and checkStatus resolve to the value', () => {
  expectTypeOf(retry(async ({ attempt }) => attempt, { service, serviceKey: 'a', cost: 2 })).toEqualTypeOf<
    Promise<number>
  >();
  expectTypeOf(retry(({ attempt }) => (attempt > 1 ? 'yes' : err('no')))).resolves.toExtend<string>();
  expectTypeOf(checkStatus(fetch('a'))).toEqualTypeOf<Promise<Response>>();
});

test('fromPages gives the items of its pages, and their Results are opened', () => {
  const ids = fromPages(async (after: number = 0) => ({ items: [{ id: after }], next: after + 1 }));
  expectTypeOf(ids.toArray()).resolves.toEqualTypeOf<{ id: number }[]>();
  const results = fromPages(() => ({ items: [] as Result<string, 'bad'>[] }));
  expectTypeOf(results.toArray()).resolves.toEqualTypeOf<string[]>();
  // @ts-expect-error A page has items.
  fromPages(() => [1]);
});
