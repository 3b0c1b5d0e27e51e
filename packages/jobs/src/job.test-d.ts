import type { RecordError } from '@keepgoing/files';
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
