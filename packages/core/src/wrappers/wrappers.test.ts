// What all five wrappers have in common.
import { describe, expect, test } from 'vitest';
import {
  err,
  ok,
  recover,
  type Result,
  rethrow,
  safe,
  sneaky,
  ThrownValueError,
  unchecked,
  UncheckedError,
} from '../index.ts';
import { raise } from '../../../../test/values.ts';

type Fn = (...args: unknown[]) => unknown;
const itself = (error: unknown) => error;
const collected = (cause: unknown) => expect.objectContaining({ name: 'ThrownValueError', cause });

const wrappers = [
  {
    name: 'safe',
    wrap: (fn: Fn) => safe(fn),
    value: ok,
    failure: (e: unknown) => ({ returned: err(e) }),
    nonError: collected,
  },
  {
    name: 'recover',
    wrap: (fn: Fn) => recover(fn, (e) => [e]),
    value: itself,
    failure: (e: unknown) => ({ returned: [e] }),
    nonError: collected,
  },
  {
    name: 'rethrow',
    wrap: (fn: Fn) => rethrow(fn),
    value: itself,
    failure: (e: unknown) => ({ thrown: e }),
    nonError: itself,
  },
  {
    name: 'sneaky',
    wrap: (fn: Fn) => sneaky(fn),
    value: itself,
    failure: (e: unknown) => ({ thrown: e }),
    nonError: itself,
  },
  {
    name: 'unchecked',
    wrap: (fn: Fn) => unchecked(fn),
    value: itself,
    failure: (cause: unknown) => ({ thrown: expect.objectContaining({ constructor: UncheckedError, cause }) }),
    nonError: itself,
  },
];

function runSync(fn: Fn) {
  try {
    return { returned: fn() };
  } catch (thrown) {
    return { thrown };
  }
}

function runAsync(fn: Fn) {
  const promise = fn() as Promise<unknown>;
  expect(promise).toBeInstanceOf(Promise);
  return promise.then(
    (returned) => ({ returned }),
    (thrown: unknown) => ({ thrown }),
  );
}

describe.each(wrappers)('$name', ({ wrap, value, failure, nonError }) => {
  describe.each([
    ['sync', (fn: Fn) => runSync(wrap(fn))],
    ['async', (fn: Fn) => runAsync(wrap(async () => fn()))],
    ['thenable', (fn: Fn) => runAsync(wrap(() => ({ then: (resolve: Fn) => resolve(fn()) })))],
  ])('%s', (_, run) => {
    test.each([1, undefined, null, { ok: false, error: 'a lookalike' }])(
      'succeeds with %o, bare or in ok',
      async (v) => {
        expect(await run(() => v)).toStrictEqual({ returned: value(v) });
        expect(await run(() => ok(v))).toStrictEqual({ returned: value(v) });
      },
    );

    test('treats a returned and a thrown error alike', async () => {
      const error = new RangeError('too big');
      expect(await run(() => err(error))).toEqual(failure(error));
      expect(await run(() => raise(error))).toEqual(failure(error));
    });

    test.each(['text', null, 0, { status: 500 }])('fails with the non-error %o', async (thrown) => {
      expect(await run(() => err(thrown))).toEqual(failure(thrown));
      expect(await run(() => raise(thrown))).toEqual(failure(nonError(thrown)));
    });
  });

  test('keeps `this` and every argument', () => {
    const self = {};
    const wrapped = wrap(function (this: unknown, ...args) {
      return [this === self, args];
    });
    expect(wrapped.call(self, 1, undefined, 3)).toEqual(value([true, [1, undefined, 3]]));
  });

  test('fails when reading `then` throws', () => {
    const error = new Error('no then');
    expect(runSync(wrap(() => Object.defineProperty({}, 'then', { get: () => raise(error) })))).toEqual(failure(error));
  });

  test('refuses what is no function, at once', () => {
    expect(() => wrap('parse' as never)).toThrow(new TypeError('fn must be a function; received "parse"'));
  });
});

test('a thrown undefined is not lost', () => {
  const result: Result<unknown> = safe(() => raise(undefined))();
  expect(result).toMatchObject({ ok: false, error: { constructor: ThrownValueError, message: 'undefined' } });
  expect(runSync(sneaky(() => raise(undefined)))).toStrictEqual({ thrown: undefined });
  expect(runSync(unchecked(() => raise(undefined))).thrown).toHaveProperty('message', 'undefined');
});
