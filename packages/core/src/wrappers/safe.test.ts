import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { attempt, err, ok, rethrow, safe, sneaky, ThrownValueError } from '../index.ts';
import { declarationOf } from '../internal.ts';
import { A, B, half, revoked, thrownBy } from '../../test/fixtures.ts';
import { raise } from '../../../../test/values.ts';

const errorOf = (result: unknown) => (result as { error: Error }).error;

test('with classes, collects those and lets a bug through untouched', async () => {
  const bug = new TypeError('bug');
  const expected = new (class extends B {})();
  expect(errorOf(safe(raise, A, B)(expected))).toBe(expected);
  expect(thrownBy(() => safe(raise, A, B)(bug))).toBe(bug);
  expect(thrownBy(() => safe(raise, A)('text'))).toBe('text');
  await expect(safe(async () => raise(bug), A)()).rejects.toBe(bug);
  expect(safe(half, A)(1)).toEqual(err('odd'));
});

test('stacked on rethrow, collects exactly what is declared', async () => {
  const run = safe(rethrow((fail: () => unknown) => fail(), A, B));
  const [a, b, bug] = [new A(), new B(), new TypeError('bug')];
  expect(errorOf(run(() => raise(a)))).toBe(a);
  expect(errorOf(await safe(rethrow(() => Promise.reject(b), A, B))())).toBe(b);
  expect(run(() => err('returned'))).toEqual(err('returned'));
  expect(thrownBy(() => run(() => raise(bug)))).toBe(bug);
});

test('a declaration without classes makes every throw a defect', () => {
  expect(() => safe(rethrow(raise))(new A())).toThrow(A);
});

test('declarations add up, and sneaky drops them', () => {
  const declared = rethrow(rethrow(raise, A), B);
  expect(declarationOf(declared)).toEqual({ fn: raise, classes: [A, B], advise: expect.any(Function) });
  expect(errorOf(safe(declared, RangeError)(new RangeError()))).toBeInstanceOf(RangeError);
  expect(errorOf(safe(sneaky(declared))(new TypeError()))).toBeInstanceOf(TypeError);
});

test('a declared class that is no Error is not wrapped', () => {
  class Missing {
    id = 1;
  }
  expect(errorOf(safe(raise, Missing)(new Missing()))).toBeInstanceOf(Missing);
});

test('a decorator that copies properties is not bypassed', () => {
  const decorated = Object.assign(
    () => 'decorated',
    rethrow(() => 'inner'),
  );
  expect(safe(decorated)()).toEqual(ok('decorated'));
});

test('sneaky and rethrow give map and sort the original error', () => {
  const error = new RangeError('no order');
  expect([2, 4].map(sneaky(half))).toEqual([1, 2]);
  expect(thrownBy(() => [2, 3].map(rethrow(half)))).toBe('odd');
  expect([3, 1].sort(sneaky((a, b) => ok(a - b)))).toEqual([1, 3]);
  expect(thrownBy(() => [3, 1].sort(sneaky(() => err(error))))).toBe(error);
});

test.each([
  ['disk full', 'disk full'],
  [null, 'null'],
  [{ status: 500 }, '{"status":500}'],
  [{ message: 'gone', status: 410 }, 'gone'],
  [Symbol('odd'), 'Symbol(odd)'],
  [10n, '10n'],
  [Object.create(null), '{}'],
])('a thrown %o becomes a ThrownValueError', (thrown, message) => {
  const error = errorOf(attempt(() => raise(thrown)));
  expect(error).toBeInstanceOf(ThrownValueError);
  expect([error.message, error.cause]).toEqual([message, thrown]);
});

test('an error of another realm stays itself', () => {
  const foreign = runInNewContext('new RangeError("far")');
  expect(errorOf(attempt(() => raise(foreign)))).toBe(foreign);
});

test('a value that cannot be inspected causes no second error', () => {
  const hostile = revoked();
  expect(errorOf(attempt(() => raise(hostile))).cause === hostile).toBe(true);
  expect(thrownBy(() => safe(raise, A)(hostile)) === hostile).toBe(true);
});

test('attempt runs at once, and reads a declaration', async () => {
  expect(attempt(() => 1)).toEqual(ok(1));
  expect(await attempt(async () => half(1))).toEqual(err('odd'));
  expect(() => attempt(rethrow(() => raise(new B()), A))).toThrow(B);
});

test('refuses what is no class before any error is at stake', () => {
  expect(() => safe(half, (() => true) as never)).toThrow('type must be a class; received [function]');
  expect(() => rethrow(half, 'A' as never)).toThrow('type must be a class; received "A"');
});

test('two copies of the library agree', async () => {
  vi.resetModules();
  const other = await import('../index.ts');
  expect(other.safe).not.toBe(safe);
  expect(sneaky(() => other.ok(1))()).toBe(1);
  expect(() => safe(other.rethrow(raise, A))(new B())).toThrow(B);
  expect(thrownBy(() => other.tunnel(() => err('far').get()))).toBe('far');
});
