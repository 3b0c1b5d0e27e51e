import type { Dialect } from './cells.ts';
import type { TableRow } from '../table/kinds.ts';
import { csvFramer } from './framer.ts';
import type { LineCursor } from '../lines/line-cursor.ts';
import type { Reading } from '../reading/reading.ts';
import { RecordError } from '../reading/record-error.ts';

/** One of the first records, as one delimiter reads it. */
export interface Sampled extends TableRow {
  /** If it is set, `cells` is the text cut at each delimiter. */
  error: RecordError | undefined;
  /** The place after it. */
  rest: LineCursor;
}

/** Only the first record of a sample may end after so many characters. */
const MAX_LENGTH = 1024 * 1024;

/**
 * Up to `count` records from `start` on. A source that breaks on the way only ends the sample, if it has begun:
 * the feed throws again once the records before the break have been read.
 */
export async function sample(reading: Reading, start: LineCursor, dialect: Dialect, count: number): Promise<Sampled[]> {
  const cursor = start.copy();
  const next = csvFramer(reading, cursor, dialect, 0);
  const records: Sampled[] = [];
  while (records.length < count) {
    const frame = next();
    if ((!frame && start.feed.ended) || (records.length > 0 && cursor.position - start.position > MAX_LENGTH)) break;
    if (frame) {
      const { line, raw, value } = frame;
      const error = value instanceof RecordError ? value : undefined;
      const cells = value instanceof RecordError ? raw.split(dialect.delimiter) : value;
      // Even where rows of empty cells are kept, one is no header.
      const mayBeHeader = reading.settings.header && records.length === 0;
      if (mayBeHeader && raw.replaceAll(dialect.delimiter, '').trim() === '') continue;
      records.push({ line, raw, cells, error, rest: cursor.copy() });
    } else if (records.length === 0) await start.feed.fill();
    else if (await start.feed.fill().catch(() => 'broken')) break;
  }
  return records;
}
