// What marks a workbook of rejects, for its writer and its readers. People keep such workbooks, so this cannot change.
import { type Cell, textOf } from '../reading/digits.ts';
import { DEFAULT_MAX_RECORD_SIZE } from '../reading/reading.ts';
import type { Notation } from '../reading/record-layout.ts';
import { sheetRows } from './sheet-rows.ts';
import type { Workbook } from './workbook.ts';

export const REJECTS_SHEET = 'Rejects';

/** The columns after those of the records. */
export const OWN_COLUMNS = ['(place)', '(problem)', '(text)', '(id)'] as const;

/** Each id ends in how the text cells write numbers and dates. Only a cell outlasts every program that may save it. */
const MARKED_ID = /^(r\d+-\w+)-([pcx])([dmx])$/;

export function markedId(id: string, { decimalMark, dateOrder }: Notation): string {
  return `${id}-${decimalMark ? (decimalMark === ',' ? 'c' : 'p') : 'x'}${dateOrder?.charAt(0) ?? 'x'}`;
}

export function readId(text: string): { id: string; notation: Notation } | undefined {
  const [, id, mark, order] = MARKED_ID.exec(text.trim()) ?? [];
  if (id === undefined) return undefined;
  const notation: Notation = {};
  if (mark !== 'x') notation.decimalMark = mark === 'c' ? ',' : '.';
  if (order !== 'x') notation.dateOrder = order === 'd' ? 'dmy' : 'mdy';
  return { id, notation };
}

export const isOwnHeader = (cells: readonly Cell[]): boolean => cells.includes('(id)') && cells.includes('(problem)');

/** The notation of a workbook of rejects, and `undefined` for any other workbook. */
export async function markedNotation(book: Workbook): Promise<Notation | undefined> {
  const sheet = book.sheets.find(({ name }) => name === REJECTS_SHEET);
  if (!sheet) return undefined;
  let header: Cell[] | undefined;
  for await (const rows of sheetRows(book, sheet, { trim: true, maxRecordSize: DEFAULT_MAX_RECORD_SIZE })) {
    for (const { cells } of rows) {
      if (!isOwnHeader((header ??= cells))) return undefined;
      const marked = readId(splitRow(header, cells).id);
      if (marked) return marked.notation;
    }
  }
  return header && {};
}

/** Takes a row below this header apart: into the cells of its record, and its `(text)` and `(id)`. */
export function splitRow(header: readonly Cell[], row: readonly Cell[]): { cells: Cell[]; text: string; id: string } {
  const own = OWN_COLUMNS.map((name) => header.lastIndexOf(name));
  const [, , text = '', id = ''] = own.map((place) => textOf(row[place] ?? ''));
  return { cells: row.filter((_, place) => !own.includes(place)), text, id };
}
