import { defineField, LightError, passedOver, serializeError } from '@keepgoing/core/internal';
import { asNoFrames, messageFor, sample, sampleErrors, type Stop } from './error-text.ts';
import type { Failure } from './failure.ts';
import type { Summary } from './summary.ts';

/** What a run had when it ended. */
export type Remains = Pick<PipelineError, 'failures' | 'summary'> &
  Partial<Pick<PipelineError, 'values' | 'partial' | 'unfinished' | 'suppressedErrors'>> & {
    /** The frames of its stack, where the run has ended with no caller on the stack. */
    frames?: string | undefined;
  };

const ENTRIES_IN_JSON = 5;

function firstFew(list: readonly unknown[], total = list.length): unknown[] {
  const few = list.slice(0, ENTRIES_IN_JSON);
  return total > few.length ? [...few, `… ${total - few.length} more`] : few;
}

/** `serializeError` alone would fill all of its room with inner errors, which is too much for a line of a log. */
function toJSON(error: PipelineError): object {
  const { name, message, stack, cause, summary } = error;
  const abridged = Object.assign(new LightError(message, { cause }), error, {
    name,
    stack,
    summary: { ...summary, groups: firstFew(summary.groups) },
    errors: firstFew(error.errors, summary.failed),
  });
  return serializeError(abridged as Error);
}

/** Node would print `cause` as it is, with the credentials of a request in it. */
function inspect(this: PipelineError): string {
  const { stack = '', reason, suppressedErrors } = this;
  const cause = 'cause' in this ? sample('cause', this.cause) : '';
  const others = firstFew(suppressedErrors).map((error, i) => sample(`suppressedErrors[${i}]`, error));
  return `${stack.replaceAll('\u00a0', ' ')}\n  reason: ${reason}${cause}${others.join('')}`;
}

/**
 * pino puts this symbol on an error while it serialises it. It would format the stack of each of `errors`, which takes
 * seconds, and throw on a frozen one, only to have `toJSON` replace them all.
 */
function isBeingReadByPino(error: Error): boolean {
  return Object.getOwnPropertySymbols(error).some((key) => key.description === 'circular-ref-tag');
}

/**
 * The one error that a run throws: from every terminal when the run was stopped, and from those that give plain
 * values when items failed. `E`, `T` and `I` are those of its pipeline, where
 * `pipeline.threw(error)` has narrowed it. Logging it shows a bounded sample of the errors, and never the values or inputs.
 *
 * @example
 * try {
 *   from(lines).map(parse).toArray();
 * } catch (error) {
 *   if (error instanceof PipelineError) console.log(error.values, error.failures);
 * }
 */
export class PipelineError<E = unknown, T = unknown, I = unknown> extends AggregateError {
  /** `"failures"` if the run went to its end; else what stopped it, with the error itself in `cause`. */
  declare readonly reason: 'failures' | 'budget' | 'aborted' | 'source' | 'defect' | 'cleanup';
  /** The error of each of `failures`. */
  declare readonly errors: E[];
  declare readonly failures: Failure<E, I>[];
  declare readonly summary: Summary;
  /** What `partition` or `toArray` had. Empty for the other terminals. */
  declare readonly values: T[];
  /** What `reduce` or `groupBy` had. */
  declare readonly partial: unknown;
  /** The inputs that were cancelled. */
  declare readonly unfinished: I[];
  /** Errors that came after the one in `cause`, such as from closing the source. */
  declare readonly suppressedErrors: unknown[];
  /** The error as bounded JSON. */
  declare readonly toJSON: () => object;

  /** Has `instanceof` leave the types `unknown`, where TypeScript would make them `any`. `pipeline.threw` knows them. */
  declare static [Symbol.hasInstance]: <P>(
    this: { prototype: P },
    value: unknown,
  ) => value is Extract<PipelineError extends P ? PipelineError : P, object>;

  /** Runs make these; programs only catch them. */
  constructor(remains: Remains, stop?: Stop) {
    super([], messageFor(remains, stop), stop && { cause: stop.cause });
    const { failures, summary, values = [], partial, unfinished = [], suppressedErrors = [] } = remains;
    const name = stop?.reason === 'aborted' ? 'AbortError' : 'PipelineError';
    const errors = failures.map((failure) => failure.error);
    // What can be large or private is not enumerable, which keeps it out of logs.
    const hidden = { name, failures, summary, values, partial, unfinished, suppressedErrors };
    for (const [key, value] of Object.entries(hidden)) defineField(this, key, value, false);
    // Node prints a hundred stack traces of a plain `errors` array, and nothing of a getter.
    Object.defineProperty(this, 'errors', { get: () => (isBeingReadByPino(this) ? [] : errors) });
    Object.defineProperty(this, 'suppressedErrors', { enumerable: suppressedErrors.length > 0 });
    this.reason = stop?.reason ?? 'failures';
    const own = remains.frames ? `Error: ${this.message}${remains.frames}` : (this.stack ?? '');
    const stack = own.replace(/^\w*Error\b/, name).replace(this.message, asNoFrames);
    this.stack = stack + asNoFrames(sampleErrors(remains));
  }

  static {
    // pino copies enumerable properties, inherited ones too, to an object of its own. The getter binds this error.
    Object.defineProperty(this.prototype, 'toJSON', {
      enumerable: true,
      configurable: true,
      get(this: PipelineError) {
        const bound = (): object => toJSON(this);
        passedOver.add(bound);
        return bound;
      },
    });
    Object.defineProperty(this.prototype, Symbol.for('nodejs.util.inspect.custom'), { value: inspect });
  }
}
