import { serialText } from './serial-dates.ts';
import type { Sheet, Workbook } from './workbook.ts';
import { type Attributes, CellText, damaged, decodeEscapes, parseXml, type XmlListener } from './xml.ts';
import { detach } from '../lines/line-cursor.ts';
import { type Cell, Digits, digitsOf } from '../reading/digits.ts';

export const MAX_COLUMNS = 16_384;

/** A row that has a value, up to its last. */
export interface SheetRow {
  line: number;
  cells: Cell[];
  /** How many characters the cells have. Those beyond the limit are not kept. */
  length: number;
}

export interface RowRules {
  trim: boolean;
  maxRecordSize: number;
  notice: (message: string) => void;
}

/** The place of a reference like `AB12`, from 0. */
function placeOf(reference: string): number {
  let place = 0;
  for (let at = 0; reference.charCodeAt(at) >= 0x41; at++) place = place * 26 + (reference.charCodeAt(at) & 0x1f);
  return place - 1;
}

class RowListener implements XmlListener {
  readonly rows: SheetRow[] = [];
  readonly #book: Workbook;
  readonly #rules: RowRules;
  readonly #text: CellText;
  #row: SheetRow = { line: 0, cells: [], length: 0 };
  #cell: Attributes = {};
  #place = -1;
  #hasFormula = false;
  #inData = false;

  constructor(book: Workbook, rules: RowRules) {
    this.#book = book;
    this.#rules = rules;
    this.#text = new CellText(book.file);
  }

  open(name: string, attributes: () => Attributes): void {
    if (!this.#inData) this.#inData = name === 'sheetData';
    else if (name === 'c') {
      const { r } = (this.#cell = attributes());
      this.#place = r === undefined ? this.#place + 1 : placeOf(r);
      this.#hasFormula = false;
    } else if (name === 'row') {
      this.#row = { line: Number(attributes().r) || this.#row.line + 1, cells: [], length: 0 };
      this.#place = -1;
    } else if (name === 'f') this.#hasFormula = true;
    else this.#text.open(name);
  }

  text(text: string): void {
    this.#text.add(text);
  }

  close(name: string): void {
    if (!this.#inData) return;
    if (name === 'c') this.#put(this.#valueOf(this.#text.take()));
    else if (name === 'sheetData') this.#inData = false;
    else if (name !== 'row') this.#text.close(name);
    else if (this.#row.cells.length > 0) this.rows.push(this.#row);
  }

  #put(value: Cell): void {
    const cell = typeof value === 'string' && this.#rules.trim ? value.trim() : value;
    if (cell === '') return;
    const [row, place] = [this.#row, this.#place];
    if (place < 0 || place >= MAX_COLUMNS)
      throw damaged(this.#book.file, `row ${row.line} has a cell outside the sheet`);
    if (row.length > this.#rules.maxRecordSize) return;
    while (row.cells.length < place) row.cells.push('');
    row.cells[place] = cell;
    row.length += typeof cell === 'string' ? cell.length : cell.text.length;
  }

  #valueOf(text: string): Cell {
    const { t: type = 'n', s: style } = this.#cell;
    const book = this.#book;
    if (text === '') {
      if (this.#hasFormula && type !== 'str') {
        const fix = 'open the workbook in a spreadsheet and save it';
        this.#rules.notice(`a formula on line ${this.#row.line} was never worked out, so its cell is empty; ${fix}`);
      }
      return '';
    }
    if (type === 's') {
      const shared = book.strings.at(Number(text));
      if (shared === undefined) throw damaged(book.file, `row ${this.#row.line} refers to a text that it lacks`);
      return shared;
    }
    if (type === 'b') return String(text === '1' || text === 'true');
    if (type === 'd') return detach(text.replace(/T00:00:00(\.0+)?Z?$/, ''));
    const value = type === 'n' ? Number(text) : NaN;
    if (!Number.isFinite(value)) return detach(decodeEscapes(text));
    const dateStyle = style === undefined ? undefined : book.dateStyles[Number(style)];
    const date = dateStyle && serialText(value, dateStyle, book.is1904);
    // A library may write a whole number with more digits than a double has.
    return date ?? new Digits(text.length > 15 && /^-?[1-9]\d*$/.test(text) ? detach(text) : digitsOf(value));
  }
}

/** The rows of a sheet, as they are unpacked. No batch is empty, and the rows before any damage still come. */
export async function* sheetRows(book: Workbook, sheet: Sheet, rules: RowRules): AsyncGenerator<SheetRow[], void> {
  const listener = new RowListener(book, rules);
  const { rows } = listener;
  const steps = parseXml(book.file, book.bytesOf(sheet.part), listener);
  try {
    while (!(await steps.next()).done) if (rows.length > 0) yield rows.splice(0);
  } finally {
    await steps.return();
    if (rows.length > 0) yield rows.splice(0);
  }
}
