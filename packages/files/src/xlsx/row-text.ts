// The `raw` of a workbook's row is a CSV line. A number is bare in it, and text that looks like one has quotes.
import { rawCells, splitCells, unwrapFormulas } from '../csv/cells.ts';
import { dialectOf } from '../csv/layout.ts';
import { type Cell, Digits, PLAIN_NUMBER } from '../reading/digits.ts';
import { RecordError } from '../reading/record-error.ts';
import type { TableLayout } from '../reading/record-layout.ts';
import type { Settings } from '../reading/settings.ts';

const NEEDS_QUOTES = /[",\r\n]|^\s|\s$|^-?\d[\d.]*$/;

export function rowText(cells: readonly Cell[]): string {
  const write = (cell: Cell): string =>
    typeof cell !== 'string' ? cell.text : NEEDS_QUOTES.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return cells.map(write).join(',');
}

function rowCells(raw: string): Cell[] | RecordError {
  const dialect = { delimiter: ',', trim: true };
  const cells = rawCells(raw, dialect);
  if (cells instanceof RecordError) return cells;
  // With a letter after each quote that opens a number, only the bare ones are still numbers.
  const marked = splitCells(raw.replace(/"(?=-?\d)/g, '"x'), dialect);
  return cells.map((cell, place) =>
    typeof marked !== 'string' && PLAIN_NUMBER.test(marked[place] ?? '') ? new Digits(cell) : cell,
  );
}

/** The cells in the `raw` of a row, of a sheet or of CSV. */
export function storedCells(raw: string, layout: TableLayout, settings: Settings): Cell[] | RecordError {
  if (layout.format === 'xlsx') return rowCells(raw);
  const cells = rawCells(raw, dialectOf(layout, settings));
  if (!(cells instanceof RecordError)) unwrapFormulas(raw, cells, layout);
  return cells;
}
