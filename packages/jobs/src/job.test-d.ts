import { fromPages } from '@keepgoing/async';
import { listFiles, type RecordError } from '@keepgoing/files';
import type { Summary } from '@keepgoing/streams';
import { expectTypeOf, test } from 'vitest';
import { defineJob, type Job, retryRejects, runJob } from './index.ts';

test('columns type the records, and any job can be run', () => {
  const job = defineJob({
    read: { columns: ['id', 'amount'] },
    process: (records) =>
      records
        .tap((row) => expectTypeOf(row).toEqualTypeOf<Record<'id' | 'amount', string>>())
        .mapError((error) => expectTypeOf(error).toEqualTypeOf<RecordError | Error>()),
  });
  expectTypeOf(runJob(job, { input: ['a.csv'], out: 'out', maxFailures: 1 })).toEqualTypeOf<Promise<Summary>>();
  expectTypeOf(retryRejects(job, { out: 'out' })).toEqualTypeOf<Promise<Summary>>();
});

test('without columns a record is unknown, unless the job says what it is', () => {
  defineJob({ read: { trim: false }, process: (records) => records.tap((row) => expectTypeOf(row).toBeUnknown()) });
  defineJob<{ n: number }>({ process: (records) => records.tap(({ n }) => expectTypeOf(n).toBeNumber()) });
});

test('process returns a pipeline, not the result of a terminal', () => {
  expectTypeOf<Promise<unknown[]>>().not.toExtend<ReturnType<Job['process']>>();
});

test('a source types the records and the key', () => {
  const paged = defineJob({
    source: fromPages(async (after: number = 0) => ({ items: [{ id: after }], next: after + 1 })),
    key: (user) => user.id,
    process: (users) => users.tap((user) => expectTypeOf(user).toEqualTypeOf<{ id: number }>()),
  });
  expectTypeOf(paged).toEqualTypeOf<Job<{ id: number }>>();
  expectTypeOf(runJob(paged, { out: 'out' })).toEqualTypeOf<Promise<Summary>>();
  expectTypeOf(defineJob({ source: listFiles('a'), process: (paths) => paths })).toEqualTypeOf<Job<string>>();
  expectTypeOf(defineJob({ source: [1, 2], process: (ids) => ids })).toEqualTypeOf<Job<number>>();
  expectTypeOf(defineJob({ source: async () => [new Date()], process: (days) => days })).toEqualTypeOf<Job<Date>>();
  expectTypeOf(defineJob({ source: () => listFiles('a'), process: (paths) => paths })).toEqualTypeOf<Job<string>>();
  defineJob({ read: { columns: ['id'] }, key: (row) => row.id, process: (rows) => rows });
  // @ts-expect-error: a set cannot be resumed
  defineJob({ source: new Set([1]), process: (ids) => ids });
  // @ts-expect-error: a key is a string or a number
  defineJob({ source: [{ id: 1 }], key: (user) => user, process: (users) => users });
});

test('a summary says whether the run is finished where there is a limit', async () => {
  const job = defineJob({ process: (records) => records });
  expectTypeOf((await runJob(job, { input: 'a.csv', out: 'out', limit: 1 })).finished).toBeBoolean();
  expectTypeOf<Parameters<typeof runJob>[1]['input']>().toEqualTypeOf<string | readonly string[]>();
});
