import type { LineCursor } from '../lines/line-cursor.ts';
import type { Reading } from '../reading/reading.ts';
import { RecordError } from '../reading/record-error.ts';
import type { Settings } from '../reading/settings.ts';
import { namedWidth } from '../table/columns.ts';
import { findHeader, missingFrom } from '../table/header.ts';
import { commonest, type TableRow } from '../table/kinds.ts';
import type { Dialect } from './cells.ts';
import { csvFramer } from './framer.ts';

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
    if (records.length > 0 && cursor.position - start.position > MAX_LENGTH) break;
    if (frame) {
      const { line, raw, value } = frame;
      const error = value instanceof RecordError ? value : undefined;
      const cells = value instanceof RecordError ? raw.split(dialect.delimiter) : value;
      // Even where rows of empty cells are kept, one is no header.
      const mayBeHeader = reading.settings.header && records.length === 0;
      if (mayBeHeader && raw.replaceAll(dialect.delimiter, '').trim() === '') continue;
      records.push({ line, raw, cells, error, rest: cursor.copy() });
      continue;
    }
    if (start.feed.ended) break;
    try {
      await start.feed.fill();
    } catch (error) {
      if (records.length === 0) throw error;
      break;
    }
  }
  return records;
}

/** The start of a file as one dialect reads it. */
export interface Guess {
  dialect: Dialect;
  records: Sampled[];
  /** The records above the header. */
  titles: Sampled[];
  header: Sampled | undefined;
  rows: Sampled[];
  width: number;
  /** How many records, the header too, have the right number of cells. */
  fitting: number;
  /** How many others below the titles have not, or cannot be read. */
  misfits: number;
  /** Those of the `columns` option that the header lacks. */
  missing: string[];
}

/** Of two that fit equally well the earlier wins, since it is the less likely to be part of a cell's text. */
export const DELIMITERS: readonly string[] = ['\t', ';', ',', '|'];

/** One row with an empty cell too many may have been shifted by a stray delimiter. When nearly all have, it is a habit. */
function widthOf(names = 0, rows: Sampled[], { trim }: Dialect): number {
  const isBlank = (cell = ''): boolean => (trim ? cell.trim() : cell) === '';
  const trailing = rows.filter(({ cells }) => cells.length === names + 1 && isBlank(cells.at(-1))).length;
  return names + (trailing > 0 && trailing >= rows.length * 0.8 ? 1 : 0);
}

export function guessWith(dialect: Dialect, records: Sampled[], settings: Settings): Guess {
  const { columns } = settings;
  const index = settings.header ? findHeader(records, settings) : -1;
  const [header, rows] = [records[index], records.slice(index + 1)];
  const table = header ? [header, ...rows] : rows;
  const widths = table.filter(({ error }) => !error).map(({ cells }) => cells.length);
  const width = settings.header
    ? widthOf(header?.cells.length, rows, dialect)
    : (columns?.length ?? commonest(widths).value ?? 1);
  const least = header ? namedWidth(header.cells) : width;
  const fitting = widths.filter((each) => each >= least && each <= width).length;
  const missing = settings.header ? missingFrom(header, columns) : [];
  const titles = records.slice(0, records.length - table.length);
  return { dialect, records, titles, header, rows, width, fitting, misfits: table.length - fitting, missing };
}

/** What speaks for a guess, the weightiest first. */
function merits({ dialect: { delimiter }, records, header, rows, width, fitting, missing }: Guess): number[] {
  const isTable = header ? header.cells.length > 1 : width > 1 && fitting * 2 > rows.length;
  const names = header?.raw.replace(/"[^"]*"/g, '') ?? '';
  const isPure = !DELIMITERS.some((other) => other !== delimiter && names.includes(other));
  // Counting only what fits would favour a wrong delimiter, which takes the lines inside a quoted cell for records.
  const misfits = records.length - fitting;
  // Without a sign of any other, it is a comma.
  return isTable ? [-missing.length, 1, -misfits, fitting, +isPure, width] : [-missing.length, 0, +(delimiter === ',')];
}

/** Negative if `a` is the better guess, and 0 if nothing tells them apart. */
export function compareGuesses(a: Guess, b: Guess): number {
  const theirs = merits(b);
  return merits(a).reduce((order, merit, index) => order || (theirs[index] ?? 0) - merit, 0);
}
