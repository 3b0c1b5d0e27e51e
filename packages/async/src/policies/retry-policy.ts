import { checkFunction, ignore, wrongArgument } from '@keepgoing/core/internal';
import { type Check, checkBoolean, checkCount, checkNumber, checkOptions } from '@keepgoing/streams/internal';
import { checkDuration } from './timer.ts';

/**
 * How a stage tries again. A returned `err` is retried like a throw; a defect never is.
 *
 * @example
 * fromAsync(urls).map(load, { retry: { retries: 3, delay: 250, when: (error) => error.name === 'TimeoutError' } });
 */
export interface RetryOptions<E = unknown> {
  /** How many attempts may follow the first. */
  retries: number;
  /** The first wait in ms; default 100. A function gives each wait itself, with no `factor` or `jitter` applied. */
  delay?: number | ((error: E, attempt: number) => number) | undefined;
  /** What each wait is multiplied by to give the next. Default 2. */
  factor?: number | undefined;
  /** The longest wait in ms. Default 30,000, unless `delay` is longer or a function. */
  maxDelay?: number | undefined;
  /** Whether each wait is shortened at random by up to half. Default `true`. */
  jitter?: boolean | undefined;
  /** Whether to try again after this error of this attempt. By default always. */
  when?: ((error: E, attempt: number) => boolean) | undefined;
}

/** The ms to wait after `attempt` failed with `error`, or nothing if that was the last attempt. */
export type RetryPolicy = (error: unknown, attempt: number) => number | undefined;

const RETRY_CHECKS: Record<keyof RetryOptions, Check> = {
  retries: checkCount,
  delay: (name, value) => typeof value === 'function' || checkDuration(name, value),
  factor: (name, value) => checkNumber(name, value, 'a finite number from 1', (n) => n >= 1 && n < Infinity),
  maxDelay: checkDuration,
  jitter: checkBoolean,
  when: checkFunction,
};

export function checkRetry(name: string, value: unknown): void {
  if (typeof value !== 'object') return checkCount(name, value);
  checkOptions(value, RETRY_CHECKS, name);
  checkCount('retries', (value as RetryOptions).retries);
}

export function retryPolicy(retry: number | RetryOptions): RetryPolicy {
  const options = typeof retry === 'number' ? { retries: retry } : retry;
  const { retries, delay = 100, factor = 2, jitter = true, when } = options;
  const { maxDelay = typeof delay === 'number' ? Math.max(delay, 30_000) : Infinity } = options;

  /** A promise would always count as yes, and its rejection would go unhandled. */
  const answer = <T>(name: string, value: T): T => {
    if (!(value instanceof Promise)) return value;
    value.catch(ignore);
    return wrongArgument(`what ${name} returns`, 'no promise', value);
  };

  return (error, attempt) => {
    if (attempt > retries || (when && !answer('when', when(error, attempt)))) return undefined;
    if (typeof delay === 'number') {
      return delay && Math.min(delay * factor ** (attempt - 1), maxDelay) * (jitter ? 1 - Math.random() / 2 : 1);
    }
    const ms = answer('delay', delay(error, attempt));
    checkNumber('what delay returns', ms, 'a number of milliseconds', (n) => !Number.isNaN(n));
    return Math.min(ms, maxDelay);
  };
}
