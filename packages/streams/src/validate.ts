import { err, isThenable, LightError, messageOf, ok, type Result, wrongArgument } from '@keepgoing/core/internal';
import { hasMethod } from './options/checks.ts';
import { formatIssues, type Issue } from './report/reason.ts';

type Verdict<Output> = { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The part of the Standard Schema interface that `validate` uses. zod, valibot and arktype all have it. */
export interface Schema<Output> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Verdict<Output> | Promise<Verdict<Output>>;
  };
}

/**
 * What `validate` fails an item with. It has no stack trace.
 *
 * @example
 * const { failures } = from(rows).validate(Order).partition();
 * for (const { error } of failures) console.log(error.issues);
 */
export class ValidationError extends LightError {
  override readonly name = 'ValidationError';
  /** Everything that the schema found wrong, as it reported it. */
  declare readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[], options?: { cause?: unknown }) {
    super(formatIssues(issues), options);
    this.issues = issues;
  }
}

function toResult(verdict: Verdict<unknown>): Result<unknown, ValidationError> {
  return verdict.issues ? err(new ValidationError(verdict.issues)) : ok(verdict.value);
}

/** A transform in a schema can throw on a bad value. That is one more way to be invalid. */
function fromThrow(cause: unknown): Result<never, ValidationError> {
  return err(new ValidationError([{ message: messageOf(cause) }], { cause }));
}

/** The callback of a `validate` stage. */
export function validator(schema: Schema<unknown>): (value: unknown) => unknown {
  const standard = (schema as Partial<Schema<unknown>> | undefined)?.['~standard'];
  if (!standard || !hasMethod(standard, 'validate')) wrongArgument('schema', 'a Standard Schema', schema);
  return (value) => {
    try {
      const verdict = standard.validate(value);
      return isThenable(verdict) ? verdict.then(toResult, fromThrow) : toResult(verdict);
    } catch (thrown) {
      return fromThrow(thrown);
    }
  };
}
