import { describe } from '@keepgoing/core/internal';
import type { Zip } from '../bytes/zip.ts';
import { type Cell, textOf } from '../reading/digits.ts';
import type { Reading } from '../reading/reading.ts';
import type { Notation } from '../reading/record-layout.ts';
import { padded, placesOf } from '../table/columns.ts';
import { MAX_CELL } from '../xlsx/references.ts';
import { isOwnHeader, readId, REJECTS_SHEET, splitRow } from '../xlsx/rejects-sheet.ts';
import { type SheetRow, sheetRows } from '../xlsx/sheet-rows.ts';
import { firstVisible, openWorkbook } from '../xlsx/workbook.ts';
import { idOf, type Rejected, respell, show } from './record-cells.ts';

/** What an edited workbook says of a run's rejects. */
export interface Edits {
  /** The text of each reject that has a row, by its index. It is the old text if the row was not edited. */
  raws: Map<number, string>;
  /** The lines of the rows whose records are not among the rejects, as after a retry that mended them. */
  unmatched: number[];
}

/** A spreadsheet saves line breaks in its own way, and drops control characters. */
const comparable = (cell: Cell): string =>
  textOf(cell)
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n]/gu, '');
const isSame = (a: Cell, b: Cell): boolean => comparable(a) === comparable(b);

/** The text of a record after the edits of its row. `fail` is for edits that it cannot take. */
function editedRaw(
  reject: Rejected,
  row: { names: string[]; cells: Cell[]; text: string },
  notation: Notation,
  fail: (why: string) => never,
): string {
  const { raw, from } = reject;
  const record = show(reject, notation, row.names);
  if (!from || row.cells.every((cell) => cell === '')) {
    if (row.text === '' ? record.text !== '' || !from : isSame(row.text, record.text)) return raw;
    if (row.text !== '' && raw.length > MAX_CELL) fail('its text was cut to fit a cell, so it cannot be edited here');
    if (row.text !== '' || !from) return row.text;
  }
  const places = placesOf(record.names, row.names);
  const stray = row.names.find((_, place) => !places.includes(place) && row.cells[place] !== '');
  if (stray !== undefined) fail(`${reject.file} has no column ${describe(stray)}; empty that cell`);
  const own = from.layout.notation;
  const edits = new Map<number, Cell>();
  for (const [index, place] of places.entries()) {
    const cell = row.cells[place];
    if (cell === undefined || isSame(cell, record.cells[index] ?? '')) continue;
    edits.set(index, typeof cell === 'string' ? respell(cell, record.fields[index], notation, own) : cell);
  }
  return edits.size > 0 ? record.rewrite(edits) : raw;
}

/** Reads a workbook that `writeRejects` made of these rejects, after a person has edited, sorted and saved it. */
export async function readEdits(reading: Reading, zip: Zip, rejects: readonly Rejected[]): Promise<Edits> {
  const book = await openWorkbook(reading, zip);
  const sheet = book.sheets.find(({ name }) => name === REJECTS_SHEET) ?? firstVisible(book);
  const refuse = (why: string): never => {
    throw reading.error(why);
  };
  const rules = { trim: false, maxRecordSize: Infinity, notice: refuse };
  async function* rows(): AsyncGenerator<SheetRow, void> {
    for await (const some of sheetRows(book, sheet, rules)) yield* some;
  }
  // Sorting may have moved the header too.
  let header: SheetRow | undefined;
  for await (const row of rows()) {
    if (!isOwnHeader(row.cells)) continue;
    header = row;
    break;
  }
  if (!header) throw reading.error('this is not a workbook of rejects, or it has lost its column "(id)"');
  const names = splitRow(header.cells, header.cells).cells.map(textOf);
  // The workbooks of version 0.2 have ids without a stamp.
  const idsOf = (reject: Rejected): string[] => [idOf(reject), idOf({ ...reject, stamp: undefined })];
  const byId = new Map(rejects.flatMap((reject) => idsOf(reject).map((id) => [id, reject])));
  const edits: Edits = { raws: new Map(), unmatched: [] };
  for await (const { line, cells } of rows()) {
    if (line === header.line) continue;
    const fail = (why: string): never => refuse(`line ${line}: ${why}`);
    const row = splitRow(header.cells, padded(cells, header.cells.length));
    const { id, notation } =
      readId(row.id) ?? fail('the row has no "(id)"; a retry takes only the rows that the workbook came with');
    const reject = byId.get(id);
    if (!reject) edits.unmatched.push(line);
    else if (edits.raws.has(reject.index)) fail(`another row has the "(id)" ${describe(id)} too; delete one of them`);
    else edits.raws.set(reject.index, editedRaw(reject, { ...row, names }, notation, fail));
  }
  return edits;
}
