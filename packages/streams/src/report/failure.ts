/**
 * One item that failed: which item, which stage, what error.
 *
 * @example
 * const { failures } = from(['1', 'x']).map((text) => BigInt(text)).partition();
 * for (const { index, input, stage, error } of failures) console.log(index, input, stage, error.message);
 */
export interface Failure<E = unknown, I = unknown> {
  /** As it was returned or thrown. Only a thrown non-error is wrapped, in a `ThrownValueError`. */
  error: E;
  /** The source item, so that it can be run again. */
  input: I;
  /** The item's place in the source, from 0. */
  index: number;
  /** The stage's `name` option, else like `"map#2"`; `"source"` for an item that came in as an error. */
  stage: string;
  attempts: number;
  /** The errors of the attempts before the last. */
  earlierErrors?: unknown[];
  /** Where a file reader found the record. */
  location?: { file: string; line: number };
  /** The record's text, from a file reader. */
  raw?: string;
  /** What the failing stage was given, such as the child of a `flatMap`. It is not enumerable, so logs leave it out. */
  value?: unknown;
}

/** Failures of one stage that have one reason; or, with `variants`, reasons that differ only in numbers and quoted values. */
export type FailureGroup = {
  stage: string;
  /** The error's `name`, else its `typeof`. */
  kind: string;
  /** The message of the group's first failure. */
  message: string;
  count: number;
  firstIndex: number;
  /** The error's class, where its `name` is another. */
  className?: string;
  /** Each `code`, `status`, `kind` and `_tag` of the error and its causes, such as `"ECONNRESET"`. */
  code?: string;
  /** The root cause of the group's first failure, where the message does not tell it. */
  cause?: string;
  /** For each number or quoted value in `message` and `cause`, the first four that were seen there. Empty if not known. */
  variants?: string[][];
  /** What to do about these failures, where that is known. It may have several lines. */
  advice?: string;
};

/** Goes by shape, as the types do, so a failure stays one when it is copied or stored. */
export function isFailure(value: unknown): value is Failure {
  const { index, stage, attempts } = (value ?? {}) as Partial<Failure>;
  const isCounted = typeof index === 'number' && typeof attempts === 'number';
  return isCounted && typeof stage === 'string' && 'error' in (value as object);
}
