import { type Frame, type Framer, PREVIEW, tooLarge, unreadable } from '../lines/frame.ts';
import { detach, type LineCursor } from '../lines/line-cursor.ts';
import type { Reading } from '../reading/reading.ts';
import { type Dialect, isBlank, quoteError, type QuoteFault, resumption, splitCells } from './cells.ts';

/** A line that ends inside quotes, or in an escape. */
interface Opening {
  text: string;
  fault: 'open' | 'escaped';
  /** The position of its first character. */
  start: number;
}

/**
 * Finds CSV records, and moves `cursor` past each.
 * When a line ends inside quotes, a scout looks ahead for the line that closes them. If there is
 * none, only the first line fails, and the lines after it are read afresh.
 *
 * Every line that the scout has passed ended inside quotes, so another line among them that opens a quote would send
 * it along the same way. It stays where it is instead: no line is scouted twice, and the time is linear.
 */
export function csvFramer(reading: Reading, cursor: LineCursor, dialect: Dialect, width: number): Framer<string[]> {
  const { comment, maxRecordSize } = reading.settings;
  // A record that is merely over a low `maxRecordSize` is still followed to its end, so that it fails as one.
  const { reach } = reading;
  let opening: Opening | undefined;
  let scout: LineCursor | undefined;
  /** How the line that the scout read last ended. One that was too long to tell counts as wrong. */
  let scoutEndedIn: QuoteFault = 'open';

  function frameOf(raw: string, cells: string[] | QuoteFault): Frame<string[]> {
    const { line } = cursor;
    const value = typeof cells === 'string' ? quoteError(cells) : cells;
    return unreadable(reading, line, raw) ?? { line, raw, value };
  }

  function follow({ text, fault, start }: Opening): Frame<string[]> | undefined {
    if (!scout) [scout, scoutEndedIn] = [cursor.copy(), fault];
    while (scoutEndedIn !== 'wrong' && scout.position - start <= reach) {
      const lineStart = scout.position;
      const line = scout.next();
      if (line === undefined) return cursor.feed.ended ? frameOf(text, fault) : undefined;
      const cells = line.length > reach ? 'wrong' : splitCells(resumption(scoutEndedIn, dialect) + line, dialect);
      if (typeof cells !== 'string') return takeUpTo(scout, start, lineStart + line.length - start);
      scoutEndedIn = cells;
    }
    return frameOf(text, fault);
  }

  /** Makes one record of the lines from the cursor's last to that of `end`. */
  function takeUpTo(end: LineCursor, start: number, length: number): Frame<string[]> {
    const fits = length <= maxRecordSize;
    const raw = detach(cursor.textFrom(cursor.position - start, fits ? length : Math.min(length, PREVIEW)));
    const frame = fits ? frameOf(raw, splitCells(raw, dialect)) : tooLarge(reading, cursor.line, raw);
    cursor.moveTo(end);
    return frame;
  }

  return () => {
    while (!opening) {
      const start = cursor.position;
      const text = cursor.next();
      if (text === undefined) return undefined;
      // A scout that was left behind would hold on to all that comes after it.
      if (scout && scout.line <= cursor.line) scout = undefined;
      if (comment !== undefined && text.startsWith(comment)) continue;
      if (text.length > reach) return tooLarge(reading, cursor.line, text);
      const cells = splitCells(text, dialect, Math.min(width, text.length));
      if (typeof cells !== 'string') {
        if (!isBlank(text, cells, dialect, width)) return frameOf(text, cells);
      } else if (cells === 'wrong') return frameOf(text, cells);
      else opening = { text, fault: cells, start };
    }
    const frame = follow(opening);
    if (frame) opening = undefined;
    return frame;
  };
}
