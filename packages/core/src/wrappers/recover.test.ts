import { expect, test, vi } from 'vitest';
import { err, getSuppressed, recover, rethrow } from '../index.ts';
import { A, B, half, thrownBy } from '../../test/fixtures.ts';
import { raise } from '../../../../test/values.ts';

test('falls back to a default', () => {
  expect(
    ['1', '{'].map(
      recover(
        (text) => JSON.parse(text),
        () => 0,
      ),
    ),
  ).toEqual([1, 0]);
});

test('treats a throwing predicate as false', () => {
  expect(
    ['1', 'x', '2'].filter(
      recover(
        (text) => BigInt(text) > 0,
        () => false,
      ),
    ),
  ).toEqual(['1', '2']);
});

test.each([
  ['returned', (): unknown => err('no')],
  ['thrown', () => raise(new Error('no'))],
  ['rejected', () => Promise.reject(new Error('no'))],
])('the handler of a %s failure gets `this` and the arguments', async (_, fn: (...args: number[]) => unknown) => {
  const self = {};
  const log = vi.fn();
  await recover(fn, log).call(self, 1, 2);
  expect(log).toHaveBeenCalledExactlyOnceWith(expect.anything(), 1, 2);
  expect(log.mock.contexts[0]).toBe(self);
});

test('unwraps the Result of a second try', async () => {
  expect(recover(half, (_, n) => half(n + 1))(3)).toBe(2);
  expect(await recover(half, async (_, n) => half(n + 1))(3)).toBe(2);
});

test('with classes or a declaration, lets any other throw through', () => {
  for (const run of [recover(raise, () => 'handled', A), recover(rethrow(raise, A), () => 'handled')]) {
    expect(run(new A())).toBe('handled');
    expect(() => run(new B())).toThrow(B);
  }
  expect(recover(rethrow(half), (error) => error)(1)).toBe('odd');
});

test.each([
  ['throws', raise],
  ['returns err', err],
  ['rejects', (error: unknown) => Promise.reject(error)],
])('a handler that %s keeps the first error, and runs once', async (_, fail) => {
  const second = new B();
  const handler = vi.fn(() => fail(second));
  await expect(async () => recover(half, handler)(1)).rejects.toBe(second);
  expect(getSuppressed(second)).toEqual(['odd']);
  expect(handler).toHaveBeenCalledOnce();
});

test('a handler that throws the same error adds nothing to it', () => {
  const error = new A();
  expect(thrownBy(() => recover(raise, raise)(error))).toBe(error);
  expect(getSuppressed(error)).toEqual([]);
});

test('refuses a default in place of a handler', () => {
  expect(() => recover(half, 0 as never)).toThrow('handler must be a function; received 0');
});
