import { addSuppressed } from '../errors/suppressed.ts';
import { toError } from '../errors/thrown-value-error.ts';
import { wrongArgument } from '../values/arguments.ts';
import { isThenable } from '../values/inspect.ts';
import { despite, err, isResult, ok, type Result } from './result.ts';

// The results of other libraries, as types. `byShape` tells them apart by the same shapes.

type Success<T> =
  | { ok: true; value: T }
  | { isOk: true | (() => boolean); value: T }
  | { _tag: 'Success'; success: T }
  | { _tag: 'Success'; value: T }
  | { success: true; data: T }
  | { success: true; output: T }
  | { status: 'fulfilled'; value: T };

type Failed<E> =
  | { ok: false; error: E }
  | { isOk: false | (() => boolean); error: E }
  | { _tag: 'Failure'; failure: E }
  | { success: false; error: E }
  | { success: false; issues: E };

type FailedExit<Reason> = { _tag: 'Failure'; cause: { reasons: readonly Reason[] } };
type Rejected = { status: 'rejected'; reason: unknown };

export type Foreign = Success<unknown> | Failed<unknown> | FailedExit<unknown> | Rejected;

export type ForeignValue<R> = R extends { success: infer T; _tag: 'Success' }
  ? T
  : R extends Success<unknown>
    ? R[Extract<keyof R, R extends { success: true } ? 'data' | 'output' : 'value'>]
    : never;

export type ForeignError<R> = R extends Rejected
  ? Error
  : R extends FailedExit<infer Reason>
    ? Extract<Reason, { _tag: 'Fail'; error: unknown }>['error']
    : R extends Failed<unknown>
      ? R[Extract<keyof R, R extends { error: unknown } ? 'error' : 'failure' | 'issues'>]
      : never;

type Fields = Record<string, unknown>;
type Converted = Result<unknown, unknown> | undefined;

/**
 * Makes a Result of one from neverthrow, true-myth or Effect, of zod's or valibot's `safeParse`, of an entry of
 * `Promise.allSettled`, or of one of ours that went through `structuredClone`.
 * @example
 * from(rows).map((row) => toResult(schema.safeParse(row)));
 */
export function toResult<R extends Foreign>(result: R): Result<ForeignValue<R>, ForeignError<R>>;
/**
 * The same for a promise of one, or a `ResultAsync`. A rejection passes through.
 * @example
 * await mapConcurrent(ids, (id) => toResult(findUser(id)));
 */
export function toResult<R extends Foreign>(result: PromiseLike<R>): Promise<Result<ForeignValue<R>, ForeignError<R>>>;
/** The same for what may or may not be a promise. */
export function toResult<R extends Foreign>(
  result: R | PromiseLike<R>,
): Result<ForeignValue<R>, ForeignError<R>> | Promise<Result<ForeignValue<R>, ForeignError<R>>>;
export function toResult(result: unknown): unknown {
  return isThenable(result) ? Promise.resolve(result).then(convert) : convert(result);
}

function convert(result: unknown): Result<unknown, unknown> {
  if (isResult(result)) return result;
  const converted = typeof result === 'object' && result !== null ? byShape(result as Fields) : undefined;
  return converted ?? wrongArgument('result', 'a result of a kind that toResult knows', result);
}

/** Reads only the side that is there: true-myth throws for the other. */
function byShape(result: Fields): Converted {
  const value = (key: string): Converted => (key in result ? ok(result[key]) : undefined);
  const error = (key: string): Converted => (key in result ? err(result[key]) : undefined);

  const isOk: unknown =
    typeof result.isOk === 'function' ? (result.isOk as () => unknown)() : (result.isOk ?? result.ok);
  if (typeof isOk === 'boolean') return isOk ? value('value') : error('error');
  // Before `success`, which in Effect is the value and may be a boolean.
  if (result._tag === 'Success') return value('success') ?? value('value');
  if (result._tag === 'Failure') return error('failure') ?? fromCause(result.cause as Fields | undefined);
  if (result.success === true) return value('data') ?? value('output');
  if (result.success === false) return error('error') ?? error('issues');
  if (result.status === 'fulfilled') return value('value');
  return result.status === 'rejected' && 'reason' in result ? err(toError(result.reason)) : undefined;
}

/** Of the reasons why an Effect ended, only its failures are in its error type. So the others are thrown. */
function fromCause(cause: Fields | undefined): Converted {
  if (!Array.isArray(cause?.reasons)) return undefined;
  const reasons = cause.reasons as Fields[];
  const errors = reasons.filter(({ _tag }) => _tag === 'Fail').map(({ error }) => error);
  const defects = reasons.filter(({ _tag }) => _tag === 'Die').map(({ defect }) => defect);
  if (defects.length) throw [...defects, ...errors].reduce(addSuppressed);
  if (!errors.length) throw new Error('the Effect was interrupted', { cause });
  return despite(err(errors[0]), ...errors.slice(1));
}
