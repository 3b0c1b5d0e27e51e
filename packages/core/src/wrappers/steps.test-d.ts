import { expectTypeOf, test } from 'vitest';
import { err, ok, type Result, safe, steps } from '../index.ts';
import { half } from '../../test/fixtures.ts';

declare function load(id: number): Promise<Result<string, 'gone'>>;

test('the error types add up', () => {
  const result = steps(function* (take) {
    const n = yield* take(half(4));
    if (n > 9) yield* take(err('large'));
    return n ? ok(String(n)) : err('zero');
  });
  expectTypeOf(result).toEqualTypeOf<Result<string, 'odd' | 'large' | 'zero'>>();
});

test('an async body takes Results, promises, and what may be either', () => {
  const result = steps(async function* (take) {
    const n = yield* take(half(4));
    return [yield* take(load(n)), yield* take(safe(load)(n))];
  });
  expectTypeOf(result).toEqualTypeOf<Promise<Result<string[], 'odd' | 'gone' | Error>>>();
});

test('a sync body takes no promise', () => {
  steps(function* (take) {
    // @ts-expect-error a promise needs an async generator
    yield* take(load(1));
  });
});
