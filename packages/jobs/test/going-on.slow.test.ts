import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { crc32 } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fromPages } from '@keepgoing/async';
import { err } from '@keepgoing/core';
import { range } from '../../../test/values.ts';
import { defineJob, type Job, retryRejects, runJob } from '../src/index.ts';
import type { Status } from '../src/pass/pass.ts';
import { runWatched } from '../src/run-job.ts';
import { numberJob, stoppingJob } from './number-job.ts';
import { numbers, sandbox } from './sandbox.ts';

const rows = range(25).map((n) => ({ n: String(n) }));
const sources: Record<string, Job['source']> = {
  files: undefined,
  list: rows,
  pages: fromPages((from: number = 0) => ({ items: rows.slice(from, from + 5), next: from < 25 ? from + 5 : null })),
};

test.each(Object.keys(sources))(
  'trials and then the rest give the bytes of one run, with one call each: %s',
  async (kind) => {
    const box = sandbox({ 'in.csv': numbers(25) });
    const { job: overFiles, calls } = numberJob();
    const source = sources[kind];
    const job = { ...overFiles, read: undefined, source } as Job;
    const options = source ? { out: box.out } : box.at;
    const results = () => ['output.jsonl', 'rejects.jsonl', 'run.json'].map((name) => box.read(`out/${name}`));
    expect(await runJob(job, { ...options, limit: 0 })).toMatchObject({ read: 0, finished: false });
    expect(await runJob(job, { ...options, limit: 10 })).toMatchObject({ read: 10, finished: false });
    expect(calls).toEqual(range(10));
    expect(await runJob(job, { ...options, limit: 2 })).toMatchObject({ read: 12, finished: false });
    expect(await runJob(job, options)).not.toHaveProperty('finished');
    expect(calls).toEqual(range(25));
    const inParts = results();
    expect(await runJob(job, { ...options, limit: 25, restart: true })).toMatchObject({ read: 25, finished: true });
    expect(results()).toEqual(inParts);
  },
);

test("a trial's rejects can be mended and retried, or edited and left, before the run goes on", async () => {
  const box = sandbox({ 'in.csv': numbers(10) });
  const { job } = numberJob();
  await runJob(job, { ...box.at, limit: 7 });
  box.edit('out/rejects.jsonl', '"raw":"3"', '"raw":"31"');
  expect(await retryRejects(job, { out: box.out })).toMatchObject({ read: 3, succeeded: 1 });
  box.write('out/rejects.jsonl', box.read('out/rejects.jsonl').replace('"raw":"6"', '"raw":"61"').trim());
  expect(await runJob(job, box.at)).toMatchObject({ read: 10, succeeded: 7, failed: 3 });
  await retryRejects(job, { out: box.out });
  expect(box.output()).toEqual([1, 2, 4, 5, 31, 7, 8, 61]);
  expect(box.rejects().map(({ raw }) => raw)).toEqual(['0', '9']);
});

test('does not go on over an unfinished retry, or over lines added to the output', async () => {
  const box = sandbox({ 'in.csv': numbers(10) });
  const { job } = numberJob();
  await runJob(job, { ...box.at, limit: 7 });
  await retryRejects(job, { out: box.out, maxFailures: 0 }).catch(() => undefined);
  await expect(runJob(job, box.at)).rejects.toThrow('a retry in');
  await retryRejects(job, { out: box.out });
  box.edit('out/output.jsonl', /$/, '"mine"\n');
  await expect(runJob(job, box.at)).rejects.toThrow('has grown by 7 bytes');
});

test('a folder or a glob is an input, and a later run takes the files that are new, wherever they sort', async () => {
  const box = sandbox({ 'in/m.csv': 'n\n1\n', 'in/deep/z.csv': 'n\n2\n' });
  const { job, calls } = numberJob();
  const out = box.path('in/out');
  await runJob({ ...job, outputFormat: 'jsonl' }, { input: box.path('in'), out });
  box.write('in/a.csv', 'n\n4\n');
  expect(await runJob(job, { input: [box.path('in/**/*'), box.path('in/m.csv')], out })).toMatchObject({ read: 3 });
  expect(calls).toEqual([2, 1, 4]);
  box.write('in/m.csv', 'n\n7\n');
  await expect(runJob(job, { input: box.path('in'), out })).rejects.toThrow(/run: \S+m\.csv has changed since\. /);
});

test('the file that Excel keeps beside an open workbook is no input, so the run goes on without it', async () => {
  const box = sandbox({ 'in/a.csv': 'n\n1\n2\n', 'in/~$a.xlsx': '\x03Ann' });
  const at = { input: box.path('in'), out: box.out };
  await runJob(numberJob().job, { ...at, limit: 1 });
  fs.rmSync(box.path('in/~$a.xlsx'));
  expect(await runJob(numberJob().job, at)).toMatchObject({ read: 2, succeeded: 2 });
});

test('names the rejects of files by their key too', async () => {
  const box = sandbox({ 'in.csv': 'id,n\na,3\nb\n' });
  await runJob(
    defineJob({ ...numberJob().job, read: { columns: ['id', 'n'] }, key: (row: never) => row['id'] } as Job),
    box.at,
  );
  expect(box.rejects().map(({ line, key }) => [line, key])).toEqual([
    [2, 'a'],
    [3, undefined],
  ]);
});

test('an abort ends the look at the inputs, before the folder is made', async () => {
  const box = sandbox({ 'a.csv': numbers(1), 'b.csv': 'wrong\n1\n' });
  const controller = new AbortController();
  const observer = {
    inspecting: () => (controller.abort(), () => undefined),
    running: () => expect.fail(),
    notice: vi.fn(),
  };
  const run = runWatched(
    numberJob().job,
    { input: box.path('*.csv'), out: box.out, signal: controller.signal },
    observer,
  );
  await expect(run).rejects.toMatchObject({ reason: 'aborted' });
  expect(fs.existsSync(box.out)).toBe(false);
});

test('the status names the oldest record that is not finished', async () => {
  let status!: () => Status;
  let seen: Status | undefined;
  const running = (given: () => Status) => ((status = given), () => undefined);
  const job = defineJob({
    source: range(2000),
    key: (n) => `user ${n}`,
    process: (all) =>
      all.tap((n) => n === 1500 && new Promise(setImmediate).then(() => (seen = status())), { concurrency: 4 }),
  });
  await runWatched(job, { out: sandbox().out }, { inspecting: () => expect.fail(), running, notice: vi.fn() });
  expect(seen).toMatchObject({ read: 1500, fraction: 0.75, oldest: { key: 'user 1500' } });
});

test('notes the longest row of rejects that look like an outage', async () => {
  const box = sandbox();
  const refused = Object.assign(new Error('connect ECONNREFUSED'), { code: 'ECONNREFUSED' });
  const outageOf = async (pattern: string) => {
    const job = defineJob({
      source: pattern.split(''),
      process: (all) => all.map((c) => c === '.' || err(c === 'x' ? refused : 'bad'), { name: 'ask' }),
    });
    await runJob(job, { out: box.out, restart: true });
    return JSON.parse(box.read('out/run.json')).outage;
  };
  expect(await outageOf('xxxx.xxxxbbbbbb')).toBeUndefined();
  expect(await outageOf('xxxxxxx.xxxxx')).toEqual({ stage: 'ask', count: 7 });
});

test('waits for a run.json that someone holds open, as on Windows', async () => {
  const box = sandbox({ 'in.csv': numbers(3) });
  const held = Object.assign(new Error('EPERM: operation not permitted'), { code: 'EPERM', syscall: 'rename' });
  const rename = vi.spyOn(fs.promises, 'rename').mockRejectedValueOnce(held).mockRejectedValueOnce(held);
  syncBuiltinESMExports();
  onTestFinished(() => {
    rename.mockRestore();
    syncBuiltinESMExports();
  });
  expect(await runJob(numberJob().job, box.at)).toMatchObject({ read: 3 });
  expect(rename).toHaveBeenCalledTimes(4);
});

test('resumes with the layout that was saved, where the reader would guess another', async () => {
  const box = sandbox({
    'in.csv': `n;a,b,c\n${range(5)
      .map((n) => `${n};x,y,z\n`)
      .join('')}`,
  });
  const { job, signal } = stoppingJob(2);
  await runJob({ ...job, read: { delimiter: ';' } }, { ...box.at, signal }).catch(() => undefined);
  const { inputs, outputFormat, finished, checkpoint, summary } = JSON.parse(box.read('out/run.json'));
  const state = { inputs, read: {}, outputFormat, finished, checkpoint, summary };
  box.write(
    'out/run.json',
    JSON.stringify({ tool: 'keepgoing', version: 1, ...state, checksum: crc32(JSON.stringify(state)) }),
  );
  await runJob({ ...numberJob().job, read: {} }, box.at);
  expect(box.output()).toEqual([1, 2, 4]);
});
