import { expect, test } from 'vitest';
import { cut, only, origins, readWith, streamOf } from '../../test/read.ts';
import { readJson, readRecords } from '../index.ts';

const both = [{ a: 1 }, { a: 2 }];

test.each([
  '[{"a":1},{"a":2}]',
  '{"a":1}{"a":2}',
  '{"a":1}\n{"a":2}\n',
  '{\n"a":1\n}\n{\n"a":2\n}',
  '{"n":[1,2],"rows":[\n{"a":1},\n{"a":2}\n]}',
])('%j is known by its content', async (text) => {
  for (const read of [readJson, readRecords])
    expect(await readWith(read, text)).toMatchObject({ values: both, failures: [], stop: undefined });
});

test('a wrapper on one line stays one record for readRecords, with a notice', async () => {
  const text = JSON.stringify({ data: both });
  expect(await readWith(readRecords, text)).toMatchObject({
    values: [{ data: both }],
    notices: [expect.stringContaining('set path')],
  });
  expect(await readWith(readRecords, text, { path: 'data' })).toEqual(only(both));
  expect((await readWith(readJson, text, { path: 'rows' })).stop).toMatch('the object has "data"');
});

test.each([
  ...['{"a":x}', '{"a":"5" nail"}', '{"a":[1}', '{"a":"x, "b":1}', 'oops'].map((bad) => [
    `[{"a":1},${bad},{"a":2}]`,
    bad,
  ]),
  ...['{"a":1', '{"a":"x}', '{"a":1]'].map((bad) => [`[\n {"a":1},\n ${bad},\n {"a":2}\n]`, bad]),
])('a broken element of %j costs one record', async (text, raw) => {
  expect(await readWith(readJson, cut(text, [2]))).toMatchObject({
    values: both,
    failures: [{ raw, code: 'INVALID_JSON' }],
    stop: undefined,
  });
});

test.each([
  ['[{"a":1},{"a":2},{"a"', 'cannot tell where'],
  ['[{"a":1},{"a":2}', 'cut off'],
  [`[{"a":1},{"a":2},${'['.repeat(1001)}`, 'nested more than 1000'],
])('the run stops after the whole records (%#)', async (text, why) => {
  expect(await readWith(readJson, text)).toMatchObject({ values: both, stop: expect.stringContaining(why) });
});

test('an element has its line and text', async () => {
  expect(await origins(readJson(streamOf('[\r\n{"a":\r\n1},\r\n2]')))).toEqual([
    [2, '{"a":\r\n1}'],
    [4, '2'],
  ]);
});

test('big integers are exact, or get a notice', async () => {
  const text = '[{"id":9007199254740993,"s":"9007199254740993","n":5}]';
  expect((await readWith(readJson, text)).notices).toEqual([expect.stringMatching(/"id".*bigIntegers/)]);
  expect(await readWith(readJson, text, { bigIntegers: 'bigint' })).toEqual(
    only([{ id: 9007199254740993n, s: '9007199254740993', n: 5 }]),
  );
  expect((await readWith(readJson, text, { fields: { id: 'text' } })).values).toEqual([{ id: '9007199254740993' }]);
});

test.each([1, 100])('a long object without records stops the run, in chunks of %i bytes', async (size) => {
  const { stop } = await readWith(readJson, cut('{"a":[]}', [size]), { maxRecordSize: 3 });
  expect(stop).toMatch('longer than maxRecordSize; set path');
});
