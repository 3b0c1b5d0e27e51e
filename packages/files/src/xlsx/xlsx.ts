import { describe } from '@keepgoing/core/internal';
import { markedNotation, ownPlaces, REJECTS_SHEET } from './rejects-sheet.ts';
import { rowText, sheetRowMaker } from './row-text.ts';
import { type SheetRow, sheetRows } from './sheet-rows.ts';
import { type Sheet, Workbook } from './workbook.ts';
import { nameKey, padded } from '../table/columns.ts';
import { findHeader } from '../table/header.ts';
import { announceHeader, headerProblem, list } from '../table/header-messages.ts';
import type { TableRow } from '../table/kinds.ts';
import { ShapeWatch } from '../table/shape-watch.ts';
import { type Frame, type Opened, PREVIEW, tooLarge, unreadable } from '../lines/frame.ts';
import type { Zip } from '../bytes/zip.ts';
import { textOf } from '../reading/digits.ts';
import { fileError } from '../reading/file-error.ts';
import { noticeOnce, type Reading } from '../reading/reading.ts';
import { stillUnsplit } from '../reading/record-error.ts';
import type { XlsxLayout } from '../reading/record-layout.ts';

/** How many rows the header is looked for in, and how many other sheets are looked into. */
const SAMPLE = 100;

async function chooseSheet(reading: Reading, book: Workbook, wanted: string | undefined): Promise<Sheet> {
  const { sheets } = book;
  if (wanted !== undefined) {
    const sheet =
      sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => nameKey(name) === nameKey(wanted));
    if (sheet) return sheet;
    throw fileError(
      reading.file,
      `there is no sheet ${describe(wanted)}; the workbook has ${list(sheets.map(({ name }) => name))}`,
    );
  }
  const first = book.firstVisible;
  const others: string[] = [];
  for (const sheet of sheets.slice(0, SAMPLE))
    if (sheet !== first && (await book.holdsData(sheet))) others.push(sheet.name);
  if (others.length > 0)
    reading.notice(`read the sheet ${describe(first.name)}, and not ${list(others)}; set sheet to choose`);
  return first;
}

/** Gives a row of a workbook of rejects as the record that it stands for. */
function withoutOwnColumns(header: TableRow): (row: SheetRow) => SheetRow | Frame {
  const own = ownPlaces(header.cells);
  return ({ line, cells, length }) => {
    const kept = cells.filter((_, place) => !own.includes(place));
    const text = textOf(cells[own[2] as number] ?? '');
    if (text === '' || kept.some((cell) => cell !== '')) return { line, cells: kept, length };
    return { line, raw: text, value: stillUnsplit() };
  };
}

export async function openXlsx(given: Reading, zip: Zip): Promise<Opened> {
  const book = await Workbook.open(given.file, zip);
  const saved = given.saved?.format === 'xlsx' ? given.saved : undefined;
  // A workbook of rejects is read with the options of the file that they came from, but has a shape of its own.
  const notation = await markedNotation(book);
  const settings = { ...given.settings, ...(notation && { sheet: REJECTS_SHEET, headerLine: undefined, trim: false }) };
  const reading = { ...given, settings };
  const sheet = await chooseSheet(reading, book, saved?.sheet ?? settings.sheet);
  const source = sheetRows(book, sheet, { ...settings, notice: noticeOnce(reading) });
  const layout: XlsxLayout = saved ?? {
    format: 'xlsx',
    sheet: sheet.name,
    header: null,
    width: 0,
    ...(notation && { notation }),
  };

  /** Fills in the layout, and gives the header and the rows below it. */
  function takeHeader(first: SheetRow[]): [TableRow | undefined, SheetRow[]] {
    const sample = first
      .slice(0, SAMPLE)
      .map(({ line, cells }) => ({ line, raw: rowText(cells), cells: cells.map(textOf) }));
    const widest = Math.max(1, ...sample.map(({ cells }) => cells.length));
    // Rows are as wide as they would be in a CSV file, but a title stays as short as it is.
    const rows = sample.map((row) => (row.cells.length > 1 ? { ...row, cells: padded(row.cells, widest) } : row));
    const hasHeader = settings.header || notation !== undefined;
    const index = !hasHeader ? -1 : saved || notation ? 0 : findHeader(rows, settings);
    const header = sample[index];
    const problem = headerProblem(header, settings);
    const hint =
      book.sheets.length > 1 ? `; that is in the sheet ${describe(sheet.name)}, so set sheet for another` : '';
    if (problem) throw fileError(reading.file, problem + hint);
    if (header) announceHeader(reading, header, index > 0 ? sample[0] : undefined);
    const own = notation && header ? ownPlaces(header.cells) : [];
    const names = header?.cells.filter((_, place) => !own.includes(place));
    if (!saved) {
      layout.header = settings.header ? (names ?? null) : null;
      layout.width = (settings.header ? undefined : settings.columns?.length) ?? names?.length ?? widest;
      if (header) layout.headerLine = header.line;
    }
    return [header, first.slice(index + 1)];
  }

  async function* batches(): Opened['batches'] {
    const from = layout.headerLine ?? settings.headerLine ?? 0;
    let first: SheetRow[] = [];
    let stop: { error: unknown } | undefined;
    try {
      while (first.length < SAMPLE) {
        const { done, value } = await source.next().catch((error: unknown) => {
          if (first.length === 0) throw error;
          stop = { error };
          return { done: true as const, value: undefined };
        });
        if (done) break;
        first = first.concat(value.filter(({ line }) => line >= from));
      }
      const [header, rest] = takeHeader(first);
      const strip = notation && header && withoutOwnColumns(header);
      const shape = notation ? undefined : new ShapeWatch(reading, header);
      const toRow = sheetRowMaker(layout, settings);
      const frameOf = (stored: SheetRow): Frame => {
        const row = strip ? strip(stored) : stored;
        if ('raw' in row) return row;
        const { line, cells, length } = row;
        if (length > settings.maxRecordSize) return tooLarge(reading, line, rowText(cells.slice(0, PREVIEW)));
        while (cells.length < layout.width) cells.push('');
        const raw = rowText(cells);
        shape?.see(line, raw, cells.map(textOf), true);
        return unreadable(reading, line, raw) ?? { line, raw, value: toRow(cells) };
      };
      if (rest.length > 0) yield rest.map(frameOf);
      if (stop) throw stop.error;
      for await (const rows of source) yield rows.map(frameOf);
      shape?.end();
    } finally {
      await source.return();
    }
  }

  return { layout, batches: batches() };
}
