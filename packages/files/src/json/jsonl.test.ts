import { expect, test } from 'vitest';
import { jsonl, only, origins, streamOf } from '../../test/read.ts';
import { readJsonl } from '../index.ts';

test('every kind of value is a record, and a blank line is none', async () => {
  const text = '\n{"a":1}\r\n \nnull\r0\n""\nfalse\n[1]\n{"ok":false,"error":"x"}';
  expect(await jsonl(text)).toEqual(only([{ a: 1 }, null, 0, '', false, [1], { ok: false, error: 'x' }]));
});

test('a half-written last line costs one record', async () => {
  expect(await jsonl('{"a":1}\n{"a":2}\n{"a":')).toMatchObject({
    values: [{ a: 1 }, { a: 2 }],
    failures: [{ line: 3, raw: '{"a":', code: 'INVALID_JSON' }],
    messages: [expect.stringMatching(/^not valid JSON: ./)],
  });
});

test.each(['{', '[1,2', '[INFO] started'])('a bad first line %j costs one record', async (first) => {
  expect(await jsonl(`${first}\n{"a":1}\n`)).toMatchObject({ values: [{ a: 1 }], failures: [{ line: 1 }] });
});

test('U+2028 and U+0085 inside a string end no line', async () => {
  expect(await jsonl('"a\u2028b\u2029c\u0085d"\n')).toEqual(only(['a\u2028b\u2029c\u0085d']));
});

test('files that were joined are read, byte-order marks and all', async () => {
  expect(await jsonl('\ufeff1\n\ufeff2\n')).toEqual(only([1, 2]));
});

test('lines of arrays are records', async () => {
  expect(await jsonl('[1]\n[2]\n')).toEqual(only([[1], [2]]));
});

test.each([
  ['[{"a":1},{"a":2}]\n', 'a JSON array'],
  ['\n[\n  {\n    "a": 1\n  }\n]\n', 'a JSON array'],
  ['[{"a":1},\n{"a":2}]', 'a JSON array'],
  ['[{"a":1}\n,{"a":2}]', 'a JSON array'],
  ['{\n  "a": 1\n}\n', 'one JSON object'],
])('%j stops at once, and is called what it is', async (text, kind) => {
  expect(await jsonl(text)).toEqual({ ...only([]), stop: expect.stringContaining(`<stream>: this is ${kind}`) });
});

test('an array over maxRecordSize is still called an array', async () => {
  expect((await jsonl('[{"a":1},{"a":2}]', { maxRecordSize: 5 })).stop).toMatch('a JSON array');
});

test('a record over maxRecordSize fails, and reading resumes', async () => {
  expect(await jsonl('"123456"\n1\n', { maxRecordSize: 5 })).toMatchObject({
    values: [1],
    failures: [{ line: 1, raw: '"1234…', code: 'TOO_LARGE' }],
  });
});

test('a message shows no control character of the record', async () => {
  expect((await jsonl('\x1b[2J\n')).messages).toEqual([expect.not.stringContaining('\x1b')]);
});

test('the failure of a later stage has the line and text', async () => {
  expect(await origins(readJsonl(streamOf('\n\n 1 \n\n[ 2 ]')))).toEqual([
    [3, ' 1 '],
    [5, '[ 2 ]'],
  ]);
});
