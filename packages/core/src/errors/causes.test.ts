import { expect, test } from 'vitest';
import { addSuppressed, causes, findCause, getSuppressed, rootCause, throwIf } from '../index.ts';
import { A, B, chainOf, revoked, thrownBy } from '../../test/fixtures.ts';
import { raise } from '../../../../test/values.ts';

const b = new B('', { cause: 'disk full' });
const a = new A('', { cause: b });

test('walks from the error to its root', () => {
  expect(causes(a)).toEqual([a, b, 'disk full']);
  expect([rootCause(a), rootCause('alone'), rootCause(null)]).toEqual(['disk full', 'alone', null]);
  expect([findCause(a, Error), findCause(a, B), findCause(a, RangeError)]).toEqual([a, b, undefined]);
});

test('throwIf throws the first in the chain, whatever the order of the classes', () => {
  expect(thrownBy(() => throwIf(a, B, A))).toBe(a);
  expect(() => throwIf(a, RangeError)).not.toThrow();
  expect(() => throwIf(a, undefined as never)).toThrow('type must be a class; received undefined');
});

test('ends on cycles, deep and endless chains, and throwing getters', () => {
  const loop = new A();
  loop.cause = new B('', { cause: loop });
  class Endless {
    get cause() {
      return new Endless();
    }
  }
  expect(causes(loop)).toHaveLength(2);
  expect(rootCause(chainOf(100_000, 'root'))).toBe('root');
  expect(causes(new Endless())).toHaveLength(1e6);
  expect(causes(Object.defineProperty({}, 'cause', { get: () => raise('no') }))).toHaveLength(1);
  expect(findCause(revoked(), A)).toBeUndefined();
});

test('suppressed errors are an enumerable list without repeats', () => {
  const error = new A();
  expect(['x', undefined, 'x', error].reduce<unknown>(addSuppressed, error)).toBe(error);
  expect(getSuppressed(error)).toEqual(['x', undefined]);
  expect(Object.keys(error)).toContain('suppressedErrors');
  expect(getSuppressed(null)).toEqual([]);
});

test.each([Object.freeze(new A()), 'text', undefined])('%o can carry no list, so both are aggregated', (first) => {
  const both = addSuppressed(first, b);
  expect(both).toBeInstanceOf(AggregateError);
  expect(both).toHaveProperty('errors', [first, b]);
});

test('reads the `suppressed` of a SuppressedError too', () => {
  const native = Object.assign(new Error(), { name: 'SuppressedError', error: a, suppressed: b });
  expect(getSuppressed(addSuppressed(native, 'third'))).toEqual([b, 'third']);
});
