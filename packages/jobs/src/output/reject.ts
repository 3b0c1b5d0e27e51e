// A line of rejects.jsonl. Its format is frozen, like that of run.json.
import { crc32 } from 'node:zlib';
import { isResult, serializeError } from '@keepgoing/core';
import { RecordError } from '@keepgoing/files';
import { hasLossyRaw } from '@keepgoing/files/internal';
import type { Failure } from '@keepgoing/streams';
import type { Key } from '../folder/state.ts';

/** Says why a `raw` is not the whole of its record. The checksum is of that `raw`, so an edit ends the mark. */
interface LossyMark {
  code: RecordError['code'];
  message: string;
  crc32: number;
}

/** The part of a line that a retry needs. */
export interface Reject {
  /** This and `line` are those of a record from a file. */
  file?: string;
  line?: number;
  key?: Key;
  index: number;
  raw: string;
  lossy?: LossyMark | undefined;
  repeated?: true;
}

export interface RecordOrigin {
  location?: { file: string; line: number };
  key?: Key;
  raw: string;
  lossy?: LossyMark;
  /** An earlier record of its list has the same key. */
  repeated?: true;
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

export function rejectLine(failure: Failure, { location, key, raw, lossy, repeated }: RecordOrigin): string {
  const { index, stage, attempts } = failure;
  const error = serializeError(failure.error) ?? null;
  const earlierErrors = failure.earlierErrors?.map((earlier) => serializeError(earlier));
  // A spread of `location` would make a job of many rejects four times as slow.
  const [file, line] = [location?.file, location?.line];
  return `${JSON.stringify({ file, line, key, index, stage, attempts, raw, lossy, repeated, error, earlierErrors })}\n`;
}
