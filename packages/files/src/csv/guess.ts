import { namedWidth, placesOf } from './columns.ts';
import type { Sampled } from './sample.ts';
import type { Settings } from '../reading/settings.ts';

/** The start of a file as one delimiter reads it. */
export interface Guess {
  delimiter: string;
  /** The records above the header. */
  titles: Sampled[];
  header: Sampled | undefined;
  rows: Sampled[];
  width: number;
  /** How many records, the header too, have the right number of cells. */
  fitting: number;
  /** Those of the `columns` option that the header lacks. */
  missing: string[];
}

/** Of two that fit equally well the earlier wins, since it is the less likely to be part of a cell's text. */
export const DELIMITERS: readonly string[] = ['\t', ';', ',', '|'];

const filled = ({ cells }: Sampled): string[] => cells.filter((cell) => cell.trim() !== '');
const isNumber = (cell: string): boolean => /^[-+]?\d[\d.,]*$/.test(cell.trim());

/** The most frequent of `widths`; of equals, the first. */
export function commonest(widths: readonly number[]): { width: number; count: number } {
  const counts = new Map<number, number>();
  for (const width of widths) counts.set(width, (counts.get(width) ?? 0) + 1);
  const [width, count] = [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [0, 0]);
  return { width, count };
}

function missingFrom({ cells }: Sampled, columns: readonly string[]): string[] {
  const places = placesOf(columns, cells);
  return columns.filter((_, index) => places[index] === -1);
}

/** The first record that has the most of `columns`, if any has one. */
function headerWith(records: Sampled[], columns: readonly string[]): number | undefined {
  const missing = records.map((record) => missingFrom(record, columns).length);
  const fewest = Math.min(...missing);
  return fewest < columns.length ? missing.indexOf(fewest) : undefined;
}

/** The first record with two cells filled, if a table starts there; else the file has one column and no title. */
function headerBelowTitles(records: Sampled[]): number {
  const index = records.findIndex((record) => filled(record).length >= 2);
  const [above, candidate] = [records[index - 1], records[index]];
  if (!above || !candidate || filled(candidate).every(isNumber)) return 0;
  // A title that a spreadsheet has padded looks like a header that leaves one of two columns unnamed.
  if (above.cells.length === 2 && candidate.cells.length === 2) {
    if (above.cells[0] === '' || candidate.cells.some(isNumber)) return index - 1;
  }
  const below = records.slice(index + 1);
  const wide = below.filter(({ cells }) => cells.length >= 2).length;
  const standsApart = candidate.line > above.rest.line + 1;
  return wide * 2 > below.length || (standsApart && below.length === 0) ? index : 0;
}

export function guessWith(delimiter: string, records: Sampled[], settings: Settings): Guess {
  const { columns } = settings;
  const widthsOf = (some: Sampled[]): number[] => some.filter(({ error }) => !error).map(({ cells }) => cells.length);
  if (!settings.header) {
    const widths = widthsOf(records);
    const width = columns?.length ?? (commonest(widths).width || 1);
    const fitting = widths.filter((each) => each === width).length;
    return { delimiter, titles: [], header: undefined, rows: records, width, fitting, missing: [] };
  }
  const index = settings.headerLine ? 0 : ((columns && headerWith(records, columns)) ?? headerBelowTitles(records));
  const header = records[index];
  const rows = records.slice(index + 1);
  const cells = header?.cells ?? [];
  // One row with an empty cell too many may have been shifted by a stray delimiter. When nearly all have, it is a habit.
  const trailing = rows.filter((row) => row.cells.length === cells.length + 1 && row.cells.at(-1) === '').length;
  const width = cells.length + (trailing > 0 && trailing >= rows.length * 0.8 ? 1 : 0);
  const least = namedWidth(cells);
  const fitting = widthsOf(records.slice(index)).filter((each) => each >= least && each <= width).length;
  const missing = header && columns ? missingFrom(header, columns) : [...(columns ?? [])];
  return { delimiter, titles: records.slice(0, index), header, rows, width, fitting, missing };
}

/** What speaks for a guess, the weightiest first. */
function merits({ delimiter, titles, header, rows, width, fitting, missing }: Guess): number[] {
  const isTable = header ? header.cells.length > 1 : width > 1 && fitting * 2 > rows.length;
  const names = header?.raw.replace(/"[^"]*"/g, '') ?? '';
  const isPure = !DELIMITERS.some((other) => other !== delimiter && names.includes(other));
  // Counting only what fits would favour a wrong delimiter, which takes the lines inside a quoted cell for records.
  const misfits = titles.length + (header ? 1 : 0) + rows.length - fitting;
  // Without a sign of any other, it is a comma.
  return isTable ? [-missing.length, 1, -misfits, fitting, +isPure, width] : [-missing.length, 0, +(delimiter === ',')];
}

/** Negative if `a` is the better guess, and 0 if nothing tells them apart. */
export function compareGuesses(a: Guess, b: Guess): number {
  const theirs = merits(b);
  return merits(a).reduce((order, merit, index) => order || (theirs[index] ?? 0) - merit, 0);
}
