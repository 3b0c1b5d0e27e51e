import { expect, test } from 'vitest';
import { attempt, recover, rethrow, safe } from '../index.ts';

const raise = (error: unknown) => {
  throw error;
};
const passedOn = (fn: () => unknown) => attempt(fn).match({ ok: () => undefined, err: (error) => error });

test('a throw that rethrow did not declare passes on as itself, with advice in its stack, once', () => {
  const error = new RangeError('too big');
  const { stack } = error;
  expect(passedOn(() => safe(rethrow(raise))(error))).toBe(error);
  expect(passedOn(() => recover(rethrow(raise), () => 0)(error))).toBe(error);
  expect(error).toEqual(new RangeError('too big'));
  expect(error.stack).toBe(`${stack}\n  Not collected, since rethrow declared nothing: try rethrow(fn, RangeError)`);
});

test('there is no advice where a class was named, or where it cannot be written', () => {
  const [error, frozen] = [new RangeError('a'), Object.freeze(new RangeError('b'))];
  expect(passedOn(() => safe(rethrow(raise, SyntaxError))(error))).toBe(error);
  expect(passedOn(() => safe(rethrow(raise), SyntaxError)(error))).toBe(error);
  expect(error.stack).not.toContain('Not collected');
  expect(passedOn(() => safe(rethrow(raise))(frozen))).toBe(frozen);
  expect(passedOn(() => safe(rethrow(raise))('text'))?.cause).toBe('text');
});
