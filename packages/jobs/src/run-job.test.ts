import { existsSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { type AsyncPipeline, fromAsync } from '@keepgoing/async';
import { err } from '@keepgoing/core';
import { describe, expect, test } from 'vitest';
import { numberJob } from '../test/number-job.ts';
import { numbers, sandbox } from '../test/sandbox.ts';
import { defineJob, runJob } from './index.ts';

const copy = defineJob({ process: (records) => records });

test('writes the values in order, and each failure with its place and text', async () => {
  const box = sandbox({ 'in.csv': 'n\n1\n\n3\n"4\n5,6\n7\n' });
  const summary = await runJob(numberJob().job, box.at);
  expect(box.output()).toEqual([1, 7]);
  const file = box.at.input;
  expect(box.rejects()).toMatchObject([
    { file, line: 4, index: 1, stage: 'sieve', attempts: 1, raw: '3', error: '3 is a multiple' },
    { file, line: 5, index: 2, stage: 'source', raw: '"4', error: { name: 'RecordError', code: 'BAD_QUOTE' } },
    { file, line: 6, index: 3, stage: 'source', raw: '5,6', error: { code: 'CELL_COUNT' } },
  ]);
  expect(summary).toMatchObject({ read: 5, succeeded: 2, failed: 3, skipped: 0, cancelled: 0 });
  expect(summary.groups[0]).toEqual({
    stage: 'sieve',
    kind: 'string',
    message: '3 is a multiple',
    count: 1,
    firstIndex: 1,
  });
  expect(Object.keys(box.snapshot()).sort()).toEqual(['output.jsonl', 'rejects.jsonl', 'run.json']);
});

test('numbers the records of several inputs as one sequence, whatever their formats', async () => {
  const box = sandbox({ 'a.csv': 'n\n1\n', 'none.csv': 'n\n', 'b.jsonl.gz': gzipSync('{"n":2}\n'), 'c.txt': 'x\n' });
  const job = defineJob({ process: (records) => records.map((record, { index }) => [index, record]) });
  await runJob(job, { input: ['a.csv', 'none.csv', 'b.jsonl.gz', 'c.txt'].map(box.path), out: box.out });
  expect(box.output()).toEqual([
    [0, { n: '1' }],
    [1, { n: 2 }],
    [2, 'x'],
  ]);
});

test('finishes an empty input', async () => {
  const box = sandbox({ 'in.csv': '' });
  expect(await runJob(copy, box.at)).toMatchObject({ read: 0 });
  expect(box.output()).toEqual([]);
});

test('writes nothing for undefined, and counts filtered records as skipped', async () => {
  const box = sandbox({ 'in.csv': numbers(4) });
  const job = defineJob({ process: (records) => records.filter((_, { index }) => index < 2).map(() => undefined) });
  expect(await runJob(job, box.at)).toMatchObject({ read: 4, succeeded: 2, skipped: 2 });
  expect(box.read('out/output.jsonl')).toBe('');
});

test('writes the children of a record only if none of them failed, and counts records', async () => {
  const box = sandbox({ 'in.csv': 'n\n1 2\n3 x 4 y\n5\n' });
  const job = defineJob({
    read: { columns: ['n'] },
    process: (records) => records.flatMap(({ n }) => n.split(' ')).map((n) => Number(n) || err(n), { concurrency: 3 }),
  });
  expect(await runJob(job, box.at)).toMatchObject({ read: 3, succeeded: 2, failed: 1 });
  expect(box.output()).toEqual([1, 2, 5]);
  expect(box.rejects()).toMatchObject([
    { index: 1, error: 'x' },
    { index: 1, error: 'y' },
  ]);
});

test('keeps the errors of earlier attempts, and an error that is undefined', async () => {
  const box = sandbox({ 'in.csv': numbers(1) });
  const job = defineJob({
    process: (records) =>
      records.map((_, { attempt }) => err(attempt === 1 ? 'first' : undefined), { retry: { retries: 1, delay: 0 } }),
  });
  await runJob(job, box.at);
  expect(box.rejects()).toMatchObject([{ attempts: 2, error: null, earlierErrors: ['first'] }]);
});

test('a value that cannot be written is a reject, which the budget and onFailure see', async () => {
  const box = sandbox({ 'in.csv': numbers(3) });
  const job = defineJob({ process: (records) => records.map(() => ({ total: NaN })) });
  const stages: string[] = [];
  const run = runJob(job, { ...box.at, maxFailures: 1, onFailure: ({ stage }) => stages.push(stage) });
  await expect(run).rejects.toMatchObject({ reason: 'budget' });
  expect(stages).toEqual(['output', 'output']);
  expect(box.rejects()[0].error).toEqual({ name: 'OutputError', message: 'total is NaN, which cannot be written' });
});

test('does not repeat a finished run, unless told to restart', async () => {
  const box = sandbox({ 'in.csv': numbers(5) });
  const { job, calls } = numberJob();
  const summary = await runJob(job, box.at);
  const files = box.snapshot();
  expect(await runJob(job, box.at)).toEqual(summary);
  expect(calls).toHaveLength(5);
  expect(box.snapshot()).toEqual(files);
  await runJob(copy, { ...box.at, restart: true, outputFormat: 'csv' });
  expect(box.snapshot()).toEqual({ 'output.csv': numbers(5), 'rejects.jsonl': '', 'run.json': expect.any(String) });
});

test('gives each notice once', async () => {
  const box = sandbox({ 'in.csv': 'Export of May\n\na,b\n1,2\n3,4\n' });
  const notices: string[] = [];
  await runJob({ ...copy, read: { onNotice: (message) => notices.push(message) } }, box.at);
  expect(notices).toHaveLength(1);
});

describe('refuses before the first record', () => {
  test.each<[string, (records: AsyncPipeline<unknown>) => unknown, string]>([
    ['take', (records) => records.take(1), 'the stage take#1'],
    ['through', (records) => records.through((values) => values), 'the stage through#1'],
    ['an unordered stage', (records) => records.map(String, { concurrency: 2, ordered: false }), 'ordered: false'],
    ['another source', () => fromAsync([1]), 'must build on the records'],
    ['no pipeline', () => undefined, 'must return a pipeline'],
    ['a terminal', (records) => records.map(() => err('no')).toArray(), 'calls no terminal'],
    ['a wrong option', (records) => records.map(String, { concurency: 2 } as never), 'unknown option concurency'],
  ])('%s', async (_, process, message) => {
    const box = sandbox({ 'in.csv': numbers(2) });
    const run = runJob({ process } as never, box.at);
    await expect(run).rejects.toMatchObject({ reason: 'refused', message: expect.stringContaining(message) });
    expect(box.snapshot()).toEqual({});
  });

  test.each([
    ['missing.csv', 'ENOENT'],
    ['other.csv', 'other.csv'],
    ['empty', 'is a folder with no files'],
    ['*.tsv', 'no file matches'],
  ])('a last input like %s', async (name, message) => {
    const box = sandbox({ 'in.csv': numbers(2), 'other.csv': 'm\n1\n', 'empty/.keep': '' });
    await expect(runJob(numberJob().job, { ...box.at, input: [box.at.input, box.path(name)] })).rejects.toThrow(
      message,
    );
    expect(existsSync(box.out)).toBe(false);
  });
});

test('names a wrong argument', async () => {
  expect(() => defineJob({} as never)).toThrow('process must be a function; received undefined');
  expect(() => defineJob({ ...copy, outputFormat: 'xml' as never })).toThrow(RangeError);
  expect(() => defineJob({ ...copy, read: { colums: [] } as never })).toThrow('unknown option colums');
  expect(() => runJob(copy, { input: [], out: 'out' })).toThrow('input must be a path or a list');
  expect(() => runJob(copy, { input: 'a.csv' } as never)).toThrow('out must be');
  expect(() => runJob(copy, { input: 'a.csv', out: 'out', maxFailures: -1 })).toThrow(RangeError);
});
