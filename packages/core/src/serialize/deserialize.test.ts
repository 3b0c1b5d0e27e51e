import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  addSuppressed,
  aggregate,
  deserializeError,
  err,
  getSuppressed,
  LightError,
  ok,
  resultFromJSON,
  rootCause,
  serializeError,
} from '../index.ts';
import { A, revoked, throughJSON } from '../../test/fixtures.ts';
import { range } from '../../../../test/values.ts';

const roundTrip = (error: unknown) => deserializeError(throughJSON(serializeError(error))) as Error;

test.each([Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError])(
  '%o comes back as itself',
  (Type) => {
    const error = new Type('x');
    const back = roundTrip(error);
    expect([back.constructor, back.message, back.stack, Object.keys(back)]).toEqual([Type, 'x', error.stack, []]);
  },
);

test('a tree comes back with errors at every level', () => {
  const inner = Object.assign(new A('inner', { cause: new TypeError('root') }), { name: 'A' });
  const tree = addSuppressed(aggregate([inner, 'text']), new RangeError('also'));
  const back = roundTrip(tree) as AggregateError;
  expect(back).toBeInstanceOf(AggregateError);
  expect(back.errors).toMatchObject([{ name: 'A', kind: 'a', cause: expect.any(TypeError) }, 'text']);
  expect(getSuppressed(back)).toEqual([new RangeError('also')]);
  expect(serializeError(back)).toEqual(serializeError(tree));
});

test('no stack is made up', () => {
  expect(roundTrip(new LightError('x'))).toBeInstanceOf(LightError);
  expect(deserializeError({ name: 'TypeError', message: 'x' }).stack).toBeUndefined();
});

test.each([
  ok(1),
  ok(),
  ok(null),
  err('text'),
  err({ code: 7 }),
  err(undefined),
  err(null),
  err({ name: 'Ada', message: 'no error' }),
  err([{ key: 'age', error: new RangeError('too old') }]),
  err(range(500)),
])('Result %# survives JSON', (result) => {
  expect(resultFromJSON(throughJSON(result))).toStrictEqual(result);
});

test('any small JSON value survives as an error', () => {
  fc.assert(
    fc.property(fc.jsonValue({ maxDepth: 4 }), (value) => {
      expect(JSON.stringify(roundTrip(value))).toBe(JSON.stringify(value));
    }),
    { seed: 3 },
  );
});

test.each(['{"ok":true}', null, { ok: 1 }])('resultFromJSON refuses %o', (json) => {
  expect(() => resultFromJSON(json)).toThrow('json must be the parsed JSON of a Result');
});

test('__proto__ and constructor are ordinary keys', () => {
  const fields = '"__proto__":{"admin":true},"constructor":{"prototype":{"admin":true}}';
  const json = JSON.parse(`{"name":"constructor","message":"x","stack":"s",${fields},"data":{${fields}}}`);
  const back = deserializeError(json) as Error & { data: object };
  expect(Object.getPrototypeOf(back)).toBe(Error.prototype);
  expect([back, back.data, {}, serializeError(back)].filter((object) => 'admin' in object)).toEqual([]);
  expect(JSON.stringify(serializeError(back))).toBe(JSON.stringify(json));
});

test('ends on deep, cyclic and unreadable data', () => {
  const deep = JSON.parse('{"name":"E","message":"x","cause":'.repeat(100_000) + '1' + '}'.repeat(100_000));
  expect(rootCause(deserializeError(deep))).toBe('…');
  const loop = { name: 'Error', message: 'x', cause: {} };
  loop.cause = loop;
  const back = deserializeError(loop);
  expect(back.cause).toBe(back);
  expect(deserializeError([revoked()])).toEqual(['[unreadable]']);
});

test('errors and dates that postMessage cloned stay as they are', () => {
  const [cause, at] = [new LightError(), new Date()];
  const back = deserializeError({ name: 'Error', message: 'x', cause, at });
  expect(back.cause).toBe(cause);
  expect(back).toHaveProperty('at', at);
});
