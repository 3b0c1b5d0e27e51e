import type { AsyncPipeline } from '@keepgoing/async';
import { checkFunction, wrongArgument } from '@keepgoing/core/internal';
import type { CsvOptions, RecordError } from '@keepgoing/files';
import { checkCsvOptions } from '@keepgoing/files/internal';
import { checkOptions } from '@keepgoing/streams/internal';
import { OUTPUT_FORMATS, type OutputFormat } from './folder/output-format.ts';

/**
 * What to do with each record of some files. `Row` is the type of a record.
 *
 * @example
 * const job: Job = defineJob({ process: (records) => records.validate(Order) });
 */
export interface Job<Row = unknown> {
  /** How the inputs are read: the options of `readRecords`. */
  read?: CsvOptions | undefined;
  /** `"jsonl"`, the default, writes `output.jsonl`, and `"csv"` writes `output.csv`. */
  outputFormat?: OutputFormat | undefined;
  /** Adds the job's stages to the records. What comes out of the last is written. */
  process(records: AsyncPipeline<Row, RecordError, Row | string>): AsyncPipeline<unknown>;
}

export function checkOutputFormat(name: string, value: unknown): void {
  if (!OUTPUT_FORMATS.some((format) => format === value)) wrongArgument(name, '"jsonl" or "csv"', value, RangeError);
}

export function checkJob(job: unknown): void {
  const read = (name: string, value: unknown): void => checkCsvOptions(value, name);
  checkOptions(job, { read, outputFormat: checkOutputFormat, process: checkFunction }, 'job');
  checkFunction('process', (job as Record<string, unknown>).process);
}

/** The read options that decide what the records are, as run.json holds them. */
export function savedOptions({ read = {} }: Job): CsvOptions {
  const finite = (_key: string, value: unknown): unknown => (value === Infinity ? Number.MAX_SAFE_INTEGER : value);
  return JSON.parse(JSON.stringify(read, finite)) as CsvOptions;
}

/**
 * Checks a job, and types its records by the `columns` of its CSV inputs.
 *
 * @example
 * export default defineJob({
 *   read: { columns: ['id', 'email', 'amount'] },
 *   process: (records) => records.validate(Order).map(save, { concurrency: 8, retry: 2 }),
 * });
 */
export function defineJob<const Column extends string>(
  job: Job<Record<NoInfer<Column>, string>> & { read: { columns: readonly Column[] } },
): Job<Record<Column, string>>;
/**
 * Checks a job. Its records are `unknown`, for `validate` to narrow, unless `Row` says what they are.
 *
 * @example
 * export default defineJob({ process: (records) => records.validate(Event).map(send) });
 */
export function defineJob<Row = unknown>(job: Job<Row>): Job<Row>;
export function defineJob(job: Job): Job {
  checkJob(job);
  return job;
}
