import { err, LightError, ok, type Result } from '@keepgoing/core';
import { isThenable, messageOf, wrongArgument } from '@keepgoing/core/internal';
import { hasMethod } from './options/checks.ts';

/** One thing that a schema found wrong. */
export type Issue = {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
};

type Verdict<Output> = { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The part of the Standard Schema interface that `validate` uses. zod, valibot and arktype all have it. */
export interface Schema<Output> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Verdict<Output> | Promise<Verdict<Output>>;
  };
}

const ISSUES_IN_MESSAGE = 3;

function formatIssue({ message, path = [] }: Issue): string {
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
  return keys.length > 0 ? `${keys.join('.')}: ${message}` : message;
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
    const more = issues.length > ISSUES_IN_MESSAGE ? `; and ${issues.length - ISSUES_IN_MESSAGE} more` : '';
    super(issues.slice(0, ISSUES_IN_MESSAGE).map(formatIssue).join('; ') + more, options);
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
