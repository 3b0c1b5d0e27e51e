// The results of other libraries, as types. to-result.ts tells them apart by the same shapes.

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
