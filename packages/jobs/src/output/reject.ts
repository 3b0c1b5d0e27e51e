// A line of rejects.jsonl. Its format is frozen, like that of run.json.
import { crc32 } from 'node:zlib';
import { deserializeError, isResult, serializeError } from '@keepgoing/core';
import { hasLossyRaw, RecordError, type RecordLayout } from '@keepgoing/files/internal';
import type { Failure } from '@keepgoing/streams';
import type { Key, State } from '../store/state.ts';

/** Says why a `raw` is not the whole of its record. The checksum is of that `raw`, so an edit ends the mark. */
interface LossyMark {
  code: RecordError['code'];
  message: string;
  crc32: number;
}

export interface RecordOrigin {
  location?: { file: string; line: number } | undefined;
  key?: Key | undefined;
  raw: string;
  lossy?: LossyMark;
  /** An earlier record of its list has the same key. */
  repeated?: true;
  /** The round that read it from its file. */
  round?: number | undefined;
  /** The checksum of the `raw` that it had before a workbook changed that. */
  firstRaw?: number | undefined;
}

/** The part of a line that a retry needs. */
export interface Reject extends Omit<RecordOrigin, 'location'> {
  /** This and `line` are those of a record from a file. */
  file?: string;
  line?: number;
  index: number;
  /** A retry does not count on this or on `error`, so an edit may have left anything there. */
  stage?: unknown;
  error?: unknown;
}

/** A record that a retry does not run. Its lines go into the new rejects as they are. */
export interface KeptReject {
  index: number;
  text: string;
  failure: Failure;
}

/** The origin of what a reader gave as `item`. The mark is made here, before `mapError` can replace the error. */
export function recordOrigin(item: unknown, file: string, line: number, raw: string): RecordOrigin {
  const origin = { location: { file, line }, raw };
  if (!isResult(item) || item.ok || !hasLossyRaw(item.error)) return origin;
  const { code, message } = item.error as RecordError;
  return { ...origin, lossy: { code, message, crc32: crc32(raw) } };
}

/** The error that a reject keeps for as long as its lossy `raw` is not edited. */
export function standingError({ lossy, raw }: Reject): RecordError | undefined {
  return lossy && lossy.crc32 === crc32(raw) ? new RecordError(lossy.code, lossy.message) : undefined;
}

/** Makes the search for the layout with which a reject was read. */
export function layoutFinder({ inputs, round }: State): (reject: Reject) => RecordLayout | undefined {
  const layouts = new Map(inputs.map(({ file, layout }) => [file, layout]));
  return ({ file, round: number }) =>
    round?.layouts[`${String(number)} ${String(file)}`] ?? layouts.get(file as string);
}

/** Whether a workbook tells these rejects from those of another run by their text, for want of an input's checksum. */
export function isStampedByRaw({ source, round }: State): boolean {
  return (source ?? round) !== undefined;
}

/** `lines` are those of one record. */
export function keptReject(lines: readonly [Reject, ...Reject[]]): KeptReject {
  const [{ file, line = 0, key, index, raw, stage, error }] = lines;
  const location = file === undefined ? undefined : { file, line };
  const failure = { index, input: raw, stage: String(stage), attempts: 1, error: deserializeError(error), key };
  const text = lines.map((each) => `${JSON.stringify(each)}\n`).join('');
  return { index, text, failure: { ...failure, ...(location && { location }) } };
}

/** An earlier error and its causes, without the stacks that the last error has too. Both are serialized. */
function withoutRepeats(earlier: unknown, last: unknown): unknown {
  if (typeof earlier !== 'object' || typeof last !== 'object' || !earlier || !last) return earlier;
  const [own, other] = [earlier, last] as [{ stack?: unknown; cause?: unknown }, { stack?: unknown; cause?: unknown }];
  if (typeof own.stack !== 'string') return earlier;
  const stack = own.stack === other.stack ? undefined : own.stack;
  return { ...own, stack, cause: withoutRepeats(own.cause, other.cause) };
}

/** `at` is the place of a failure among the records of a reader that a `flatMap` gave. */
export function rejectLine(failure: Failure, origin: RecordOrigin, at?: Failure['location']): string {
  const { location, key, raw, lossy, repeated, round, firstRaw } = origin;
  const { index, stage, attempts } = failure;
  const error = serializeError(failure.error) ?? null;
  const earlierErrors = failure.earlierErrors?.map((earlier) => withoutRepeats(serializeError(earlier), error));
  // A spread of `location` would make a job of many rejects four times as slow.
  const [file, line] = [location?.file, location?.line];
  return `${JSON.stringify({ file, line, key, index, stage, attempts, raw, lossy, repeated, round, firstRaw, at, error, earlierErrors })}\n`;
}
