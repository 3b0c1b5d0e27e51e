import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { addSuppressed, err, formatError, serializeError } from '../index.ts';
import { chainOf, revoked, throughJSON } from '../../test/fixtures.ts';
import { raise } from '../../../../test/values.ts';

const withFields = (fields: object) => serializeError(Object.assign(new Error('x'), fields));

test('writes the name, message, stack, fields, cause, inner and suppressed errors', () => {
  const error = Object.assign(new AggregateError([new RangeError('inner')], 'outer', { cause: 'why' }), { code: 7 });
  expect(serializeError(addSuppressed(error, 'also'))).toEqual({
    name: 'AggregateError',
    message: 'outer',
    stack: error.stack,
    cause: 'why',
    errors: [{ name: 'RangeError', message: 'inner', stack: error.errors[0].stack }],
    code: 7,
    suppressedErrors: ['also'],
  });
});

test.each([
  [10n, '10n'],
  [NaN, 'NaN'],
  [Symbol('s'), 'Symbol(s)'],
  [raise, '[function]'],
  [Buffer.alloc(3), '[binary]'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [new Date(NaN), null],
  [new Map([[1, new Set([2])]]), [[1, [2]]]],
  [{ token: 'secret', toJSON: () => 'redacted' }, 'redacted'],
  [{ toJSON: 'no method' }, { toJSON: 'no method' }],
  [{ toJSON: () => raise('no') }, '[unreadable]'],
])('the field %o becomes %o', (field, data) => {
  expect(withFields({ field }).field).toEqual(data);
});

test('marks what cannot be read, and keeps the rest', () => {
  const error = Object.defineProperty(new Error('x'), 'bad', { enumerable: true, get: () => raise('no') });
  expect(serializeError(Object.assign(error, { proxy: revoked(), code: 1 }))).toMatchObject({
    bad: '[unreadable]',
    proxy: '[unreadable]',
    code: 1,
  });
});

test('marks a cycle, also through a Result, but not a value that is there twice', () => {
  const error = new Error('x');
  const shared = { n: 1 };
  Object.assign(error, { cause: error, result: err(error), twice: [shared, shared] });
  expect(serializeError(error)).toMatchObject({
    cause: '[circular]',
    result: { error: '[circular]' },
    twice: [shared, shared],
  });
});

test('writes only what the toJSON of an error shows', () => {
  const data = withFields({ pin: 1234, code: 7, cause: 'pin 1234', toJSON: () => ({ code: 7 }) });
  expect(throughJSON(data)).toEqual({ name: 'Error', message: 'x', stack: expect.any(String), code: 7 });
  const redacted = Object.assign(new Error('pin 1234'), { toJSON: () => ({ message: 'hidden' }) });
  expect(throughJSON(serializeError(redacted))).toEqual({ name: 'Error', message: 'hidden' });
});

test('an error whose toJSON calls serializeError is written once', () => {
  const error = Object.assign(new Error('x'), { code: 7, toJSON: vi.fn((): unknown => serializeError(error)) });
  expect(serializeError(error)).toMatchObject({ message: 'x', code: 7 });
  expect(error.toJSON).toHaveBeenCalledOnce();
});

test('reads frozen errors, those of another realm, and hidden fields of a SuppressedError', () => {
  expect(serializeError(Object.freeze(new TypeError('cold')))).toMatchObject({ name: 'TypeError', message: 'cold' });
  expect(serializeError(runInNewContext('new RangeError("far", { cause: 1 })'))).toMatchObject({
    name: 'RangeError',
    message: 'far',
    cause: 1,
  });
  const native = Object.defineProperties(new Error(), { error: { value: 1 }, suppressed: { value: 2 } });
  expect(serializeError(native)).toMatchObject({ error: 1, suppressed: 2 });
});

test('the name and the message are always strings', () => {
  expect(withFields({ name: 404, message: ['a', 'b'] })).toMatchObject({ name: '404', message: '["a","b"]' });
});

test.each([
  ['a chain 100,000 deep', () => chainOf(100_000, 'root')],
  ['100,000 inner errors', () => new AggregateError(Array(100_000).fill(new Error('x')))],
  ['a huge message', () => new Error('x'.repeat(1e7))],
  ['a huge key', () => ({ ['k'.repeat(1e6)]: 1 })],
  ['2^60 paths', () => Array.from({ length: 60 }).reduce((inner) => [inner, inner], 'leaf')],
])('%s is cut to size, and the cut is marked', (_, make) => {
  const error = make();
  for (const text of [JSON.stringify(serializeError(error)), formatError(error)]) {
    expect(text.length).toBeLessThan(70_000);
    expect(text).toContain('…');
  }
});

test('a cut list counts what is missing, and does not crowd out later fields', () => {
  const { errors, code } = withFields({ errors: Array(100_000).fill('bad'), code: 7 });
  expect(errors!.at(-1)).toBe(`… ${100_001 - errors!.length} more`);
  expect(code).toBe(7);
});

test('anything at all becomes data that JSON and postMessage carry', () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withTypedArray: true,
  });
  fc.assert(
    fc.property(anything, (cause) => {
      const data = serializeError(new Error('x', { cause }));
      expect(throughJSON(structuredClone(data))).toEqual(throughJSON(data));
    }),
    { seed: 3 },
  );
});
