import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import job from './format-1/job.ts';
import { sandbox } from './sandbox.ts';
import { retryRejects, runJob } from '../src/index.ts';

function copyOf(folder: string) {
  const box = sandbox();
  cpSync(fileURLToPath(new URL('./format-1', import.meta.url)), box.path('.'), { recursive: true });
  cpSync(box.path(folder), box.out, { recursive: true });
  return { box, run: () => runJob(job, { input: ['a.csv', 'b.csv'].map(box.path), out: box.out }) };
}

const places = (rejects: { file: string; line: number }[]) => rejects.map(({ file, line }) => `${file}:${line}`);

test('resumes a run of format version 1', async () => {
  const { box, run } = copyOf('stopped-run');
  expect(await run()).toMatchObject({ read: 8, succeeded: 4, failed: 4, groups: [{ count: 3 }, { count: 1 }] });
  expect(box.read('out/output.csv')).toBe('id,price\n1,"2,50"\n4,7\n6,9\n8,3\n');
  expect(places(box.rejects())).toEqual(['a.csv:3', 'a.csv:4', 'b.csv:3', 'b.csv:5']);
  await retryRejects(job, { out: box.out });
  expect(box.rejects()[0].error.code).toBe('INVALID_BYTES');
});

test('resumes a retry of format version 1', async () => {
  const { box, run } = copyOf('stopped-retry');
  expect(await retryRejects(job, { out: box.out })).toMatchObject({ read: 4, succeeded: 1, failed: 3 });
  expect(box.read('out/output.csv')).toBe('id,price\n1,"2,50"\n4,7\n6,9\n8,3\n3,"4,00"\n');
  expect(places(box.rejects())).toEqual(['a.csv:3', 'b.csv:3', 'b.csv:5']);
  expect(await run()).toMatchObject({ read: 8, succeeded: 5, failed: 3 });
});
