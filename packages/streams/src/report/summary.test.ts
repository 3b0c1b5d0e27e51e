import { err } from '@keepgoing/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { formatSummary, from, mergeOutcomes, type Summary } from '../index.ts';
import { FailureGroups, fromFormat1 } from './failure-groups.ts';
import { raise, range } from '../../../../test/values.ts';

const summaryOf = (errors: unknown[]) => from(errors).map(err).drain().summary;
const word = (n: number) => n.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[Number(digit)]!);

describe('groups', () => {
  test.each([
    ['row 1 is bad', 'row -22.5e3 is bad'],
    ['not a date: "x"', 'not a date: "it\'s \\"y\\""'],
    ["can't read 'a'", "can't read 'b c'"],
    ['no user 3f2b8c1e-0a4d-4e6f-9b7a-1c2d3e4f5a6b', 'no user aaaaaaaa-bbbb-4ccc-8ddd-eeeeeeeeeeee'],
    [`too long: "${'a'.repeat(500)}"`, `too long: "${'b'.repeat(900)}"`],
  ])('%s is counted apart from a like message, until there are more than five', (first, second) => {
    const alike = (count: number) => range(count).map((n) => first.replace(/1|x|a(?=[a'])|3f/, `${n}0`));
    expect(summaryOf([first, second, ...alike(3)]).groups).toHaveLength(5);
    expect(summaryOf([first, second, ...alike(4)]).groups).toMatchObject([{ count: 6, firstIndex: 0 }]);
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
      '3,000 read: 1,500 succeeded, 1,499 failed, 1 skipped\n  1,499 × check: RangeError: ‹1, 2, 3, …› is small (first at index 1)',
    );
  });

  class NotFound extends Error {}
  class Forbidden extends Error {}
  const coded = (code: unknown, message = 'failed') => Object.assign(new Error(message), { code });
  const failed = (cause: unknown) => new TypeError('fetch failed', { cause });
  const times = (count: number, error: unknown) => Array<unknown>(count).fill(error);
  const refused = ['::1', '127.0.0.1'].map((host) => coded('ECONNREFUSED', `connect ECONNREFUSED ${host}:80`));

  test.each([
    [
      [...times(9, 'HTTP 404'), ...times(23, 'HTTP 500')],
      ['23 × HTTP 500', '9 × HTTP 404'],
    ],
    [
      [{ kind: 'NotFound' }, ...times(2, { kind: 'Forbidden' })],
      ['2 × {"kind":"Forbidden"}', '1 × {"kind":"NotFound"}'],
    ],
    [
      ['A', 'B', 7].map((code) => coded(code)),
      ['1 × Error: failed [A]', '1 × Error: failed [B]', '1 × Error: failed [7]'],
    ],
    [
      [new NotFound(), new Forbidden()],
      ['1 × NotFound', '1 × Forbidden'],
    ],
    [
      [new NotFound('no'), new Forbidden('no')],
      ['1 × NotFound: no', '1 × Forbidden: no'],
    ],
    [
      [
        { message: 'no', status: 404 },
        { message: 'no', _tag: 'Gone' },
      ],
      ['1 × no [404]', '1 × no'],
    ],
    [
      [new AggregateError(refused)],
      ['1 × AggregateError: connect ECONNREFUSED ::1:80; connect ECONNREFUSED 127.0.0.1:80'],
    ],
    [
      [failed(new Error('outer', { cause: refused[0] })), failed(new RangeError('too many'))],
      [
        '1 × TypeError: fetch failed, caused by connect ECONNREFUSED ::1:80',
        '1 × TypeError: fetch failed, caused by RangeError: too many',
      ],
    ],
    [
      [z.object({ id: z.number() }).safeParse({}).error],
      ['1 × ZodError: id: Invalid input: expected number, received undefined'],
    ],
    [range(7).map((n) => `HTTP 500 for "${word(n)}"`), ['7 × HTTP 500 for ‹"q", "r", "s", …›']],
    [
      range(7).map((n) => ({ kind: n ? 'A' : 'B', id: n })),
      ['6 × {"kind":"A","id":‹1, 2, 3, …›}', '1 × {"kind":"B","id":0}'],
    ],
    [range(9).map((n) => `GET /a?token=${word(n)}`), ['9 × GET /a?token=***']],
    [
      [Object.assign(new Error('pin 1', { cause: 'pin 1' }), { toJSON: () => ({ message: 'hidden' }) })],
      ['1 × Error: hidden'],
    ],
    [[Object.defineProperty(new Error('odd'), 'code', { get: () => raise('no') })], ['1 × Error: odd']],
  ])('each count is true of the text beside it (%#)', (errors, lines) => {
    const linesOf = (summary: Summary) =>
      [...formatSummary(summary).matchAll(/(\d+ × )map#1: (.*) \(first/g)].map((m) => m[1]! + m[2]!);
    expect(linesOf(summaryOf(errors))).toEqual(lines);
    const parts = [errors.slice(0, 2), errors.slice(2)].map((part) => from(part).map(err).partition());
    const counts = (all: string[]) => all.map((line) => line.replace(/‹.*›/, '')).sort();
    expect(counts(linesOf(mergeOutcomes(...parts).summary))).toEqual(counts(lines));
  });

  test('a group of format version 1 says that its messages may differ, and takes no new failure', () => {
    const groups = new FailureGroups();
    groups.addGroup(fromFormat1({ stage: 'get', kind: 'string', message: 'HTTP 404', count: 3, firstIndex: 0 }));
    groups.addFailure('get', 'HTTP 500', 5);
    const text = formatSummary({ ...summaryOf([]), groups: groups.list() });
    expect(text).toMatch(/3 × get: HTTP 404, or the like .*\n {2}1 × get: HTTP 500 /);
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
    expect(summary).toMatchObject({ read: 5, succeeded: 3, failed: 2, groups: [{ firstIndex: 0 }, { firstIndex: 2 }] });
    expect(outcomes.map(({ summary }) => summary)).toEqual(before);
  });

  test('of none is empty, and anything else is refused', () => {
    expect(mergeOutcomes()).toEqual(run([]));
    expect(() => mergeOutcomes([run([])] as never)).toThrow(/each argument must be an Outcome/);
  });
});
