// What `runJob` and `retryRejects` take.
import { ASYNC_RUN_CHECKS, type AsyncRunOptions } from '@keepgoing/async/internal';
import { wrongArgument } from '@keepgoing/core/internal';
import { checkBoolean, checkCount, checkText, checkTexts } from '@keepgoing/streams/internal';
import { checkOutputFormat } from './definition/job.ts';
import type { OutputFormat, Shard } from './store/state.ts';

/**
 * What `retryRejects` takes: the run options of any pipeline, and these.
 *
 * @example
 * await retryRejects(job, { out: 'out', maxFailures: 100 });
 */
export interface RetryRejectsOptions extends AsyncRunOptions {
  /** The folder for the output, the rejects and the checkpoint; or a URL that begins with `postgres://`. */
  out: string;
  /** Tells the job from the others in a database. */
  name?: string | undefined;
  /** Takes one of `count` parts of the records, counted from 1. */
  shard?: { index: number; count: number } | undefined;
  /** Makes the calls of `once` again that may have been executed. */
  unsure?: boolean | undefined;
  /** Takes back an unfinished retry, with what it added to the output, and begins again. */
  restart?: boolean | undefined;
}

/**
 * What `runJob` takes: the run options of any pipeline, and these.
 *
 * @example
 * await runJob(job, { input: ['may.csv', 'june.csv'], out: 'out', outputFormat: 'csv', maxFailureRate: 0.1 });
 */
export interface RunJobOptions extends Omit<RetryRejectsOptions, 'unsure'> {
  /** The files, folders or globs to read, in order. The extension of each file picks its reader. */
  input: string | readonly string[];
  /** Overrides that of the job. */
  outputFormat?: OutputFormat | undefined;
  /** Discards the earlier run, with its output and rejects. */
  restart?: boolean | undefined;
  /** Takes at most this many more records. The summary then says whether the run is `finished`. */
  limit?: number | undefined;
  /** Has `removed` called even if the source is empty, or over half of its keys are gone. */
  allowRemovals?: boolean | undefined;
}

/** A job with a `source` takes no `input`. */
export type AnyRunOptions = Omit<RunJobOptions, 'input'> & { input?: RunJobOptions['input'] | undefined };

function checkShard(name: string, value: unknown): void {
  const { index = 0, count = 0 } = (value ?? {}) as Partial<Shard>;
  if (Number.isInteger(index) && Number.isInteger(count) && index >= 1 && index <= count && count <= 100_000) return;
  wrongArgument(name, '{ index, count }, with an index from 1 to a count of at most 100,000', value, RangeError);
}

function checkName(name: string, value: unknown): void {
  if (typeof value === 'string' && /^[^\p{Cc}\p{Cs}]{1,200}$/u.test(value)) return;
  wrongArgument(name, 'a text of 1 to 200 printable characters', value);
}

const CHECKS = {
  ...ASYNC_RUN_CHECKS,
  out: checkText,
  name: checkName,
  shard: checkShard,
  restart: checkBoolean,
};
export const RETRY_CHECKS = { ...CHECKS, unsure: checkBoolean };
export const RUN_CHECKS = {
  ...CHECKS,
  input: checkTexts,
  outputFormat: checkOutputFormat,
  limit: checkCount,
  allowRemovals: checkBoolean,
};
