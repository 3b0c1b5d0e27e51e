import { format } from 'node:util';
import { expect, test, vi } from 'vitest';
import { combine, err, fromNullable, isResult, LightError, ok, UncheckedError } from '../index.ts';
import { half, thrownBy } from '../../test/fixtures.ts';

test('undefined and null are values and errors like any other', () => {
  expect([ok(), ok(null), err(undefined)].map((result) => Object.entries(result).flat())).toEqual([
    ['ok', true, 'value', undefined],
    ['ok', true, 'value', null],
    ['ok', false, 'error', undefined],
  ]);
  expect(ok(null).getOrElse(1)).toBeNull();
});

test('a lookalike is no Result', () => {
  expect([ok(1), err(1)].map(isResult)).toEqual([true, true]);
  expect([{ ok: true, value: 1 }, new Response(), null, undefined, 'ok'].filter(isResult)).toEqual([]);
});

test('get gives the value, or an UncheckedError that says why not', () => {
  expect(half(2).get()).toBe(1);
  const thrown = thrownBy(() => half(1).get());
  expect(thrown).toBeInstanceOf(UncheckedError);
  expect(thrown).toMatchObject({ message: 'odd', cause: 'odd' });
  expect(half(1).getOrElse(0)).toBe(0);
});

test('getOrThrow and fromNullable make their error only when it is needed', () => {
  const make = vi.fn((why?: string) => new RangeError(why ?? 'missing'));
  expect([0, '', false].map((value) => fromNullable(value, make).getOrThrow(vi.fn(() => make())))).toEqual([
    0,
    '',
    false,
  ]);
  expect(make).not.toHaveBeenCalled();
  expect(() => half(1).getOrThrow(make)).toThrow(new RangeError('odd'));
  expect(() => fromNullable(null, make).getOrThrow()).toThrow(new RangeError('missing'));
  expect(fromNullable(undefined, () => 'none')).toEqual(err('none'));
  expect(() => fromNullable(1, 'none' as never)).toThrow('makeError must be a function; received "none"');
});

test('each method touches one side and passes the other on', () => {
  const results = [half(4), half(1)];
  expect(results.map((r) => r.map((n) => n + 1))).toEqual([ok(3), err('odd')]);
  expect(results.map((r) => r.mapError((e) => e.length))).toEqual([ok(2), err(3)]);
  expect(results.map((r) => r.andThen(half))).toEqual([ok(1), err('odd')]);
  expect(results.map((r) => r.orElse((e) => ok(e)))).toEqual([ok(2), ok('odd')]);
  expect(results.map((r) => r.match({ ok: (n) => -n, err: (e) => `${e}!` }))).toEqual([-2, 'odd!']);
});

test('bind keeps the earlier values and stops at the first error', () => {
  const start = Object.freeze({ n: 4 });
  const two = ok(start)
    .bind('a', ({ n }) => half(n))
    .bind('b', ({ a }) => half(a));
  expect(two).toEqual(ok({ n: 4, a: 2, b: 1 }));
  const never = vi.fn(() => ok(0));
  expect(two.bind('c', ({ b }) => half(b)).bind('d', never)).toEqual(err('odd'));
  expect(never).not.toHaveBeenCalled();
});

test('combine gives every value in the same shape', () => {
  expect(combine([half(2), ok('a'), 3])).toEqual(ok([1, 'a', 3]));
  expect(combine({ a: half(2), b: null })).toEqual(ok({ a: 1, b: null }));
  expect([combine([]), combine({})]).toEqual([ok([]), ok({})]);
  expect(Object.keys(combine({ ['__proto__']: ok({}) }).get())).toEqual(['__proto__']);
});

test('combine gives every error with its key', () => {
  expect(combine([1, 2, 3].map(half))).toEqual(
    err([
      { key: 0, error: 'odd' },
      { key: 2, error: 'odd' },
    ]),
  );
  expect(combine({ a: half(1), b: half(2), c: err(undefined) })).toEqual(
    err([
      { key: 'a', error: 'odd' },
      { key: 'c', error: undefined },
    ]),
  );
});

test.each([null, 'ab', new Set([err(1)]), Promise.resolve([]), err(1)])('combine refuses %o', (results) => {
  expect(() => combine(results as never)).toThrow('results must be an array or a record');
});

test('a LightError is an Error with the name of its class, and no stack', () => {
  class OutOfStock extends LightError {}
  const error = new OutOfStock('none left', { cause: 0 });
  expect(error).toBeInstanceOf(Error);
  expect([error.stack, error.cause, String(error)]).toEqual([undefined, 0, 'OutOfStock: none left']);
  expect(format(error)).toContain('OutOfStock: none left');
  expect(Object.entries(new LightError()).flat()).toEqual(['name', 'LightError', 'message', '']);
  expect(new Error()).not.toBeInstanceOf(LightError);
});

test('a LightError keeps a name that its prototype sets', () => {
  class Minified extends LightError {}
  Minified.prototype.name = 'OutOfStock';
  expect(new Minified().name).toBe('OutOfStock');
});
