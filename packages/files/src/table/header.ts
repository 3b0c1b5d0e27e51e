import { describe } from '@keepgoing/core/internal';
import type { Reading } from '../reading/reading.ts';
import type { Settings } from '../reading/settings.ts';
import { list, namedWidth, placesOf } from './columns.ts';
import {
  agrees,
  columnKinds,
  filled,
  isNames,
  isValue,
  isYear,
  kindOf,
  namesValues,
  standsApart,
  type TableRow,
} from './kinds.ts';

/** So many rows of details may stand above a table. */
const MAX_DETAILS = 30;

const isNumeral = (cell: string): boolean => /^[-+]?\d[\d.,]*$/.test(cell.trim());

export function missingFrom(header: TableRow | undefined, columns: readonly string[] = []): string[] {
  const places = placesOf(columns, header?.cells ?? []);
  return columns.filter((_, index) => places[index] === -1);
}

/** The header that the options tell: the one at `headerLine`, or the first that has the most of `columns`, if any. */
function statedHeader(records: readonly TableRow[], { headerLine, columns }: Settings): number | undefined {
  if (headerLine) return 0;
  if (!columns) return undefined;
  const missing = records.map((record) => missingFrom(record, columns).length);
  const fewest = Math.min(...missing);
  return fewest < columns.length ? missing.indexOf(fewest) : undefined;
}

/** The first record with two cells filled, if a table starts there; else the file has one column and no title. */
function headerBelowTitles(records: readonly TableRow[], takesYears: boolean): number {
  const index = records.findIndex((record) => filled(record).length >= 2);
  const [above, candidate] = [records[index - 1], records[index]];
  if (!above || !candidate) return 0;
  const isPivot = takesYears && candidate.cells.length > 2 && filled(candidate).every(isYear);
  if (filled(candidate).every(isNumeral) && !isPivot) return 0;
  // A title that a spreadsheet has padded looks like a header that leaves one of two columns unnamed.
  if (above.cells.length === 2 && candidate.cells.length === 2) {
    if (above.cells[0] === '' || candidate.cells.some(isNumeral)) return index - 1;
  }
  const below = records.slice(index + 1);
  const wide = below.filter(({ cells }) => cells.length >= 2).length;
  return wide * 2 > below.length || (standsApart(above, candidate) && below.length === 0) ? index : 0;
}

/** The header by its own cells alone. A stored layout without a `headerLine` relies on this, so it cannot change. */
export function firstHeader(records: readonly TableRow[], settings: Settings): number {
  return statedHeader(records, settings) ?? headerBelowTitles(records, false);
}

/** A sentence or a comment that happens to have a comma. */
function isProse({ raw }: TableRow): boolean {
  return (
    /^#\s/.test(raw) || (/, /.test(raw) && !/,[^ ,]|"/.test(raw) && /[^\s,]+ [^\s,]+ [^\s,]|\d/.test(raw.slice(0, 200)))
  );
}

/** Whether a row reads like `Account,1234`, `From:,May` or a sentence, rather than like names. */
export function isDetail(row: TableRow): boolean {
  const cells = filled(row);
  return isProse(row) || cells[0]?.endsWith(':') || cells.some((cell) => isValue(kindOf(cell)) && !isYear(cell));
}

/** Whether the rows `below` make a table of `candidate`, and the rows `above` are no part of it nor a table themselves. */
function startsTable(above: readonly TableRow[], candidate: TableRow, below: readonly TableRow[]): boolean {
  const [first, last] = [above[0], above.at(-1)];
  if (!first || !last || !isNames(candidate)) return false;
  const width = namedWidth(candidate.cells);
  const fitting = below.filter(({ cells }) => cells.length >= width && namedWidth(cells) <= width);
  if (fitting.length * 2 <= below.length || new Set(filled(candidate)).size < filled(candidate).length) return false;
  const kinds = columnKinds(fitting);
  const [isTyped, isApart] = [namesValues(candidate, kinds), standsApart(last, candidate)];
  if (above.every(({ cells }) => namedWidth(cells) < width)) {
    if (isDetail(first)) return true;
    const isTable =
      above.length > 2 && (above.length > below.length || namesValues(first, columnKinds(above.slice(1))));
    // Names over groups of columns are padded to the table's width, and a second row of names follows them at once.
    const isPadded = first.cells.length >= width && filled(first).length > 2;
    return !isTable && (isApart || (isTyped && !isPadded));
  }
  if (!isDetail(first) || above.some(({ cells }) => namedWidth(cells) > width && width > 2)) return false;
  if (!isTyped) return isApart && above.length < below.length && filled(first).length === 2 && !kinds.some(isValue);
  // Rows above that look like those below are data, in a file with no header or with numbers for names.
  const alike = above.filter((row) => !isProse(row) && agrees(row, kinds)).length;
  return alike === 0 || (isApart && width === 2 && (above.length <= 2 || alike < above.length - 1));
}

/** Which of the first records is the header: the one that has `columns`, else the one that the rows below agree with. */
export function findHeader(records: readonly TableRow[], settings: Settings): number {
  const stated = statedHeader(records, settings);
  if (stated !== undefined) return stated;
  const first = headerBelowTitles(records, true);
  for (let index = first + 1; index < Math.min(records.length, first + MAX_DETAILS); index++) {
    if (startsTable(records.slice(first, index), records[index] as TableRow, records.slice(index + 1))) return index;
  }
  return first;
}

/** Why a table with this header cannot be read as the options ask, if so. */
export function headerProblem(header: TableRow | undefined, settings: Settings): string | undefined {
  const { columns, headerLine } = settings;
  if (!header && headerLine) return `headerLine is ${headerLine}, but the file ends before that`;
  const missing = missingFrom(header, columns);
  if (!settings.header || missing.length === 0) return undefined;
  const found = header ? `line ${header.line} has ${list(header.cells)}` : 'the file is empty';
  return `missing column${missing.length > 1 ? 's' : ''} ${list(missing)}; ${found}`;
}

/** Gives a notice of what the choice of a header leaves out. `title` is the first row above it. */
export function announceHeader(reading: Reading, { line, cells }: TableRow, title: TableRow | undefined): void {
  if (title) {
    const skipped = `skipped what is above it, from ${describe(title.raw)} on`;
    reading.notice(`took line ${line} for the header and ${skipped}; set headerLine if that is wrong`);
  }
  const repeated = reading.settings.columns?.filter((name) => cells.indexOf(name) !== cells.lastIndexOf(name));
  if (repeated?.length) reading.notice(`the header repeats ${list(repeated)}; the first of each was taken`);
}

/** Years, or 1, 2, 3, are the names of a pivot table's columns. */
function isSeries(cells: readonly string[]): boolean {
  const values = cells.filter((cell) => isValue(kindOf(cell)));
  return (
    values.every(isYear) || (values.length > 1 && values.every((cell, step) => +cell === Number(values[0]) + step))
  );
}

/** What the first rows have against the header that they are read with, if anything. */
export function doubtOfHeader(header: TableRow, rows: readonly TableRow[], settings: Settings): string | undefined {
  const [second] = rows;
  if (!second) return undefined;
  // A row of data may lack a value.
  const given = columnKinds(rows).map((kind, place) => (kindOf(header.cells[place]) === 'empty' ? 'empty' : kind));
  if (!settings.columns && !settings.headerLine && agrees(header, given) && !isSeries(header.cells)) {
    return `line ${header.line} was taken for the header, but looks like data; if it is, set header: false`;
  }
  const kinds = columnKinds(rows.slice(1));
  const isWords = filled(second).every((cell) => kindOf(cell) === 'text');
  if (rows.length <= 2 || kinds.filter(isValue).length <= 1 || !isWords || !namesValues(second, kinds))
    return undefined;
  return `line ${second.line} looks like a second header row, and is read as a record; filter it out, or set headerLine`;
}
