import { appendFileSync, rmSync } from 'node:fs';
import { fromAsync, fromPages } from '@keepgoing/async';
import { err, ok } from '@keepgoing/core';
import { expect, test } from 'vitest';
import { range } from '../../../../test/values.ts';
import { sandbox } from '../../test/sandbox.ts';
import { defineJob, retryRejects, runJob } from '../index.ts';

/** A table whose query gives only the rows that the job has not done. Every fifth id fails. */
function table(count: number) {
  const open = new Set(range(count, 1));
  const seen = { calls: [] as number[], cursors: [] as unknown[] };
  const sit = (out: string, stopAt?: number) => {
    const controller = new AbortController();
    const job = defineJob({
      source: fromPages((after: { id: bigint } | undefined) => {
        seen.cursors.push(after?.id);
        const items = [...open]
          .filter((id) => id > (after?.id ?? 0))
          .slice(0, 4)
          .map((id) => ({ id, at: new Date(id) }));
        return { items, next: items.length > 0 ? { id: BigInt(items.at(-1)!.id) } : null };
      }),
      key: ({ id }) => id,
      process: (rows) =>
        rows.map(({ id, at }, { index }) => {
          seen.calls.push(id);
          open.delete(id);
          if (id === stopAt) controller.abort();
          return id % 5 === 0 || id === stopAt ? err('no') : [index, at.getTime()];
        }),
    });
    return runJob(job, { out, signal: controller.signal });
  };
  return { open, sit, ...seen };
}

test.each([1, 6, 8])(
  'a resume at id %i runs the rest of the stored page, though the query has lost it',
  async (stopAt) => {
    const box = sandbox();
    const { open, sit, calls, cursors } = table(11);
    await expect(sit(box.out, stopAt)).rejects.toMatchObject({ reason: 'aborted' });
    appendFileSync(box.path('out/pages.journal'), '12345678 {"first":');
    open.add(12);
    expect(await sit(box.out)).toMatchObject({ read: 12, succeeded: 10, failed: 2 });
    expect(box.output()).toEqual(range(12, 1).flatMap((id) => (id % 5 ? [[id - 1, id]] : [])));
    expect(calls).toHaveLength(13);
    expect(cursors).toEqual([undefined, 4n, 8n, 12n]);
    expect(Object.keys(box.snapshot()).sort()).toEqual(['output.jsonl', 'rejects.jsonl', 'run.json']);
    await sit(box.out);
    expect(cursors).toHaveLength(4);
  },
);

test('a reject has its key and its record, which can be edited and retried without the source', async () => {
  const box = sandbox();
  await table(10).sit(box.out);
  expect(box.rejects()).toMatchObject([
    { key: 5, index: 4 },
    { key: 10, index: 9 },
  ]);
  box.edit('out/rejects.jsonl', '00.005Z', '07.000Z');
  box.edit('out/rejects.jsonl', String.raw`{\"id\":10`, '{oops');
  const mended = defineJob({
    source: (): { at: Date }[] => expect.fail(),
    process: (rows) => rows.map(({ at }) => at.getTime()),
  });
  expect(await retryRejects(mended, { out: box.out })).toMatchObject({ succeeded: 1, failed: 1 });
  expect(box.output().at(-1)).toBe(7000);
  expect(box.rejects()).toMatchObject([{ index: 9, stage: 'source', error: { code: 'INVALID_JSON' } }]);
});

test('goes on from the page that could not be fetched, and past an empty one', async () => {
  const box = sandbox();
  const pages: unknown[][] = [[ok(1), Promise.resolve(2), err(new RangeError('bad'))], []];
  const source = fromPages((page: number = 0) => ({
    items: pages[page] ?? expect.fail('down'),
    next: page < 2 ? page + 1 : null,
  }));
  const run = () => runJob({ source, process: (records) => records }, { out: box.out });
  await expect(run()).rejects.toMatchObject({ reason: 'source' });
  pages.splice(0, 2, [], [], [3]);
  expect(await run()).toMatchObject({ read: 4, failed: 1 });
  await retryRejects({ process: (records) => records }, { out: box.out });
  expect([box.output(), box.rejects()]).toMatchObject([[1, 2, 3], [{ error: { name: 'RangeError' } }]]);
});

test('refuses to resume without its pages, or with another kind of source', async () => {
  const box = sandbox();
  const { sit } = table(9);
  await sit(box.out, 6).catch(() => undefined);
  await expect(runJob({ source: [1], process: (ids) => ids }, { out: box.out })).rejects.toThrow(
    'its source was pages',
  );
  rmSync(box.path('out/pages.journal'));
  await expect(sit(box.out)).rejects.toThrow('pages.journal is missing or damaged');
});

test.each([
  [{ items: [1, { run() {} }] }, 'the record at index 1 cannot be stored: run is a function'],
  [
    {
      items: [1],
      next: new (class Token {
        at = 1;
      })(),
    },
    'the cursor cannot be stored: it is an instance of Token',
  ],
])('stops before the first callback of a page that cannot be stored: %#', async (page, message) => {
  const job = defineJob({
    source: fromPages<unknown>(() => page),
    process: (records) => records.tap(() => expect.fail()),
  });
  await expect(runJob(job, { out: sandbox().out })).rejects.toMatchObject({
    message: expect.stringContaining(message),
    summary: { read: 0 },
  });
});

test('refuses a source that cannot be resumed, and says why', async () => {
  const { out } = sandbox();
  const jobOf = (source: unknown) => defineJob({ source: source as [], process: (records) => records });
  expect(() => jobOf(fromAsync([1]))).toThrow('since no other can be resumed; received another pipeline');
  expect(() => jobOf(fromPages(() => ({ items: [] })).map(String))).toThrow('move them into process');
  await expect(
    runJob(
      jobOf(async function* () {}),
      { out },
    ),
  ).rejects.toThrow('no other can be resumed');
  await expect(
    runJob(
      jobOf(() => Promise.reject(new Error('no db'))),
      { out },
    ),
  ).rejects.toThrow('source threw Error: no db');
  await expect(
    runJob(
      jobOf(() => new Promise(() => undefined)),
      { out, signal: AbortSignal.timeout(1) },
    ),
  ).rejects.toMatchObject({ reason: 'aborted' });
  expect(() => runJob(jobOf([]), { out, input: 'a.csv' })).toThrow('input must be left out');
  expect(() => defineJob({ ...jobOf([]), read: {} })).toThrow('read is for input files');
});
