import { EventEmitter } from 'node:events';
import { expect, test } from 'vitest';
import { combine, err, formatError, serializeError } from '../index.ts';
import { maskText } from './mask.ts';

test.each([
  ['postgres://app:hunter2@db:5432/shop', 'postgres://***@db:5432/shop'],
  ['redis://:p@ss@cache', 'redis://***@cache'],
  ['postgres://app:a/b@db/shop', 'postgres://***@db/shop'],
  ['https://ghp_1@example.com/x', 'https://***@example.com/x'],
  ['GET /v1?page=2&api_key=abc&key=def&X-Amz-Signature=12', 'GET /v1?page=2&api_key=***&key=***&X-Amz-Signature=***'],
  ['DB_PASS=abc basic_auth=def bypass=1', 'DB_PASS=*** basic_auth=*** bypass=1'],
  ['Server=db;Password=abc;User=sa', 'Server=db;Password=***;User=sa'],
  ['{"user":"a","access_token": "abc"}', '{"user":"a","access_token": "***"}'],
  ['GET /\r\nX-Api-Key: abc\r\nHost: a', 'GET /\r\nX-Api-Key: ***\r\nHost: a'],
  ['sent Bearer ey.J1 twice', 'sent Bearer *** twice'],
])('masks %j', (text, masked) => {
  expect(maskText(text)).toBe(masked);
  expect(maskText(masked)).toBe(masked);
});

test.each([
  'at run (file:///app/node_modules/@scope/lib@1.2/index.js:1:2)',
  'https://example.com:8080/users/@ada?email=a@example.com',
  'password: Too small',
  'Unexpected token: }',
  'Bearer token is missing',
  'Key (id)=(5) already exists; max_tokens=100',
])('leaves %j alone', (text) => expect(maskText(text)).toBe(text));

test('masks fields at any depth, leaves out what is live, and does not touch the error', () => {
  const headers = new Headers({ authorization: 'Basic abc', 'retry-after': '2' });
  const fields = { password: 1234, key: 'id', login: { apiKey: 'abc', tokens: 5 }, headers };
  const error = Object.assign(new Error('x'), fields, { map: new Map([['token', 'abc']]), socket: new EventEmitter() });
  expect(serializeError(error)).toMatchObject({
    password: '***',
    key: 'id',
    login: { apiKey: '***', tokens: 5 },
    headers: { authorization: '***', 'retry-after': '2' },
    map: [['token', '***']],
    socket: '[internal]',
  });
  expect(formatError(error) + JSON.stringify(err(error))).not.toContain('abc');
  expect(error).toMatchObject(fields);
});

test("combine's errors are plain objects that keep their error in JSON", () => {
  const error = new RangeError('too big');
  const combined = combine({ age: err(error) });
  expect(combined).toStrictEqual(err([{ key: 'age', error }]));
  const json = [{ key: 'age', error: { name: 'RangeError', message: 'too big', stack: error.stack } }];
  expect(JSON.parse(JSON.stringify(!combined.ok && combined.error))).toEqual(json);
  expect(JSON.parse(JSON.stringify(combined)).error).toEqual(json);
});
