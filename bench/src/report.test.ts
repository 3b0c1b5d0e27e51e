import { expect, test } from 'vitest';
import { Figures } from './figures.ts';
import { fillPage } from './page.ts';
import { AHEAD, growth, judge, speedAgainst, timeAgainst } from './targets.ts';
import { checkSame } from './work/same.ts';

const figures = new Figures();
for (const small of [120, 100, 1000]) figures.add('keepgoing', { small, large: 150 });
for (const small of [900, 300, 400, 350]) figures.add('peer', { small, large: 150 });

test('a figure is the lowest of its rounds, and its spread their range', () => {
  expect(figures.best('keepgoing', 'small')).toBe(100);
  expect(figures.best('peer', 'small')).toBe(300);
  expect(figures.range('keepgoing', 'small')).toEqual([100, 1000]);
});

test.each([
  [speedAgainst('peer', 'small', ['at least', 3]), '3×', 'at least 3×', 'met'],
  [speedAgainst('peer', 'small', ['at least', 3.5]), '3×', 'at least 3.5×', '**missed**'],
  [speedAgainst('peer', 'large', AHEAD), '1×', 'above 1×', '**missed**'],
  [timeAgainst('peer', 'small', 1.3), '0.333×', 'at most 1.3×', 'met'],
  [growth('keepgoing', 'small', 'large', 1.3), '1.5×', 'at most 1.3×', '**missed**'],
])('a target shows its ratio and its verdict (%#)', (target, ...cells) => {
  expect(judge(target, figures).slice(1)).toEqual(cells);
});

test('a target that names an unknown contender is an error, not a verdict', () => {
  expect(() => judge(speedAgainst('pear', 'small', AHEAD), figures)).toThrow('"pear"');
});

test('a run replaces the old tables and keeps the prose', () => {
  const page = (table: string) => `Before\n<!-- bench:a -->\n\n${table}\n\n<!-- /bench -->\nAfter`;
  expect(fillPage(page('old'), new Map([['a', 'new $&']]))).toBe(page('new $&'));
});

test('a table without a marker is an error, and so is a marker without a table', () => {
  expect(() => fillPage('', new Map([['a', '']]))).toThrow('no marker for a');
  expect(() => fillPage('<!-- bench:b --><!-- /bench -->', new Map())).toThrow('"b"');
});

test('a result that is short, out of order or wrong fails its check', () => {
  const expected = [{ id: 1 }, { id: 2 }];
  checkSame(structuredClone(expected), expected);
  expect(() => checkSame([{ id: 1 }], expected)).toThrow('expected 2 entries');
  expect(() => checkSame(expected.toReversed(), expected)).toThrow('entry 0 has the wrong id');
  expect(() => checkSame([{ id: 1 }, undefined], expected)).toThrow('entry 1 has the wrong id');
});
