import { appendFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { fromPages } from '@keepgoing/async';
import { err } from '@keepgoing/core';
import { listFiles } from '@keepgoing/files';
import { zipOf } from '../../../files/test/workbooks.ts';
import { numberJob, stoppingJob } from '../../test/number-job.ts';
import { numbers, type Sandbox, sandbox } from '../../test/sandbox.ts';
import { folderStore } from '../folder/folder-store.ts';
import { heldIn } from '../store/store.ts';
import { retryRejects, runJob } from '../index.ts';
import { retryWatched, writeWorkbook } from '../internal.ts';
import { requireState } from '../store/store.ts';

const BOOK = 'fix.xlsx';
const write = async (box: Sandbox, name = BOOK) => writeWorkbook(await heldIn(folderStore(box.out)), box.path(name));
const retry = (box: Sandbox, job, options = {}) =>
  retryWatched(job, { out: box.out, ...options }, undefined, box.path(BOOK));

async function edit(box: Sandbox, change: (sheet: ExcelJS.Worksheet) => unknown) {
  const book = await new ExcelJS.Workbook().xlsx.readFile(box.path(BOOK));
  change(book.worksheets[0]!);
  await book.xlsx.writeFile(box.path(BOOK));
}

/** Rejects 0, 3, … 18. The workbook lacks 0, 9 and 18, and makes 4 of 3 and 13 of 12. */
async function editedRun() {
  const box = sandbox({ 'in.csv': numbers(19) });
  await runJob(numberJob().job, box.at);
  expect(await write(box)).toBe(7);
  await edit(box, (sheet) => {
    [sheet.getCell('A3').value, sheet.getCell('A6').value] = [4, 13];
    for (const line of [2, 5, 8]) sheet.getRow(line).values = [];
  });
  return box;
}

test.each([undefined, 4, 6, 13, 15])(
  'a reject without a row does not run and keeps its line; stopped at %s',
  async (at) => {
    const box = await editedRun();
    const before = box.rejects();
    if (at) {
      const { job, signal } = stoppingJob(at, 6);
      await expect(retry(box, job, { signal })).rejects.toMatchObject({ reason: 'aborted' });
    }
    const { job, calls } = numberJob(6);
    expect(await retry(box, job)).toMatchObject({ kept: 3, summary: { read: 7, succeeded: 3, failed: 4, skipped: 0 } });
    expect([4, 6, 13, 15].slice(-calls.length)).toEqual(calls);
    expect(box.output().slice(12)).toEqual([4, 13, 15]);
    expect(box.rejects()).toEqual([before[0], before[2], before[3], before[6]]);
    const { summary } = await requireState(folderStore(box.out));
    expect(summary).toMatchObject({ read: 19, succeeded: 15, failed: 4 });
    expect(summary.groups.at(-1)).toMatchObject({
      stage: 'sieve',
      message: '18 is a multiple',
      examples: [{ line: 20 }],
    });
  },
);

test('a stopped retry is resumed only with its own workbook, and restart takes in another', async () => {
  const box = await editedRun();
  const { job, signal } = stoppingJob(13);
  await expect(retry(box, job, { signal })).rejects.toMatchObject({ reason: 'aborted' });
  await expect(retryRejects(job, { out: box.out })).rejects.toThrow('began with --from');
  await edit(box, (sheet) => (sheet.getCell('A3').value = 5));
  await expect(retry(box, job)).rejects.toThrow('the same one, unchanged');
  await retry(box, numberJob().job, { restart: true });
  expect(box.output().slice(12)).toEqual([5, 13]);
});

test('a workbook replaces only one whose edits were taken', async () => {
  const box = await editedRun();
  await expect(write(box)).rejects.toThrow('fix.xlsx is in the way');
  await expect(write(box, 'in.csv')).rejects.toThrow('in.csv is in the way');
  await retry(box, numberJob().job);
  expect(await write(box)).toBe(5);
});

test('refuses the workbook of another run, and a file that is none, touching nothing', async () => {
  const [box, other] = [await editedRun(), await editedRun()];
  const before = box.snapshot();
  const from = (path: string) => retryWatched(numberJob().job, { out: box.out }, undefined, path);
  await expect(from(other.path(BOOK))).rejects.toThrow('are of another run');
  for (const name of ['in.csv', 'absent.xlsx']) {
    await expect(from(box.path(name))).rejects.toMatchObject({
      reason: 'refused',
      message: expect.stringContaining(name),
    });
  }
  expect(box.snapshot()).toEqual(before);
});

test.each([
  ['CSV', 'n,(place),(problem),(text),(id)\n'],
  ['xls', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['ods', zipOf({ mimetype: '', 'content.xml': '' })],
])('a workbook that was saved as %s is refused with what to do', async (_, content) => {
  const box = await editedRun();
  box.write(BOOK, content);
  await expect(retry(box, numberJob().job)).rejects.toThrow('fix.xlsx: this is no xlsx workbook; save the rejects as');
});

test('where a workbook of rejects is the input, a record that was never split stays a reject until it is edited', async () => {
  const box = sandbox({ 'in.csv': 'a;b\n1;x\n2;"y\n' });
  const job = { process: (all) => all };
  await runJob(job, box.at);
  await write(box);
  await runJob(job, { input: box.path(BOOK), out: box.out, restart: true });
  expect(await retryRejects(job, { out: box.out })).toMatchObject({ succeeded: 0, failed: 1 });
  box.edit('out/rejects.jsonl', String.raw`2;\"y`, '2,y');
  await retryRejects(job, { out: box.out });
  expect(box.output()).toEqual([{ a: '2', b: 'y' }]);
});

test('of a stopped run, the workbook has the rejects up to the checkpoint', async () => {
  const box = sandbox({ 'in.csv': numbers(19) });
  const { job, signal } = stoppingJob(7);
  await expect(runJob(job, { ...box.at, signal })).rejects.toMatchObject({ reason: 'aborted' });
  appendFileSync(box.path('out/rejects.jsonl'), '{"fi');
  expect(await write(box)).toBe(3);
});

const user = { id: 7, age: -1, since: new Date(5), score: 2n };
const show = ({ id, age, since, score }) => (age < 0 ? err('no age') : [id, age, since.getTime(), typeof score]);

test.each([
  ['pages', { source: fromPages(() => ({ items: [user] })), key: ({ id }) => id }, '7'],
  ['a list', { source: [user] }, 'index 0'],
])('a record of %s has a column for each member, and keeps the types of those not edited', async (_, source, place) => {
  const box = sandbox();
  const job = { ...source, process: (all) => all.map(show) };
  await runJob(job, { out: box.out });
  await write(box);
  await edit(box, (sheet) => {
    expect([sheet.getCell('B1').text, sheet.getCell('E2').text]).toEqual(['age', place]);
    sheet.getCell('B2').value = 30;
  });
  await retry(box, job);
  expect(box.output()).toEqual([[7, 30, 5, 'bigint']]);
});

test.each([
  ['a path', (box: Sandbox) => listFiles(box.path('docs')), 'good'],
  ['a record that is no object', () => ['bad'], '"good"'],
])('%s is mended in the column for text', async (_, sourceIn, text) => {
  const box = sandbox({ 'docs/bad': '' });
  const job = { source: sourceIn(box), process: (all) => all.map((name) => (name === 'good' ? name : err('bad'))) };
  await runJob(job, { out: box.out });
  await write(box);
  await edit(box, (sheet) => (sheet.getCell('C2').value = text));
  await retry(box, job);
  expect(box.output()).toEqual(['good']);
});

test('a reject without a row keeps its remembered answers for a later retry', async () => {
  const box = sandbox();
  const asked: unknown[] = [];
  const jobWith = (check) => ({
    source: [1, 2, 3],
    process: (all) => all.map((n) => asked.push(n) && n, { name: 'ask', remember: true }).map(check),
  });
  await runJob(
    jobWith(() => err('not yet')),
    { out: box.out },
  );
  await write(box);
  await edit(box, (sheet) => [2, 4].map((line) => (sheet.getRow(line).values = [])));
  await retry(box, jobWith(String));
  await retryRejects(jobWith(Number), { out: box.out });
  expect([box.output(), asked]).toEqual([
    ['2', 1, 3],
    [1, 2, 3],
  ]);
});
