import { expect, test } from 'vitest';
import { cut, lines, only, origins } from '../../test/read.ts';
import { readLines } from '../index.ts';

test.each([
  ['', []],
  ['\n', ['']],
  ['\r', ['']],
  ['a\r\n', ['a']],
  ['a\n\r', ['a', '']],
  [' a \n\n \r\r\n"b,\nsep=;', [' a ', '', ' ', '', '"b,', 'sep=;']],
])('%j has every line as it is', async (text, expected) => {
  expect(await lines(text)).toEqual(only(expected));
  expect(await lines(cut(text, [1]))).toEqual(only(expected));
});

test('lines are numbered on across chunks', async () => {
  const expected = Array.from({ length: 5000 }, (_, index) => [index + 1, `line ${index}`]);
  const text = expected.map(([, line]) => line).join('\r\n');
  expect(await origins(readLines(cut(text, [40_000, 7])))).toEqual(expected);
});
