import { expect, test } from 'vitest';
import { showVariants } from './variants.ts';

const shown = (message: string, variants: string[][], cause?: string) =>
  showVariants({ kind: 'Error', message, ...(cause && { cause }) }, variants);

test('a place shows its first three values, and that there are more', () => {
  expect(shown('HTTP 404', [['404', '410']]).message).toBe('HTTP ‹404, 410›');
  expect(shown('HTTP 404', [['404', '410', '500', '502']]).message).toBe('HTTP ‹404, 410, 500, …›');
});

test('a place with one value, or with none known, stays as it is', () => {
  expect(shown('row 1 of 9', [['1']]).message).toBe('row 1 of 9');
});

test('a long value is cut', () => {
  const long = `"${'x'.repeat(40)}"`;
  expect(shown('no user "a"', [['"a"', long]]).message).toBe(`no user ‹"a", ${long.slice(0, 24)}…›`);
});

test('three places that vary show one value each, and those of the cause come last', () => {
  const variants = ['1', '2', '3'].map((first) => [first, '9']);
  expect(shown('1 of 2', variants, 'port 3')).toMatchObject({ message: '‹1, …› of ‹2, …›', cause: 'port ‹3, …›' });
});
