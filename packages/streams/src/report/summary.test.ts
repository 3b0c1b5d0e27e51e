import { err } from '@keepgoing/core';
import { describe, expect, test } from 'vitest';
import { formatSummary, from, mergeOutcomes } from '../index.ts';
import { range } from '../../../../test/values.ts';

const summaryOf = (errors: unknown[]) => from(errors).map(err).drain().summary;
const word = (n: number) => n.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[Number(digit)]!);

describe('groups', () => {
  test.each([
    ['row 1 is bad', 'row -22.5e3 is bad'],
    ['not a date: "x"', 'not a date: "it\'s \\"y\\""'],
    ["can't read 'a'", "can't read 'b c'"],
    ['no user 3f2b8c1e-0a4d-4e6f-9b7a-1c2d3e4f5a6b', 'no user aaaaaaaa-bbbb-4ccc-8ddd-eeeeeeeeeeee'],
    [`too long: "${'a'.repeat(500)}"`, `too long: "${'b'.repeat(900)}"`],
  ])('%s falls in one group with a like message', (first, second) => {
    expect(summaryOf([first, second]).groups).toMatchObject([{ count: 2, firstIndex: 0 }]);
  });

  test('other words, kinds and stages are other groups, largest first', () => {
    const { summary } = from([err('a'), 'a', "can't read it's", "can't write it's", new RangeError('a'), 'a', 7, null])
      .map(err)
      .drain();
    expect(summary.groups.map(({ stage, kind, count }) => `${count} ${stage} ${kind}`)).toEqual([
      '2 map#1 string',
      '1 source string',
      '1 map#1 string',
      '1 map#1 string',
      '1 map#1 RangeError',
      '1 map#1 number',
      '1 map#1 object',
    ]);
  });

  test('are bounded, add up, and show a large group that starts late', () => {
    const distinct = Array.from({ length: 5000 }, (_, n) => word(n));
    const { groups } = summaryOf([...distinct, ...Array<string>(9).fill('late one')]);
    expect(groups).toHaveLength(50);
    expect(groups.reduce((total, { count }) => total + count, 0)).toBe(5009);
    expect(groups.slice(0, 2)).toMatchObject([{ stage: '(other)' }, { message: 'late one', count: 9 }]);
  });
});

describe('formatSummary', () => {
  test('prints the counts that are not zero, and the groups', () => {
    const { summary } = from(range(3000))
      .filter((n) => n > 0)
      .map((n) => (n < 1500 ? err(new RangeError(`${n} is small`)) : n), { name: 'check' })
      .drain();
    expect(formatSummary(summary)).toBe(
      '3,000 read: 1,500 succeeded, 1,499 failed, 1 skipped\n  1,499 × check: RangeError: 1 is small, or the like (first at index 1)',
    );
  });

  test('says "or the like" only where the messages of a group can differ', () => {
    expect(formatSummary(summaryOf(['HTTP 404', 'HTTP 500']))).toContain('2 × map#1: HTTP 404, or the like');
    expect(formatSummary(summaryOf(['empty', 'empty', 'HTTP 404']))).not.toContain('or the like');
  });

  test('lists ten groups and counts the rest', () => {
    const lines = formatSummary(summaryOf(Array.from({ length: 14 }, (_, n) => word(n)))).split('\n');
    expect([lines.length, lines.at(-1)]).toEqual([12, '  and 4 more']);
  });

  test('refuses what is no summary', () => {
    expect(() => formatSummary(from([]).partition() as never)).toThrow(/^summary must be a Summary/);
  });

  test('a message cannot repaint the terminal or start a line', () => {
    expect(formatSummary(summaryOf(['\x1b[2Jgone\nforged']))).toContain('\\u001b[2Jgone\\nforged');
  });
});

describe('mergeOutcomes', () => {
  const run = (texts: string[]) => from(texts).map(BigInt).partition();

  test('joins values, failures, counts and groups, and changes no outcome', () => {
    const outcomes = [run(['1', '2', '3.5']), run(['4.5', '5'])];
    const before = structuredClone(outcomes.map(({ summary }) => summary));
    const { values, failures, summary } = mergeOutcomes(...outcomes);
    expect([values, failures.map(({ index }) => index)]).toEqual([
      [1n, 2n, 5n],
      [2, 0],
    ]);
    expect(summary).toMatchObject({ read: 5, succeeded: 3, failed: 2, groups: [{ count: 2, firstIndex: 0 }] });
    expect(outcomes.map(({ summary }) => summary)).toEqual(before);
  });

  test('of none is empty, and anything else is refused', () => {
    expect(mergeOutcomes()).toEqual(run([]));
    expect(() => mergeOutcomes([run([])] as never)).toThrow(/each argument must be an Outcome/);
  });
});
