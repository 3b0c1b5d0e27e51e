import type { Reading } from '../reading/reading.ts';
import { RecordError } from '../reading/record-error.ts';
import type { RecordLayout } from '../reading/record-layout.ts';
import { detach, type Feed, type LineCursor } from './line-cursor.ts';

/** One record: where it starts, its text, and what it holds or why it cannot be read. */
export interface Frame<T = unknown> {
  line: number;
  raw: string;
  value: T | RecordError;
}

/** Finds the records in the text of a feed. It gives the next, or `undefined` if what the feed has so far is used up. */
export type Framer<T = unknown> = () => Frame<T> | undefined;

/** A file whose records can be read. Its layout is whole from the first batch on, and no batch is empty. */
export interface Opened {
  layout: RecordLayout;
  batches: AsyncGenerator<Frame[], void>;
}

/** Rows that are made a few at a time are mostly dead by the next garbage collection, which then copies little. */
const BATCH = 256;

/** What a framer throws comes after the records before it. */
export async function* batchesOf(framer: Framer, feed: Omit<Feed, 'hasFormula'>): AsyncGenerator<Frame[], void> {
  for (;;) {
    const frames: Frame[] = [];
    try {
      fillBatch(frames, framer);
    } finally {
      if (frames.length > 0) yield frames;
    }
    if (frames.length > 0) continue;
    if (feed.ended) return;
    await feed.fill();
  }
}

function fillBatch(frames: Frame[], framer: Framer): void {
  for (let count = 0; count < BATCH; count++) {
    const frame = framer();
    if (!frame) return;
    frames[count] = frame;
  }
}

/** How much is kept of a record that is too large. */
export const PREVIEW = 1000;

/** Node 20 has these, though the language took them in only in 2024. */
type Unicode = string & { isWellFormed(): boolean; toWellFormed(): string };

/** `start` is the record's text, or at least what is kept of it. */
export function tooLarge(reading: Reading, line: number, start: string): Frame<never> {
  const { maxRecordSize } = reading.settings;
  const kept = start.slice(0, Math.min(PREVIEW, maxRecordSize)) as Unicode;
  const message = `the record is longer than maxRecordSize, ${maxRecordSize} characters`;
  return { line, raw: detach(`${kept.toWellFormed()}…`), value: new RecordError('TOO_LARGE', message) };
}

/** The failure of a record that is too large or has invalid bytes, whatever its format. */
export function unreadable(reading: Reading, line: number, text: string): Frame<never> | undefined {
  if (text.length > reading.settings.maxRecordSize) return tooLarge(reading, line, text);
  if ((text as Unicode).isWellFormed()) return undefined;
  const value = new RecordError('INVALID_BYTES', `the record has bytes that are not valid ${reading.encoding}`);
  return { line, raw: detach((text as Unicode).toWellFormed()), value };
}

/** Makes a record of each line, except of those that `parse` gives `undefined` for. */
export function lineBatches(reading: Reading, cursor: LineCursor, parse: (text: string) => unknown): Opened['batches'] {
  return batchesOf(() => {
    for (let raw = cursor.next(); raw !== undefined; raw = cursor.next()) {
      const { line } = cursor;
      const failed = unreadable(reading, line, raw);
      if (failed) return failed;
      const value = parse(raw);
      if (value !== undefined) return { line, raw, value };
    }
    return undefined;
  }, cursor.feed);
}
