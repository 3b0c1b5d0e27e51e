import { checkFunction, wrongArgument } from '@keepgoing/core/internal';
import { type Check, checkCount, checkNumber, hasMethod } from './checks.ts';
import type { Failure } from '../report/failure.ts';
import type { Counts } from '../report/summary.ts';

/**
 * The counts so far, as `onProgress` gets them.
 *
 * @example
 * from(lines).map(parse).drain({ onProgress: ({ read, total }) => console.log(read, 'of', total) });
 */
export interface Progress extends Counts {
  /** The number of source items, where the source is an array, a `Set` or a `Map`. */
  total?: number;
  /** How many calls to a service are under way, where a stage has one. */
  running?: number;
  /** How many calls were made again, once any was. */
  retried?: number;
  /** What a service is being waited for, like `api is down for 12 s (ECONNREFUSED); next try in 4 s`. */
  status?: string;
}

/**
 * The last argument of every terminal. A run that a budget or the signal stops throws a `PipelineError`.
 *
 * @example
 * from(lines).map(parse).partition({ maxFailureRate: 0.2, onFailure: (failure) => console.warn(failure.error) });
 */
export interface RunOptions<E = unknown, I = unknown> {
  /** Tolerates this many failures and stops at the next; `0` fails fast. */
  maxFailures?: number | undefined;
  /** Stops when failed ÷ (failed + succeeded) is above this, once `minItems` have finished, and at the end. */
  maxFailureRate?: number | undefined;
  /** How many items must have failed or succeeded before `maxFailureRate` can stop the run early. Default 100. */
  minItems?: number | undefined;
  /** Tolerates this many failures in a row. */
  maxConsecutiveFailures?: number | undefined;
  /** Sees every failure once. An async run awaits it. */
  onFailure?: ((failure: Failure<E, I>) => unknown) | undefined;
  /** Gets the counts at most ten times a second, and once at the end. */
  onProgress?: ((progress: Progress) => unknown) | undefined;
  /** How many failures stay in memory: by default all where the values are kept too, else 1,000. */
  keepFailures?: number | undefined;
  /** Stops the run. */
  signal?: AbortSignal | undefined;
}

export const RUN_CHECKS: Record<keyof RunOptions, Check> = {
  maxFailures: checkCount,
  maxFailureRate: (name, value) => checkNumber(name, value, 'a number from 0 to 1', (n) => n >= 0 && n <= 1),
  minItems: checkCount,
  maxConsecutiveFailures: checkCount,
  onFailure: checkFunction,
  onProgress: checkFunction,
  keepFailures: checkCount,
  signal: (name, value) => {
    if (!hasMethod(value, 'addEventListener')) wrongArgument(name, 'an AbortSignal', value);
  },
};
