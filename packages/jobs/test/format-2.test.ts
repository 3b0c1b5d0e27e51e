import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { retryRejects, runJob } from '../src/index.ts';
import { retryWatched } from '../src/internal.ts';
import { documents, orders, plainList, prices, userJobs } from './format-2/jobs.ts';
import { sandbox } from './sandbox.ts';

function copyOf(folder: string) {
  const box = sandbox();
  cpSync(fileURLToPath(new URL('./format-2', import.meta.url)), box.path('.'), { recursive: true });
  cpSync(box.path(folder), box.out, { recursive: true });
  const asked: number[] = [];
  return { box, out: box.out, asked, mended: userJobs((id) => BigInt(asked.push(id) && id * 10), true) };
}

const rowsOf = (...ids: number[]) => ids.map((id) => [id, id * 1000, id * 10]);

test('resumes pages of format version 2, and replays the answers of its rejects', async () => {
  const { box, out, asked, mended } = copyOf('stopped-pages');
  expect(await runJob(mended.pages, { out })).toMatchObject({ read: 9, failed: 2 });
  await retryRejects(mended.pages, { out });
  expect([box.output(), asked]).toEqual([rowsOf(1, 3, 5, 6, 7, 8, 9, 2, 4), [5, 6, 7, 8, 9]]);
});

test('resumes a retry of format version 2, and knows the keys of its list', async () => {
  const { box, out, asked, mended } = copyOf('stopped-retry');
  expect(await retryRejects(mended.list(), { out })).toMatchObject({ read: 4, succeeded: 2, failed: 2 });
  await runJob(mended.list(7, 6, 4, 2, 1, 1), { out });
  await retryRejects(mended.list(), { out });
  expect([box.output(), asked]).toEqual([rowsOf(1, 4, 6, 7, 2), [7]]);
  expect(box.rejects()).toMatchObject([{ key: 1, index: 2, repeated: true }]);
});

test('knows the records of a list of format version 2 by their content', async () => {
  const { box, out } = copyOf('trial-list');
  expect(await runJob(plainList('gone', 'z', 'y', 'x', 'x', { b: 2n, a: 1 }), { out })).toMatchObject({ read: 6 });
  expect(box.output()).toEqual([0, 1, 2, 4, 5, 6]);
});

test('goes on from the trials of format version 2 over paths and over a file', async () => {
  const paths = copyOf('trial-paths');
  await runJob(documents(paths.box.path('documents')), { out: paths.out });
  expect([paths.box.output(), paths.box.rejects()]).toMatchObject([['one', 'three'], [{ key: 'documents/b.txt' }]]);
  const { box, out } = copyOf('trial-files');
  box.edit('out/rejects.jsonl', '"B,"', '"B,3"');
  await retryRejects(prices, { out });
  await runJob(prices, { input: box.path('prices.csv'), out });
  expect(box.output()).toEqual([2, 3, 5]);
});

test('resumes a retry of format version 2 from a workbook, and then its trial over typed files', async () => {
  const { box, out } = copyOf('trial-typed');
  const { summary } = await retryWatched(orders, { out }, undefined, box.path('mended.xlsx'));
  expect(summary).toMatchObject({ read: 4, succeeded: 1, failed: 3 });
  await runJob(orders, { input: ['orders.xlsx', 'orders.json'].map(box.path), out });
  expect(box.output()).toEqual([1.5, 2.5, 3000, 4000]);
});
