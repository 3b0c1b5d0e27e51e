import { expect, test } from 'vitest';
import { addSuppressed, formatError, LightError, serializeError } from '../index.ts';
import { describe, messageOf, nameOf, printable } from '../internal.ts';
import { revoked } from '../../test/fixtures.ts';

const light = (message: string, fields = {}) => Object.assign(new LightError(message), { name: 'E' }, fields);

test('prints the whole tree', () => {
  const inner = light('', { errors: [light('two\nlines'), 'text', { code: 1 }] });
  expect(formatError(addSuppressed(light('top', { cause: inner, path: ['a'] }), light('also')))).toBe(
    [
      'E: top',
      '  cause: E',
      '    errors[0]: E: two',
      '      lines',
      '    errors[1]: text',
      '    errors[2]: {"code":1}',
      '  path: ["a"]',
      '  suppressedErrors[0]: E: also',
    ].join('\n'),
  );
});

test.each([
  ['V8, renamed later', 'Error: a\nb\n    at f (x.js:1:1)', 'E: a\n  b\n      at f (x.js:1:1)'],
  ['Firefox', 'f@x.js:1:1\n@x.js:2:1\n', 'E: a\n  b\n  f@x.js:1:1\n  @x.js:2:1'],
])('prints the message once, and the frames of %s', (_, stack, text) => {
  expect(formatError(light('a\nb', { stack }))).toBe(text);
});

test('prints a serialized error like the error', () => {
  const error = new TypeError('x', { cause: new RangeError() });
  expect(formatError(serializeError(error))).toBe(formatError(error));
});

test.each([11, 100_000])('lists ten of %i errors and counts the others', (count) => {
  const lines = formatError(light('many', { errors: Array(count).fill('bad') })).split('\n');
  expect(lines.slice(10)).toEqual(['  errors[9]: bad', `  … ${count - 10} more`]);
});

test('prints what is no error', () => {
  expect(['text', undefined, { code: 1n }, revoked()].map(formatError)).toEqual([
    'text',
    'undefined',
    '{"code":"1n"}',
    '[unreadable]',
  ]);
});

test('text cannot repaint a terminal', () => {
  expect(formatError(light('\x1b[2J\r', { '\x9b': '\u202e' }))).toBe('E: \\u001b[2J\\r\n  \\u009b: \\u202e');
});

test('a cut leaves no half of a character', () => {
  expect(printable('a😀😀', 3)).toBe('a…');
  expect(printable('abc', 3)).toBe('abc');
});

test('any value has a name, a message and a short description', () => {
  const values = [new RangeError('a\nb'), 'text', { code: 1 }, undefined];
  expect(values.map(nameOf)).toEqual(['RangeError', 'string', 'object', 'undefined']);
  expect(values.map(messageOf)).toEqual(['a\nb', 'text', '{"code":1}', 'undefined']);
  expect(values.map(describe)).toEqual(['RangeError: a\\nb', '"text"', '{"code":1}', 'undefined']);
  expect(describe('x'.repeat(1e6))).toHaveLength(100);
});
