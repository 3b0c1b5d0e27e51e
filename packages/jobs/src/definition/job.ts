import { dirname } from 'node:path';
import { type AsyncPipeline, type Pages, planOf } from '@keepgoing/async/internal';
import { checkFunction, describe, wrongArgument } from '@keepgoing/core/internal';
import type { CsvOptions, RecordError } from '@keepgoing/files';
import { type AnyOptions, checkCsvOptions, type Listing, type StreamReader } from '@keepgoing/files/internal';
import { checkOptions } from '@keepgoing/streams/internal';
import { isWithin } from '../input/input-paths.ts';
import { type KeyFunction, type List, settled } from '../input/records.ts';
import { blaming, refuse, refuser } from '../store/job-error.ts';
import { OUTPUT_FORMATS, type OutputFormat } from '../store/state.ts';
import { fromStored } from '../store/stored-value.ts';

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

/** What `fromPages`, `listFiles` and the readers give as the `again` of their source. */
type Again = { pages?: Pages; listing?: Listing; reader?: StreamReader };

/** Why a job cannot take `source`, if it cannot. */
function problemOf(source: unknown): string | undefined {
  if (Array.isArray(source)) return undefined;
  const plan = planOf(source);
  if (plan?.source.again) return plan.last && 'a source with stages cannot be resumed; move them into process';
  const received = plan ? 'another pipeline' : describe(source);
  const expected =
    'fromPages(…), listFiles(…), an array, a reader over a function that opens a stream, or a function that gives one of them';
  return `source must be ${expected}, since no other can be resumed; received ${received}`;
}

export function checkSource(_name: string, source: unknown): void {
  const problem = typeof source === 'function' ? undefined : problemOf(source);
  if (problem) throw new TypeError(problem);
}

async function listOutside(out: string | undefined, listing: Listing): Promise<List> {
  const all = await listing().catch(refuser("cannot list the job's files: "));
  const isInOut = isWithin(out);
  const hidden = all.find(({ base }) => isInOut(base));
  if (hidden) refuse(`the job lists ${hidden.base}, and files in ${String(out)} are never listed. Use another folder.`);
  const files = all.filter(({ path }) => !isInOut(dirname(path)));
  return { records: files.map(({ path }) => path), files };
}

/** What a job's source is today: the way to its pages or its stream, or its whole list. `since` is stored text. */
export async function resolveSource(
  { source, watermark }: { source?: unknown; watermark?: unknown },
  out?: string,
  since?: string,
): Promise<Pages | StreamReader | List> {
  const given = watermark ? [since === undefined ? {} : { since: fromStored(since) }] : [];
  const call = async (fn: (...given: unknown[]) => unknown): Promise<unknown> => await fn(...given);
  if (typeof source === 'function') source = await call(source as () => unknown).catch(blaming('source'));
  const problem = problemOf(source);
  if (problem) refuse(problem);
  if (Array.isArray(source)) return { records: await settled(source) };
  const { pages, reader, listing } = planOf(source)?.source.again as Again;
  return pages ?? reader ?? listOutside(out, listing as Listing);
}
