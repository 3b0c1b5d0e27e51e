import { expectTypeOf, test } from 'vitest';
import {
  attempt,
  type Declares,
  err,
  errorCode,
  type ErrorOf,
  findCause,
  recover,
  type Result,
  rethrow,
  safe,
  sneaky,
  translator,
  tunnel,
  unchecked,
  wrapMethods,
} from '../index.ts';
import { A, B, half } from '../../test/fixtures.ts';

declare function load(id: number): Promise<Result<string, 'gone'>>;
declare function first<T>(items: T[]): T;
declare function convert(value: string): number;
declare function convert(value: number, radix: number): string;
declare function method(this: Date, required: string, optional?: number): boolean;

type Awaitable<T> = T | Promise<T>;

test('safe collects Error, or else exactly the classes and what is declared', () => {
  expectTypeOf(safe(half)(1)).toEqualTypeOf<Result<number, 'odd' | Error>>();
  expectTypeOf(safe(half, A, B)(1)).toEqualTypeOf<Result<number, 'odd' | A | B>>();
  expectTypeOf(safe(rethrow(() => 'x'.length, A, B))()).toEqualTypeOf<Result<number, A | B>>();
  expectTypeOf(safe(sneaky(rethrow(half, A)))(1)).toEqualTypeOf<Result<number>>();
  expectTypeOf(safe(load, A)(1)).toEqualTypeOf<Awaitable<Result<string, 'gone' | A>>>();
  expectTypeOf(attempt(() => half(1))).toEqualTypeOf<Result<number, 'odd' | Error>>();
  expectTypeOf(attempt(rethrow(() => load(1)))).toEqualTypeOf<Awaitable<Result<string, 'gone'>>>();
});

test('an annotation cannot invent a declaration', () => {
  // @ts-expect-error any throw is collected, not only an A
  const narrowed: (n: number) => Result<number, 'odd' | A> = safe(half);
  // @ts-expect-error likewise for attempt
  const attempted: Result<number, A> = attempt(() => 1);
  expectTypeOf([narrowed, attempted]).toBeArray();
});

test('the throwing wrappers give plain values', () => {
  expectTypeOf([rethrow(half)(1), sneaky(half)(1), unchecked(half, A)(1)]).toEqualTypeOf<number[]>();
  expectTypeOf([rethrow(load)(1), sneaky(load)(1), unchecked(load)(1)]).toEqualTypeOf<Promise<string>[]>();
  expectTypeOf(tunnel(async () => 1)).toEqualTypeOf<Promise<number>>();
});

test('ErrorOf names the declaration', () => {
  const declared = rethrow(rethrow(half, A), B);
  expectTypeOf(declared).toExtend<Declares<'odd' | A | B>>();
  expectTypeOf<ErrorOf<typeof declared>>().toEqualTypeOf<'odd' | A | B>();
  expectTypeOf<ErrorOf<typeof load>>().toEqualTypeOf<'gone' | Error>();
});

test("generic code passes on its callback's errors, apart from its own", () => {
  function sum<E>(measure: ((n: number) => number) & Declares<E>) {
    return rethrow((items: number[]) => (items[0] === undefined ? err('empty') : safe(measure)(items[0])));
  }
  expectTypeOf(safe(sum(rethrow(half, A, B)))([1])).toEqualTypeOf<Result<number, 'empty' | 'odd' | A | B>>();
  // @ts-expect-error a plain function declares nothing
  sum((n: number) => n);
});

test('the handler of recover gets the error and the arguments, and adds its value', () => {
  expectTypeOf(recover(half, () => null)(1)).toEqualTypeOf<number | null>();
  expectTypeOf(recover(rethrow(half, A), (error, n) => ({ error, n }), B)(1)).toEqualTypeOf<
    number | { error: 'odd' | A | B; n: number }
  >();
  expectTypeOf(recover(load, () => null)(1)).toEqualTypeOf<Promise<string | null> | null>();
  expectTypeOf(recover(half, (_, n) => load(n))(1)).toEqualTypeOf<number | Promise<string>>();
});

test('`this` and the parameters are kept', () => {
  const all = [safe(method), rethrow(method), sneaky(method), unchecked(method), recover(method, () => 1)] as const;
  expectTypeOf<Parameters<(typeof all)[number]>>().toEqualTypeOf<Parameters<typeof method>>();
  expectTypeOf<ThisParameterType<(typeof all)[number]>>().toEqualTypeOf<Date>();
  // @ts-expect-error a number is no Date
  all[0].call(1, 'a');
});

test('an inline callback gets its parameter types from the context', () => {
  expectTypeOf(['a'].map(safe((text) => text.length))).toEqualTypeOf<Result<number>[]>();
  expectTypeOf([1].map(rethrow((n) => half(n)))).toEqualTypeOf<number[]>();
  expectTypeOf([1].map(unchecked((n) => half(n)))).toEqualTypeOf<number[]>();
  expectTypeOf(
    [1].map(
      recover(
        (n) => half(n),
        () => null,
      ),
    ),
  ).toEqualTypeOf<(number | null)[]>();
});

test('a generic function stays generic', () => {
  expectTypeOf(safe(first, A)([1])).toEqualTypeOf<Result<number, A>>();
  expectTypeOf(recover(first, () => null)([1])).toEqualTypeOf<number | null>();
  expectTypeOf([sneaky(first)([1]), unchecked(first)([1]), rethrow(first, A)([1])]).toEqualTypeOf<number[]>();
});

test('rethrow and unchecked keep every overload, and the others the last', () => {
  expectTypeOf([rethrow(convert, A)('1'), unchecked(convert, A)('1')]).toEqualTypeOf<number[]>();
  expectTypeOf(safe(convert)(1, 2)).toEqualTypeOf<Result<string>>();
});

test('a generic function that returns a query builder gives a promise', () => {
  interface Builder<T> extends PromiseLike<T[]> {
    where(): Builder<T>;
  }
  const select = <T>(row: T) => row as Builder<T>;
  const promised = <T>(row: T) => Promise.resolve([row]);
  expectTypeOf(unchecked(select)(1)).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(rethrow(select, A)(1)).toEqualTypeOf<Promise<unknown[]>>();
  expectTypeOf(rethrow(select<number>, A)(1)).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(rethrow(select, A)).toExtend<Declares<A>>();
  expectTypeOf([rethrow(promised, A)(1), unchecked(promised)(1)]).toEqualTypeOf<Promise<number[]>[]>();
});

test('errorCode stands for a class, and types the code', () => {
  type Missing = Error & { code: 'ENOENT' | 'ENOTDIR' };
  const missing = errorCode('ENOENT', 'ENOTDIR');
  expectTypeOf(safe(half, missing)(1)).toEqualTypeOf<Result<number, 'odd' | Missing>>();
  expectTypeOf(rethrow(half, missing, A)).toExtend<Declares<'odd' | Missing | A>>();
  expectTypeOf(findCause(null, missing)).toEqualTypeOf<Missing | undefined>();
  expectTypeOf(findCause(null, errorCode('A', 5))?.code).toEqualTypeOf<'A' | 5 | undefined>();
  const caught = new Error() as unknown;
  if (caught instanceof missing) expectTypeOf(caught).toEqualTypeOf<Missing>();
  // @ts-expect-error it cannot make an error
  unchecked(half, missing);
});

test('a translator adds what its rules make', () => {
  const translate = translator()
    .on(A, B)
    .on(B, (error) => (error.kind.length ? 'b' : null));
  expectTypeOf(half(1).mapError(translate)).toEqualTypeOf<Result<number, 'odd' | B | 'b' | null>>();
});

test('wrapMethods types each method as the wrapper would', () => {
  const client = { size: 1, half, load };
  expectTypeOf(wrapMethods(client, safe).size).toEqualTypeOf<number>();
  expectTypeOf(wrapMethods(client, safe).half(1)).toEqualTypeOf<Result<number, 'odd' | Error>>();
  expectTypeOf(wrapMethods(client, unchecked).load).toEqualTypeOf<(id: number) => Promise<string>>();
  expectTypeOf(wrapMethods(client, sneaky).half).toEqualTypeOf<(n: number) => number>();
  expectTypeOf(wrapMethods(client, (fn) => safe(fn, A)).load(1)).toEqualTypeOf<Awaitable<Result<string, 'gone' | A>>>();
  expectTypeOf(wrapMethods(client, (fn) => recover(fn, () => null)).half(1)).toEqualTypeOf<number | null>();
  expectTypeOf(wrapMethods(client, (fn) => fn).half(1)).toEqualTypeOf(half(1));
  expectTypeOf(wrapMethods(client, (fn) => async () => sneaky(fn)()).half(1)).toEqualTypeOf<Promise<number>>();
});
