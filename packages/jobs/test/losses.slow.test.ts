// Ways in which a record could be lost, doubled or taken for another without a word.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { err } from '@keepgoing/core';
import { listFiles } from '@keepgoing/files';
import { expect, test, vi } from 'vitest';
import { range } from '../../../test/values.ts';
import { folderStore } from '../src/folder/folder-store.ts';
import { heldIn } from '../src/store/store.ts';
import { defineJob, type Job, retryRejects, runJob } from '../src/index.ts';
import { retryWatched, writeWorkbook } from '../src/internal.ts';
import { numberJob } from './number-job.ts';
import { numbers, sandbox } from './sandbox.ts';

test.each(['files', 'a keyed list'])('a retry over %s refuses the workbook of another run', async (kind) => {
  const box = sandbox();
  const fail: Job['process'] = (all) => all.map(() => err('no'));
  for (const day of ['mon', 'tue']) {
    box.write('in.csv', `id,day\n1,${day}\n`);
    const out = box.path(day);
    if (kind === 'files') await runJob({ process: fail }, { ...box.at, out });
    else await runJob({ source: [{ id: 1, day }], key: () => 1, process: fail }, { out });
    await writeWorkbook(await heldIn(folderStore(out)), box.path(`${day}.xlsx`));
  }
  const retry = async (book: string) =>
    retryWatched({ process: (all) => all }, { out: box.path('tue') }, undefined, box.path(book));
  await expect(retry('mon.xlsx')).rejects.toThrow('are of another run');
  await retry('tue.xlsx');
  expect(box.lines('tue/output.jsonl')).toMatchObject([{ day: 'tue' }]);
});

test('a run whose lock is gone writes nothing more, though no heartbeat has told it', async () => {
  const box = sandbox();
  let left: unknown;
  const steal = () => {
    for (const name of readdirSync(box.out)) if (name.startsWith('.lock')) rmSync(box.path(`out/${name}`));
    left = box.snapshot();
  };
  for (const remember of [false, true]) {
    const job = defineJob({
      source: range(9),
      process: (all) => all.tap((n) => n === 5 && steal(), { name: 'a', remember }),
    });
    await expect(runJob(job, { out: box.out, restart: true })).rejects.toThrow('its lock was taken away');
    expect(box.snapshot()).toEqual(left);
  }
});

test('a listed folder is taken for a moved one only if that is gone', async () => {
  const box = sandbox({ 'jan/report.txt': '', 'feb/report.txt': '' });
  for (const month of ['jan', 'feb', 'jan'])
    await runJob({ source: listFiles(box.path(month)), process: (paths) => paths }, { out: box.out });
  expect(box.output()).toEqual(['jan/report.txt', 'feb/report.txt'].map(box.path));
});

test.each([
  ['last', false],
  ['before another', true],
])('a budget that a batch breaks lets each resume move on, with the batch stage %s', async (_, hasMore) => {
  const box = sandbox();
  const inserted: number[] = [];
  const isBad = (n: number) => n > 250 && n < 300 && n % 6 === 0;
  const insert = async (batch: number[]) => (
    inserted.push(...batch),
    batch.map((n) => (isBad(n) ? err('bad row') : n))
  );
  const job = defineJob({
    source: range(1000),
    process: (all) => (hasMore ? all.mapBatch(insert, { size: 50 }).map(Number) : all.mapBatch(insert, { size: 50 })),
  });
  const run = () => runJob(job, { out: box.out, maxFailures: 3 });
  await expect(run()).rejects.toMatchObject({ reason: 'budget' });
  expect(box.rejects().length).toBeGreaterThan(3);
  if (hasMore) await expect(run()).rejects.toMatchObject({ reason: 'budget' });
  expect(await run()).toMatchObject({ read: 1000, failed: 8 });
  if (!hasMore) expect(inserted.filter((n) => n < 300)).toEqual(range(300));
});

test('a failure rate that is exceeded after the last record leaves the run finished', async () => {
  const box = sandbox({ 'in.csv': numbers(9) });
  const { job, calls } = numberJob();
  await expect(runJob(job, { ...box.at, maxFailureRate: 0.1 })).rejects.toMatchObject({ reason: 'budget' });
  await expect(retryRejects(job, { out: box.out, maxFailureRate: 0.1 })).rejects.toMatchObject({ reason: 'budget' });
  const { finished, retry } = JSON.parse(box.read('out/run.json'));
  expect([finished, retry, calls.length]).toEqual([true, undefined, 12]);
});

test.each(['s3://bucket/x', 'file:///tmp/x', ' jdbc:mysql://app:secret@host/db'])('refuses %s for out', async (out) => {
  const [scheme = ''] = out.trim().split('//');
  const run = runJob({ source: [1], process: (all) => all }, { out });
  await expect(run).rejects.toThrow(`a job cannot keep its state at ${scheme}//; out must be a folder`);
  expect(existsSync(scheme)).toBe(false);
});

test.each(['"postgres://app:secret@host/db"', 'host=db password=secret'])('makes no folder of %s', async (out) => {
  await expect(runJob({ source: [1], process: (all) => all }, { out })).rejects.toThrow(
    /^the out of a database must be a URL/,
  );
});

test('a remembered batch that returns nothing passes on values that could not be stored', async () => {
  const box = sandbox();
  class Ticket {
    constructor(readonly text: string) {}
  }
  const sent = vi.fn();
  const job = (last: (ticket: Ticket) => unknown) =>
    defineJob({
      source: ['a=1', 'b=2'],
      process: (all) =>
        all
          .map((text) => new Ticket(text))
          .mapBatch(() => void sent(), { name: 'send', size: 2, remember: true })
          .map(last),
    });
  await runJob(
    job(() => err('later')),
    { out: box.out },
  );
  await retryRejects(
    job(({ text }) => text),
    { out: box.out },
  );
  expect([sent.mock.calls.length, box.output()]).toEqual([1, ['a=1', 'b=2']]);
});

test.runIf(process.platform !== 'win32').each([
  ['output.jsonl', 'deleted', (box, name) => rmSync(box.path(name))],
  ['rejects.jsonl', 'replaced', (box, name) => (rmSync(box.path(name)), box.write(name, ''))],
])('a run stops if its %s is %s', async (name, _, harm) => {
  const box = sandbox({ 'in.csv': numbers(9) });
  const { job } = numberJob(3, (n) => n === 5 && harm(box, `out/${name}`));
  await expect(runJob(job, box.at)).rejects.toThrow(`${name}: it was deleted or replaced during the run`);
  expect(await runJob(numberJob().job, box.at)).toMatchObject({ succeeded: 6, failed: 3 });
  expect([box.output().length, box.rejects().length]).toEqual([6, 3]);
});
