import { batchesOf, type Opened, unreadable } from './frame.ts';
import type { LineCursor } from './line-cursor.ts';
import type { Reading } from '../reading/reading.ts';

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
