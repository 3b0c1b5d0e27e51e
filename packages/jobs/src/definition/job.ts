import type { AsyncPipeline } from '@keepgoing/async';
import { checkFunction, wrongArgument } from '@keepgoing/core/internal';
import type { CsvOptions, RecordError } from '@keepgoing/files';
import { type AnyOptions, checkCsvOptions } from '@keepgoing/files/internal';
import { checkOptions } from '@keepgoing/streams/internal';
import type { KeyFunction } from '../input/record-key.ts';
import { OUTPUT_FORMATS, type OutputFormat } from '../store/state.ts';
import { checkSource } from './job-source.ts';

export type Records<Row> = AsyncPipeline<Row> | readonly Row[];
export type Watermark = number | string | Date;
export type Source<Row> = Records<Row> | (() => Records<Row> | PromiseLike<Records<Row>>);

/**
 * What to do with each record of some files, or of a `source`. `Row` is the type of a record.
 *
 * @example
 * const job: Job = defineJob({ process: (records) => records.validate(Order) });
 */
export interface Job<Row = unknown> {
  /** In place of input files: `fromPages(…)`, `listFiles(…)`, an array, a reader over a function, or a function that gives one of them. */
  source?: Source<Row> | undefined;
  /** Names a record in the report and the rejects. The records of a list are also known by it. */
  key?(record: Row): string | number;
  /** Makes the job recur: each run is a round, which takes the records whose version is new. Any plain data, or a promise of it. */
  version?(record: Row): unknown;
  /** A `source` function gets the greatest of these from the finished rounds, as `{ since }`. */
  watermark?(record: Row): Watermark;
  /** Is called at the end of a round for each key that the source no longer gives. */
  removed?(key: string | number): unknown;
  /** How the inputs are read: the options of `readRecords`. `defineJob` takes those of every format, and `fields`. */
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
  const checks = {
    source: checkSource,
    key: checkFunction,
    version: checkFunction,
    watermark: checkFunction,
    removed: checkFunction,
    read,
    outputFormat: checkOutputFormat,
    process: checkFunction,
  };
  checkOptions(job, checks, 'job');
  const given = job as Record<string, unknown>;
  checkFunction('process', given.process);
  if (given.source && given.read) throw new TypeError('read is for input files, and a job with a source has none');
  if ((given.watermark ?? given.removed) && !given.version) throw new TypeError('watermark and removed need a version');
  if (!given.watermark) return;
  if (given.removed)
    throw new TypeError('removed needs a source that lists every record, and with a watermark it lists only some');
  if (typeof given.source !== 'function')
    throw new TypeError('watermark needs a source that is a function, to take { since }');
}

export function keyFunction(job: Job): KeyFunction | undefined {
  return job.key?.bind(job);
}

/** The read options that decide what the records are, as run.json holds them. */
export function savedOptions({ read = {} }: { read?: AnyOptions | undefined }): AnyOptions {
  const finite = (_key: string, value: unknown): unknown => (value === Infinity ? Number.MAX_SAFE_INTEGER : value);
  return JSON.parse(JSON.stringify(read, finite)) as AnyOptions;
}
