// A line of rejects.jsonl. Its format is frozen, like that of run.json.
import { crc32 } from 'node:zlib';
import { isResult, serializeError } from '@keepgoing/core';
import { RecordError } from '@keepgoing/files';
import { hasLossyRaw } from '@keepgoing/files/internal';
import type { Failure } from '@keepgoing/streams';

/** Says why a `raw` is not the whole of its record. The checksum is of that `raw`, so an edit ends the mark. */
interface LossyMark {
  code: RecordError['code'];
  message: string;
  crc32: number;
}

/** The part of a line that a retry needs. */
export interface Reject {
  file: string;
  line: number;
  index: number;
  raw: string;
  lossy?: LossyMark | undefined;
}

export interface RecordOrigin {
  location: { file: string; line: number };
  raw: string;
  lossy?: LossyMark;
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

export function rejectLine(failure: Failure, { location, raw, lossy }: RecordOrigin): string {
  const { index, stage, attempts } = failure;
  const error = serializeError(failure.error) ?? null;
  const earlierErrors = failure.earlierErrors?.map((earlier) => serializeError(earlier));
  const { file, line } = location;
  return `${JSON.stringify({ file, line, index, stage, attempts, raw, lossy, error, earlierErrors })}\n`;
}
