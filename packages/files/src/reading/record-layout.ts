// Jobs store layouts, so a member keeps its meaning for good, and so does its absence.

export type Format = 'csv' | 'jsonl' | 'lines' | 'json' | 'xlsx';

/** How numbers and dates are written. What is missing is not known. */
export interface Notation {
  decimalMark?: '.' | ',' | undefined;
  dateOrder?: 'dmy' | 'mdy' | undefined;
}

/**
 * By which rules a file is read. A job keeps those that it began with, so that its records stay the same.
 * 1. `="007"` and padding at the end stay, and fewer encodings are guessed.
 * 2. A workbook's cells are as stored: in 17 digits, with no leading zeros, and 0 for a formula that has no result yet.
 *    `20250304` is no date, and a blank cell after the last column is a value.
 */
export type Edition = 1 | 2 | 3;

export const EDITION = 3;

interface AnyLayout {
  /** Only with `fields`. */
  notation?: Notation;
  /** Version 0.2 stored none. */
  edition?: Edition;
}

export const editionOf = ({ edition = 2 }: AnyLayout): Edition => edition;

interface AnyTable extends AnyLayout {
  /** The header's cells as they were written, and an empty one if only the rows end in a delimiter. */
  header: string[] | null;
  /** How many cells a record has. */
  width: number;
}

/** The delimiter of a file of one column, whose commas are text. No record has it outside quotes. */
export const NO_DELIMITER = '\n';

export interface CsvLayout extends AnyTable {
  format: 'csv';
  delimiter: string;
  /** Without it, the header is where the options or `firstHeader` say. */
  headerLine?: number;
  quote?: "'" | false;
  escape?: '\\';
}

export interface XlsxLayout extends AnyTable {
  format: 'xlsx';
  sheet: string;
  headerLine?: number;
  /** The workbook counts its days from 1904. */
  is1904?: true;
}

export interface JsonLayout extends AnyLayout {
  format: 'json';
  path?: string;
}

export type TableLayout = CsvLayout | XlsxLayout;

/** All that was decided about a file: where its records are, and how the text of one becomes its value. */
export type RecordLayout = TableLayout | JsonLayout | (AnyLayout & { format: 'jsonl' | 'lines' });

/** Marks a layout that version 0.1 stored, so that its file is read just as it was then. */
export function firstEdition(layout: RecordLayout): RecordLayout {
  return { ...layout, edition: 1 };
}
