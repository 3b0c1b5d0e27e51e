import { expectTypeOf, test } from 'vitest';
import { type Declares, err, ok, rethrow } from '../index.ts';
import type { ErrOf, ValueOf } from '../internal.ts';

class A extends Error {
  readonly a = 1;
}

declare function map<R, X = Error>(
  fn: ((value: number, context: { index: number }) => R) & Partial<Declares<X>>,
): [ValueOf<R>, ErrOf<R> | X];

test('a stage reads the declaration of its callback', () => {
  expectTypeOf(map((n) => (n ? ok(n) : err('zero')))).toEqualTypeOf<[number, 'zero' | Error]>();
  expectTypeOf(map(rethrow((n) => (n ? n : err('zero')), A))).toEqualTypeOf<[number, 'zero' | A]>();
  expectTypeOf(map(rethrow((n, { index }) => n + index))).toEqualTypeOf<[number, never]>();
});
