import type * as original from 'p-map';
import { expectTypeOf, test } from 'vitest';
import * as bridge from './p-map.ts';

test('the entry has the types of p-map', () => {
  expectTypeOf<keyof typeof bridge>().toEqualTypeOf<keyof typeof original>();
  expectTypeOf<bridge.Options>().toEqualTypeOf<original.Options>();
  expectTypeOf<bridge.Mapper<string, number>>().toEqualTypeOf<original.Mapper<string, number>>();
  expectTypeOf(bridge.default(['a'], (text) => text.length || bridge.pMapSkip)).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(bridge.pMapKeyed({ a: 'a' }, (text) => text.length)).toEqualTypeOf<Promise<{ a: number }>>();
});
