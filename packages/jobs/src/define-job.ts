import type { AsyncPipeline } from '@keepgoing/async';
import type { FieldOptions, Fields, RecordError, RecordOptions, TypedRecord } from '@keepgoing/files/internal';
import type { ValidationError } from '@keepgoing/streams';
import { checkJob, type Job, type Records, type Source, type Watermark } from './definition/job.ts';
import type { OutputFormat } from './store/state.ts';

/**
 * Checks a job, and types its records by its `fields`. A record with bad cells is a reject.
 *
 * @example
 * export default defineJob({
 *   read: { fields: { id: 'integer', amount: 'number', paid: 'date?' } },
 *   process: (orders) => orders.map(save, { concurrency: 8, retry: 2 }),
 * });
 */
export function defineJob<const F extends Fields>(job: {
  read: Omit<RecordOptions, 'columns'> & FieldOptions<F>;
  key?: ((record: TypedRecord<NoInfer<F>>) => string | number) | undefined;
  version?(record: TypedRecord<NoInfer<F>>): unknown;
  removed?(key: string | number): unknown;
  outputFormat?: OutputFormat | undefined;
  process(
    records: AsyncPipeline<TypedRecord<NoInfer<F>>, RecordError | ValidationError, TypedRecord<NoInfer<F>> | string>,
  ): AsyncPipeline<unknown>;
}): Job<TypedRecord<F>>;
/**
 * Checks a job, and types its records by the `columns` of its CSV files and workbooks.
 *
 * @example
 * export default defineJob({
 *   read: { columns: ['id', 'email', 'amount'] },
 *   process: (records) => records.validate(Order).map(save, { concurrency: 8, retry: 2 }),
 * });
 */
export function defineJob<const Column extends string>(
  job: Job<Record<NoInfer<Column>, string>> & { read: RecordOptions & { columns: readonly Column[] } },
): Job<Record<Column, string>>;
/**
 * Checks a job that recurs. Each run is a round, which takes the records of its `source` whose `version` is new.
 *
 * @example
 * export default defineJob({
 *   source: ({ since }: { since?: string }) => fromPages((token?: string) => contactsChanged(since, token)),
 *   key: (contact) => contact.id,
 *   version: (contact) => contact.updatedAt,
 *   watermark: (contact) => contact.updatedAt,
 *   process: (contacts) => contacts.map(upsert),
 * });
 */
export function defineJob<Row, Key extends string | number = string, Since extends Watermark = Watermark>(job: {
  source: Records<Row> | ((round: { since?: Since }) => Records<Row> | PromiseLike<Records<Row>>);
  key?: ((record: NoInfer<Row>) => Key) | undefined;
  version: (record: NoInfer<Row>) => unknown;
  watermark?: ((record: NoInfer<Row>) => NoInfer<Since>) | undefined;
  removed?(key: NoInfer<Key>): unknown;
  outputFormat?: OutputFormat | undefined;
  process(records: AsyncPipeline<NoInfer<Row>, Error | RecordError, NoInfer<Row> | string>): AsyncPipeline<unknown>;
}): Job<Row>;
/**
 * Checks a job, and types its records by its `source`.
 *
 * @example
 * export default defineJob({ source: listFiles('documents'), process: (paths) => paths.map(convert) });
 */
export function defineJob<Row>(job: {
  source: Source<Row>;
  key?: ((record: NoInfer<Row>) => string | number) | undefined;
  outputFormat?: OutputFormat | undefined;
  process(records: AsyncPipeline<NoInfer<Row>, Error | RecordError, NoInfer<Row> | string>): AsyncPipeline<unknown>;
}): Job<Row>;
/**
 * Checks a job that has read options for workbooks or JSON. Its records are `unknown`, unless `Row` says what they are.
 *
 * @example
 * export default defineJob({ read: { path: 'data.items' }, process: (records) => records.validate(Item) });
 */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- a union would leave the callbacks without types
export function defineJob<Row = unknown>(job: Job<Row> & { read: RecordOptions }): Job<Row>;
/**
 * Checks a job. Its records are `unknown`, for `validate` to narrow, unless `Row` says what they are.
 *
 * @example
 * export default defineJob({ process: (records) => records.validate(Event).map(send) });
 */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- a union would leave the callbacks without types
export function defineJob<Row = unknown>(job: Job<Row>): Job<Row>;
export function defineJob(job: object): Job {
  checkJob(job);
  return job as Job;
}
