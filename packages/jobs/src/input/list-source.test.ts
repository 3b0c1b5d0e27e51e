import { renameSync } from 'node:fs';
import { basename } from 'node:path';
import { err } from '@keepgoing/core';
import { listFiles } from '@keepgoing/files';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sandbox } from '../../test/sandbox.ts';
import { defineJob, type Job, retryRejects, runJob } from '../index.ts';

const numbered = (source: Job['source'], key?: (record: never) => string | number): Job => ({
  source,
  ...(key && { key }),
  process: (records) => records.map((record, { index }) => [index, record]),
});

test('takes the records that the folder has not had, in any order, and equal ones each', async () => {
  const box = sandbox();
  await runJob(numbered(['a', 'a', { x: 1, y: 2 }]), { out: box.out });
  const grown = numbered(async () => ['b', { y: 2, x: 1 }, 'a', 'a', 'a']);
  expect(await runJob(grown, { out: box.out })).toMatchObject({ read: 5, succeeded: 5 });
  expect(box.output().slice(3)).toEqual([
    [3, 'b'],
    [4, 'a'],
  ]);
  const before = box.snapshot();
  await runJob(grown, { out: box.out });
  expect(box.snapshot()).toEqual(before);
  await runJob(numbered(['b']), { out: box.out, restart: true });
  expect(box.output()).toEqual([[0, 'b']]);
});

test('an unfinished record keeps its index, and one that left the list runs when it is back', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockReturnValue();
  onTestFinished(() => warn.mockRestore());
  const box = sandbox();
  await runJob(numbered(['a', 'b', 'c', 'd']), { out: box.out, limit: 1 });
  expect(await runJob(numbered(['e', 'd', 'c', 'a']), { out: box.out })).toMatchObject({ read: 4, skipped: 0 });
  expect(warn.mock.calls).toEqual([['the source no longer lists 1 of the records that were not finished']]);
  expect(await runJob(numbered(['b', 'c']), { out: box.out })).toMatchObject({ read: 5, skipped: 0 });
  expect(box.output().join(' ')).toBe('0,a 2,c 3,d 4,e 5,b');
});

test('a record is known by its key, and one with a repeated or unfit key is a reject until it is mended', async () => {
  const box = sandbox();
  const jobOf = (...users: object[]) => numbered(users, ({ id }: { id: number }) => id);
  await runJob(jobOf({ id: 1, v: 'a' }, { id: 1, v: 'b' }, { v: 'c' }), { out: box.out });
  const job = jobOf({ id: 2 }, { id: 1, v: 'changed' }, { id: 1, v: 'b' }, { v: 'c' });
  expect(await runJob(job, { out: box.out })).toMatchObject({ read: 4, failed: 2 });
  box.edit('out/rejects.jsonl', String.raw`{\"v\":\"c`, String.raw`{\"v\":\"d`);
  expect(await retryRejects(job, { out: box.out })).toMatchObject({ failed: 2 });
  expect(box.rejects()).toMatchObject([
    { key: 1, error: { message: 'an earlier record has the key 1' } },
    { error: { message: 'key must give a string or a number; received undefined' } },
  ]);
  box.edit('out/rejects.jsonl', String.raw`\"id\":1`, String.raw`\"id\":3`);
  expect(await retryRejects(job, { out: box.out })).toMatchObject({ succeeded: 1 });
  await expect(runJob(numbered([]), { out: box.out })).rejects.toThrow(
    'was a list with a key, and now is a list without',
  );
});

test('a reject holds its record as it was before a callback changed it', async () => {
  const box = sandbox();
  const job = defineJob({
    source: [{ id: 1 }],
    key: ({ id }) => id,
    process: (users) => users.map((user) => err(user.id++)),
  });
  await runJob(job, { out: box.out });
  expect(box.rejects()).toMatchObject([{ key: 1, raw: '{"id":1}' }]);
});

test('refuses a record that cannot be stored before any runs', async () => {
  const box = sandbox();
  await expect(runJob(numbered([1, () => 2]), { out: box.out })).rejects.toThrow("source's record 1 cannot be stored");
  expect(box.snapshot()).toEqual({});
});

test('a path is known relative to its base, whichever other bases come, and the folder is never listed', async () => {
  const box = sandbox({ 'b/x': '', 'a/x': '' });
  const run = (out: string, ...bases: string[]) =>
    runJob(
      defineJob({
        source: listFiles(bases.map(box.path)),
        process: (paths) => paths.map((path) => err(basename(path))),
      }),
      { out },
    );
  await run(box.path('b/out'), 'b');
  renameSync(box.path('b'), box.path('moved'));
  box.write('moved/y', '');
  await run(box.path('moved/out'), 'moved');
  await run(box.path('moved/out'), 'a', 'moved');
  expect(box.lines('moved/out/rejects.jsonl')).toMatchObject(
    ['b/x', 'moved/y', 'a/x'].map(box.path).map((key) => ({ key, raw: key })),
  );
  await expect(run(box.path('.'), 'a')).rejects.toThrow('are never listed');
});

test('the progress has the total, which counts the records of earlier runs too', async () => {
  const box = sandbox();
  const onProgress = vi.fn();
  await runJob(numbered(['a', 'b']), { out: box.out, onProgress });
  expect(onProgress).toHaveBeenLastCalledWith(expect.objectContaining({ read: 2, total: 2 }));
  await runJob(numbered(['b', 'c']), { out: box.out, onProgress });
  expect(onProgress).toHaveBeenLastCalledWith(expect.objectContaining({ read: 3, total: 3 }));
});
