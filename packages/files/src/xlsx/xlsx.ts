import { describe } from '@keepgoing/core/internal';
import { LookAhead } from '../bytes/peek.ts';
import type { Zip } from '../bytes/zip.ts';
import { type Frame, type Opened, PREVIEW, tooLarge, unreadable } from '../lines/frame.ts';
import { type Cell, textOf } from '../reading/digits.ts';
import type { Reading } from '../reading/reading.ts';
import { RecordError, stillUnsplit } from '../reading/record-error.ts';
import type { XlsxLayout } from '../reading/record-layout.ts';
import { list, nameKey, padded } from '../table/columns.ts';
import { announceHeader, findHeader, headerProblem } from '../table/header.ts';
import { rowMaker } from '../table/rows.ts';
import { shapeWatch } from '../table/shape-watch.ts';
import { letters, type Range, rangeOf } from './references.ts';
import { markedNotation, REJECTS_SHEET, splitRow } from './rejects-sheet.ts';
import { rowText } from './row-text.ts';
import { type SheetRow, sheetRows } from './sheet-rows.ts';
import { firstVisible, holdsData, openWorkbook, parsePart, type Sheet, type Workbook } from './workbook.ts';
import type { Attributes } from './xml.ts';

/** How many rows the header is looked for in, and how many other sheets are looked into. */
const SAMPLE = 100;

/** A workbook of rejects is read with the options of the file that they came from, but has a shape of its own. */
const OF_REJECTS = { sheet: REJECTS_SHEET, headerLine: undefined, trim: false, skipHidden: false, fillMerged: false };

async function chooseSheet(book: Workbook, wanted: string | undefined): Promise<Sheet> {
  const { sheets, reading } = book;
  if (wanted !== undefined) {
    const names = sheets.map(({ name }) => name);
    const sheet = sheets[names.indexOf(wanted)] ?? sheets.find(({ name }) => nameKey(name) === nameKey(wanted));
    if (!sheet) throw reading.error(`there is no sheet ${describe(wanted)}; the workbook has ${list(names)}`);
    return sheet;
  }
  const first = firstVisible(book);
  const others: string[] = [];
  for (const sheet of sheets.slice(0, SAMPLE)) {
    if (sheet !== first && (await holdsData(book, sheet))) others.push(sheet.name);
  }
  const read = `read the sheet ${describe(first.name)}`;
  if (others.length > 0) reading.notice(`${read}, and not ${list(others)}; set sheet to choose`);
  return first;
}

const MAX_RANGES = 1_000_000;

/** Fills the merged cells of a table below its header. It must get the rows in order. */
type Filler = (line: number, cells: Cell[]) => void;

async function mergeFiller(book: Workbook, sheet: Sheet, { headerLine = 0, width }: XlsxLayout): Promise<Filler> {
  const coming: Range[] = [];
  const gather = (name: string, attributes: () => Attributes): void => {
    const range = name === 'mergeCell' && rangeOf(attributes().ref);
    if (range && range.top > headerLine && coming.push(range) > MAX_RANGES) {
      throw book.reading.error(`fillMerged takes ${MAX_RANGES} merged ranges, and the sheet has more`);
    }
  };
  // A sheet lists them after its rows, so they take a reading of their own.
  await parsePart(book, sheet.part, { open: gather }, Infinity);
  coming.sort((a, b) => b.top - a.top);
  let open: { range: Range; value: Cell }[] = [];
  return (line, cells) => {
    for (let range = coming.at(-1); range && range.top <= line; coming.pop(), range = coming.at(-1)) {
      const value = range.top === line && cells[range.left];
      if (value) open.push({ range, value });
    }
    open = open.filter(({ range }) => range.bottom >= line);
    for (const { range, value } of open) cells.fill(value, range.left, Math.min(range.right + 1, width));
  };
}

export async function openXlsx(reading: Reading, zip: Zip): Promise<Opened> {
  const book = await openWorkbook(reading, zip);
  const saved = reading.saved?.format === 'xlsx' ? reading.saved : undefined;
  const notation = await markedNotation(book);
  const settings = { ...reading.settings, ...(notation && OF_REJECTS) };
  const sheet = await chooseSheet(book, saved?.sheet ?? settings.sheet);
  // The list of them may be read before the header is known.
  let lastMerged = 0;
  const onMerged = ({ top }: Range): void => void (lastMerged = Math.max(lastMerged, top));
  const headerLine = saved?.headerLine ?? settings.headerLine;
  const notice = (message: string): void => reading.notice(message, 'formula');
  const ahead = new LookAhead(sheetRows(book, sheet, { ...settings, headerLine, notice, onMerged }));
  while (ahead.first.flat().length < SAMPLE && (await ahead.more()));
  const first = ahead.first.splice(0).flat();
  // Where there is no row because of damage, that is the thing to hear.
  if (first.length === 0) await ahead.all().next();

  const sample = first
    .slice(0, SAMPLE)
    .map(({ line, cells }) => ({ line, raw: rowText(cells), cells: cells.map(textOf) }));
  const widest = Math.max(1, ...sample.map(({ cells }) => cells.length));
  // Rows are as wide as they would be in a CSV file, but a title stays as short as it is.
  const rows = sample.map((row) => (row.cells.length > 1 ? { ...row, cells: padded(row.cells, widest) } : row));
  const index = !settings.header && !notation ? -1 : saved || notation ? 0 : findHeader(rows, settings);
  const header = sample[index];
  const problem = headerProblem(header, settings);
  const hint = book.sheets.length > 1 ? `; that is in the sheet ${describe(sheet.name)}, so set sheet for another` : '';
  if (problem) throw reading.error(problem + hint);
  if (header) announceHeader(reading, header, index > 0 ? sample[0] : undefined);
  ahead.first.push(first.slice(index + 1));

  const ownHeader = notation && header?.cells;
  const names = ownHeader ? splitRow(ownHeader, ownHeader).cells.map(textOf) : header?.cells;
  const layout: XlsxLayout = saved ?? {
    format: 'xlsx',
    sheet: sheet.name,
    header: settings.header ? (names ?? null) : null,
    width: (settings.header ? undefined : settings.columns?.length) ?? names?.length ?? widest,
    ...(notation && { notation }),
    ...(book.is1904 && { is1904: true }),
    ...(header && { headerLine: header.line }),
  };
  const fill = settings.fillMerged ? await mergeFiller(book, sheet, layout) : undefined;
  const shape = notation ? undefined : shapeWatch(reading, header);
  const toRow = rowMaker(layout, settings);

  function frameOf({ line, cells: stored, length, stray }: SheetRow): Frame {
    const { cells, text } = ownHeader ? splitRow(ownHeader, stored) : { cells: stored, text: '' };
    if (text !== '' && cells.every((cell) => cell === '')) return { line, raw: text, value: stillUnsplit() };
    if (stray && (!settings.columns || cells.length === 0)) {
      shape?.skip();
      const value = new RecordError('TOO_LARGE', `there is a value in column "${letters(stray)}", far from the table`);
      return { line, raw: `${rowText(cells.slice(0, PREVIEW))}…`, value };
    }
    if (length > settings.maxRecordSize) return tooLarge(reading, line, rowText(cells.slice(0, PREVIEW)));
    while (cells.length < layout.width) cells.push('');
    // A footer is known by its one cell, also where that is merged.
    const texts = cells.map(textOf);
    fill?.(line, cells);
    const raw = rowText(cells);
    shape?.see(line, raw, texts, true);
    return unreadable(reading, line, raw) ?? { line, raw, value: toRow(cells) };
  }

  async function* batches(): Opened['batches'] {
    for await (const rows of ahead.all()) {
      const hidden = settings.skipHidden === undefined && rows.find(({ isHidden }) => isHidden);
      const fix = 'set skipHidden to leave them out';
      if (hidden) reading.notice(`hidden rows, first on line ${hidden.line}, are read too; ${fix}`, 'hidden');
      // A hidden row may hold the value of merged cells, so it is looked at all the same.
      const frames = rows.map(frameOf).filter((_, index) => !(settings.skipHidden && rows[index]?.isHidden));
      if (frames.length > 0) yield frames;
    }
    shape?.end();
    if (settings.fillMerged === undefined && lastMerged > (layout.headerLine ?? 0)) {
      const fix = 'set fillMerged to fill them all';
      reading.notice(`of merged cells, as on line ${lastMerged}, only the first has the value; ${fix}`);
    }
  }

  return { layout, batches: batches() };
}
