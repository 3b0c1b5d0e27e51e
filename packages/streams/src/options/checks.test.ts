import { expect, test } from 'vitest';
import { checkTexts } from './checks.ts';

test.each([['a.csv'], [['a.csv']], [['a.csv', 'b.csv']]])('%j is one or more texts', (value) => {
  expect(() => checkTexts('input', value)).not.toThrow();
});

test.each([[''], [[]], [['a.csv', '']], [['a.csv', 7]], [undefined]])('%j is refused, by its name', (value) => {
  expect(() => checkTexts('input', value)).toThrow(/^input must be a path or a list of paths; received /);
});

test('the refusal says what the caller expects', () => {
  expect(() => checkTexts('pattern', [], 'a glob')).toThrow(new TypeError('pattern must be a glob; received []'));
});
