import { expectTypeOf, test } from 'vitest';
import { combine, err, findCause, fromNullable, ok, type Result, withResource } from '../index.ts';
import { A, half } from '../../test/fixtures.ts';

test('two unannotated steps chain to the union of their errors', () => {
  const first = (n: number) => (n ? ok(n) : err('a'));
  const second = (n: number) => (n ? ok(String(n)) : err('b'));
  expectTypeOf(first(1).andThen(second)).toEqualTypeOf<Result<string, 'a' | 'b'>>();
  expectTypeOf(first(1).orElse(() => second(1))).toEqualTypeOf<Result<number | string, 'b'>>();
});

test('`ok` narrows, and is needed', () => {
  const result = half(1);
  if (result.ok) expectTypeOf(result.value).toEqualTypeOf<number>();
  else expectTypeOf(result.error).toEqualTypeOf<'odd'>();
  expectTypeOf(half(1)).not.toHaveProperty('value');
});

test('the methods work in generic code', () => {
  const listed = <T, E>(result: Result<T, E>): Result<T[], E> => result.map((value) => [value]);
  expectTypeOf(listed(half(1)).getOrElse(null)).toEqualTypeOf<number[] | null>();
});

test('bind adds a typed key', () => {
  const bound = ok({})
    .bind('a', () => half(1))
    .bind('b', ({ a }) => fromNullable(['x'][a], () => 'none'));
  expectTypeOf(bound).toEqualTypeOf<Result<{ a: number; b: string }, 'odd' | 'none'>>();
});

test('combine keeps the shape, and ties each error to its key', () => {
  expectTypeOf(combine([half(1), ok('a')])).toEqualTypeOf<Result<[number, string], { key: number; error: 'odd' }[]>>();
  expectTypeOf(combine({ a: half(1), b: half(1).mapError(() => new A()), c: true })).toEqualTypeOf<
    Result<{ a: number; b: number; c: boolean }, ({ key: 'a'; error: 'odd' } | { key: 'b'; error: A })[]>
  >();
});

test('findCause gives the instance type', () => {
  expectTypeOf(findCause(null, A)).toEqualTypeOf<A | undefined>();
});

test('withResource is async if any step is', () => {
  const body = () => half(1).get();
  expectTypeOf(
    withResource(
      () => 1,
      body,
      () => 0,
    ),
  ).toEqualTypeOf<number>();
  expectTypeOf(
    withResource(
      async () => 1,
      (n) => n,
      () => 0,
    ),
  ).toEqualTypeOf<Promise<number>>();
  expectTypeOf(
    withResource(
      () => 1,
      body,
      async () => 0,
    ),
  ).toEqualTypeOf<Promise<number>>();
  expectTypeOf(withResource(() => ({}) as Disposable, body)).toEqualTypeOf<number>();
  expectTypeOf(withResource(() => ({}) as AsyncDisposable, body)).toEqualTypeOf<Promise<number>>();
  // @ts-expect-error a number needs a release
  void withResource(() => 1, body);
});
