import { ignore } from '@keepgoing/core/internal';
import { cellValue } from './cell-value.ts';
import { MAX_COLUMNS, placeOf, type Range, rangeOf } from './references.ts';
import { bytesOf, type Sheet, type Workbook } from './workbook.ts';
import { type Attributes, damaged, isOn, parseXml, type XmlListener } from './xml.ts';
import type { Cell } from '../reading/digits.ts';

/** A row that has a value, up to its last. */
export interface SheetRow {
  line: number;
  cells: Cell[];
  /** How many characters the cells have. Those beyond the limit are not kept. */
  length: number;
  isHidden: boolean;
  /** The place of a value that is not among the cells, since it lies far to the right of all before it in the sheet. */
  stray?: number;
}

export interface RowRules {
  /** The rows above it are left out. */
  headerLine?: number | undefined;
  trim: boolean;
  maxRecordSize: number;
  /** Hears of each formula that was never worked out. */
  notice?: (message: string) => void;
  /** Hears of each range of merged cells, after the last row. */
  onMerged?: (range: Range) => void;
}

/** So many empty columns end a table. */
const FAR = 1000;

/** About so many cells, the empty ones too, make a batch. */
const BATCH_CELLS = 65_536;

/**
 * A library that cannot work out formulas stores 0 for each, and asks the spreadsheet to do it on opening. This reads
 * the sheet only up to its first real result.
 */
async function hasOnlyZeros(book: Workbook, sheet: Sheet): Promise<boolean> {
  const seen = { formula: false, result: false };
  const steps = parseXml(book.reading, bytesOf(book, sheet.part), {
    open: (name) => (name === 'c' || name === 'f') && (seen.formula = name === 'f'),
    close: (name, take) => (seen.result ||= Number(take()) !== 0 && seen.formula && name === 'v'),
  });
  // Damage comes up again when the rows are read, after those before it.
  while (!seen.result && (await steps.next().catch(ignore))?.done === false);
  return !seen.result;
}

/** The rows of a sheet, as they are unpacked. No batch is empty, and the rows before any damage still come. */
export async function* sheetRows(book: Workbook, sheet: Sheet, rules: RowRules): AsyncGenerator<SheetRow[], void> {
  const { reading } = book;
  const { headerLine = 0, trim, maxRecordSize } = rules;
  const rows: SheetRow[] = [];
  let row: SheetRow = { line: 0, cells: [], length: 0, isHidden: false };
  let cell: Attributes = {};
  /** A cell may have its text twice: as a value, and inline. */
  let [stored, inline] = ['', ''];
  let [place, widest] = [-1, 0];
  let [hasFormula, inData, isAbove] = [false, false, true];
  /** Open until the first formula, so that only a sheet with formulas is read twice. */
  let hasPlaceholders = book.asksForCalculation && reading.edition > 2 ? undefined : false;

  function valueOf(text: string): Cell {
    if (hasFormula && (text === '' ? cell.t !== 'str' : hasPlaceholders)) {
      const fix = 'open the workbook in a spreadsheet, have it calculate, and save it';
      rules.notice?.(`a formula on line ${row.line} was never worked out, so its cell is empty; ${fix}`);
      return '';
    }
    const value = text && cellValue(text, cell, book);
    if (value === undefined) throw damaged(reading, `row ${row.line} refers to a text that it lacks`);
    return typeof value === 'string' && trim ? value.trim() : value;
  }

  function put(value: Cell): void {
    if (value === '') return;
    if (place < 0 || place >= MAX_COLUMNS) throw damaged(reading, `row ${row.line} has a cell outside the sheet`);
    if (row.length > maxRecordSize) return;
    if (place >= widest + FAR && widest > 0 && reading.edition > 2) return void (row.stray ??= place);
    if (place >= widest) widest = place + 1;
    while (row.cells.length < place) row.cells.push('');
    row.cells[place] = value;
    row.length += typeof value === 'string' ? value.length : value.text.length;
  }

  const listener: XmlListener = {
    open(name, attributes) {
      if (!inData) {
        inData = name === 'sheetData';
        const range = name === 'mergeCell' && rangeOf(attributes().ref);
        if (range) rules.onMerged?.(range);
      } else if (name === 'c') {
        cell = attributes();
        place = cell.r === undefined ? place + 1 : placeOf(cell.r);
        hasFormula = false;
        stored = inline = '';
      } else if (name === 'row') {
        const { r, hidden } = attributes();
        row = { line: Number(r) || row.line + 1, cells: [], length: 0, isHidden: isOn(hidden) };
        place = -1;
      } else if (name === 'f') hasFormula = true;
    },
    close(name, take) {
      if (!inData) take();
      else if (name === 'c') {
        inline += take();
        put(valueOf(cell.t === 'inlineStr' ? inline || stored : stored || inline));
      } else if (name === 'v' && reading.edition > 2) stored = take();
      else if (name === 'is' && reading.edition > 2) inline = take();
      else if (name === 'row') {
        isAbove &&= row.line < headerLine;
        if (!isAbove && (row.cells.length > 0 || row.stray)) rows.push(row);
      } else if (name === 'sheetData') inData = false;
    },
  };

  function* batches(): Generator<SheetRow[], void> {
    while (rows.length > 0) yield rows.splice(0, Math.ceil(BATCH_CELLS / widest));
  }

  try {
    let text = '';
    for await (const bytes of parseXml(reading, bytesOf(book, sheet.part), listener)) {
      yield* batches();
      if (hasPlaceholders !== undefined) continue;
      text = text.slice(-40) + bytes.toString('latin1');
      if (/<(\w+:)?f[\s/>]/.test(text)) hasPlaceholders = await hasOnlyZeros(book, sheet);
    }
  } catch (error) {
    yield* batches();
    throw error;
  }
  yield* batches();
}
