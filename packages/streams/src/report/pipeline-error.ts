import { formatError, LightError, serializeError } from '@keepgoing/core';
import { messageOf, nameOf, printable } from '@keepgoing/core/internal';
import type { Failure } from './failure.ts';
import type { FailureGroup } from './failure-groups.ts';
import { formatReason, type Summary, summaryText } from './summary.ts';

/** Why a run was stopped. */
export interface Stop {
  reason: Exclude<PipelineError['reason'], 'failures'>;
  cause: unknown;
  /** For the message: the limit that was exceeded, or the place of a defect. */
  detail?: string;
}

/** What a run had when it ended. */
export type Remains = Pick<PipelineError, 'failures' | 'summary'> &
  Partial<Pick<PipelineError, 'values' | 'partial' | 'unfinished' | 'suppressedErrors'>>;

const HEADLINES: Record<Stop['reason'], string> = {
  budget: 'Stopped by too many failures',
  aborted: 'Aborted',
  source: 'The source failed',
  defect: 'Stopped by a defect',
  cleanup: 'Closing the source failed',
};

const GROUPS_IN_MESSAGE = 4;
const ERRORS_IN_STACK = 3;
const SAMPLE_LENGTH = 800;
const ENTRIES_IN_JSON = 5;

function firstOf(group: FailureGroup, failures: readonly Failure[]): Failure | undefined {
  return failures.find(({ index, stage }) => index === group.firstIndex && stage === group.stage);
}

function messageFor({ summary, failures }: Remains, stop: Stop | undefined): string {
  const text = summaryText(summary, GROUPS_IN_MESSAGE, (group) => {
    const location = firstOf(group, failures)?.location;
    return location && `${printable(location.file.slice(-80), 100)}:${location.line}`;
  });
  if (!stop) return text;
  const detail = stop.detail === undefined ? '' : ` (${printable(stop.detail, 80)})`;
  const cause = formatReason({ kind: nameOf(stop.cause), message: messageOf(stop.cause) });
  return `${HEADLINES[stop.reason]}${detail}: ${cause}\n${text}`;
}

/** Every logger prints `stack`, so that is where the first errors of the largest groups go. */
function sampleErrors({ summary, failures }: Remains): string {
  return summary.groups
    .slice(0, ERRORS_IN_STACK)
    .flatMap((group) => firstOf(group, failures) ?? [])
    .map(({ index, error }) => `\n  Item ${index}: ${abridge(formatError(error)).replaceAll('\n', '\n  ')}`)
    .join('');
}

/** Keeps three frames of each stack, which leaves room for the causes. */
function abridge(text: string): string {
  const short = text.replace(/((?:\n +at .*){3})(?:(\n +)at .*)+/g, '$1$2…');
  return short.length > SAMPLE_LENGTH ? `${short.slice(0, SAMPLE_LENGTH)}…` : short;
}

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

/**
 * pino puts this symbol on an error while it serialises it. It would format the stack of each of `errors`, which takes
 * seconds, and throw on a frozen one, only to have `toJSON` replace them all.
 */
function isBeingReadByPino(error: Error): boolean {
  return Object.getOwnPropertySymbols(error).some((key) => key.description === 'circular-ref-tag');
}

/**
 * The one error that a run throws: from every terminal when the run was stopped, and from those that give plain
 * values when items failed. Logging it shows a bounded sample of the errors, and never the values or inputs.
 *
 * @example
 * try {
 *   from(lines).map(parse).toArray();
 * } catch (error) {
 *   if (error instanceof PipelineError) console.log(error.values, error.failures);
 * }
 */
export class PipelineError extends AggregateError {
  /** `"failures"` if the run went to its end; else what stopped it, with the error itself in `cause`. */
  declare readonly reason: 'failures' | 'budget' | 'aborted' | 'source' | 'defect' | 'cleanup';
  /** The error of each of `failures`. */
  declare readonly errors: unknown[];
  declare readonly failures: Failure[];
  declare readonly summary: Summary;
  /** What `partition` or `toArray` had. Empty for the other terminals. */
  declare readonly values: unknown[];
  /** What `reduce` or `groupBy` had. */
  declare readonly partial: unknown;
  /** The inputs that were cancelled. */
  declare readonly unfinished: unknown[];
  /** Errors that came after the one in `cause`, such as from closing the source. */
  declare readonly suppressedErrors: unknown[];
  /** The error as bounded JSON. */
  declare readonly toJSON: () => object;

  /** Runs make these; programs only catch them. */
  constructor(remains: Remains, stop?: Stop) {
    super([], messageFor(remains, stop), stop && { cause: stop.cause });
    const { failures, summary, values = [], partial, unfinished = [], suppressedErrors = [] } = remains;
    const name = stop?.reason === 'aborted' ? 'AbortError' : 'PipelineError';
    const errors = failures.map((failure) => failure.error);
    // What can be large or private is not enumerable, which keeps it out of logs.
    const hidden = { name, failures, summary, values, partial, unfinished, suppressedErrors };
    for (const [key, value] of Object.entries(hidden)) {
      Object.defineProperty(this, key, { value, writable: true, configurable: true });
    }
    // Node prints a hundred stack traces of a plain `errors` array, and nothing of a getter.
    Object.defineProperty(this, 'errors', { get: () => (isBeingReadByPino(this) ? [] : errors) });
    Object.defineProperty(this, 'suppressedErrors', { enumerable: suppressedErrors.length > 0 });
    this.reason = stop?.reason ?? 'failures';
    this.stack = `${this.stack?.replace(/^\w*Error\b/, name) ?? ''}${sampleErrors(remains)}`;
  }

  static {
    // pino copies enumerable properties, inherited ones too, to an object of its own. The getter binds this error.
    Object.defineProperty(this.prototype, 'toJSON', {
      enumerable: true,
      configurable: true,
      get(this: PipelineError) {
        return (): object => toJSON(this);
      },
    });
  }
}
