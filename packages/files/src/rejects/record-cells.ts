import { crc32 } from 'node:zlib';
import { joinCells } from '../csv/cells.ts';
import { dialectOf } from '../csv/layout.ts';
import { cellReader, type Field, isNumeric, isTemporal, MARKS } from '../fields/cell-readers.ts';
import { membersOf, parseJson } from '../json/parse.ts';
import { type Cell, Digits, digitsOf, fitsDouble, PLAIN_NUMBER, textOf } from '../reading/digits.ts';
import type { Provenance } from '../reading/reading.ts';
import { hasLossyRaw, RecordError } from '../reading/record-error.ts';
import type { Notation, TableLayout } from '../reading/record-layout.ts';
import type { Fields, Settings } from '../reading/settings.ts';
import { namedWidth, padded, placesOf, uniqueNames } from '../table/columns.ts';
import { rowMaker } from '../table/rows.ts';
import { fitted } from '../writing/write-table.ts';
import { MAX_CELL } from '../xlsx/references.ts';
import { rowText, storedCells } from '../xlsx/row-text.ts';

/** A record of any format, as named cells. */
interface RecordCells {
  names: string[];
  /** The field of each, where it has one. */
  fields: (Field | undefined)[];
  cells: Cell[];
  /** The text of the record with some cells replaced, by their places. */
  rewrite: (edits: ReadonlyMap<number, Cell>) => string;
}

function fieldsOf(names: readonly string[], fields: Fields = {}): (Field | undefined)[] {
  const places = placesOf(Object.keys(fields), names);
  const types = Object.values(fields);
  return names.map((_, place) => types[places.indexOf(place)]);
}

/** Text that gives these digits in a file of this notation. */
function spell(digits: string, { decimalMark }: Notation = {}): string {
  if (decimalMark) return digits.replace('.', decimalMark);
  // 1.234 could be read in two ways, and 1.234E0 cannot.
  return digits.includes('.') && MARKS.read(digits, ',') ? `${digits}E0` : digits;
}

/** The digits or the ISO text of a cell, if its field is a number or a date and the cell is one. */
export function exactText(cell: Cell, field: Field | undefined, notation: Notation = {}): string | undefined {
  const type = isNumeric(field) ? 'decimal' : isTemporal(field) && field;
  const value = type && cellReader(type, notation)(cell);
  return typeof value === 'string' ? value : undefined;
}

/** A cell of a file in one notation, written so that it gives the same value in a workbook in another. */
export function respell(cell: Cell, field: Field | undefined, from: Notation = {}, to: Notation = {}): Cell {
  const isAmount = isNumeric(field);
  if (typeof cell !== 'string') {
    const survives = fitsDouble(cell.text) && digitsOf(Number(cell.text)) === cell.text;
    return survives ? cell : isAmount ? spell(cell.text, to) : cell.text;
  }
  const way = isAmount ? 'decimalMark' : 'dateOrder';
  const value = from[way] === to[way] ? undefined : exactText(cell, field, from);
  if (value === undefined) return cell;
  return isAmount ? spell(value, to) : value;
}

function tableCells(all: readonly Cell[], layout: TableLayout, settings: Settings): RecordCells {
  const header = layout.header ?? settings.columns ?? padded([], layout.width);
  const names = uniqueNames(padded(header, Math.max(namedWidth(header), all.findLastIndex((cell) => cell !== '') + 1)));
  const cells = padded(all, names.length);
  const fields = fieldsOf(names, settings.fields);
  const rewrite: RecordCells['rewrite'] = (edits) => {
    const edited = cells.map((cell, place) => edits.get(place) ?? cell);
    if (layout.format === 'xlsx') return rowText(edited);
    const write = (cell: Cell, place: number): string =>
      typeof cell !== 'string' && isNumeric(fields[place]) ? spell(cell.text, layout.notation) : textOf(cell);
    return joinCells(edited.map(write), dialectOf(layout, settings));
  };
  return { names, fields, cells, rewrite };
}

function jsonCell(text: string): Cell {
  if (text.startsWith('"')) return JSON.parse(text) as string;
  if (!/^[-\d]/.test(text)) return text === 'null' ? '' : text;
  return Number.isFinite(Number(text))
    ? new Digits(PLAIN_NUMBER.test(text) && !fitsDouble(text) ? text : digitsOf(Number(text)))
    : text;
}

/** An edited member keeps its kind where it can: a string stays a string. */
function jsonText(cell: Cell, before: string | undefined, isTyped: boolean): string {
  if (typeof cell !== 'string') return cell.text;
  if (before?.startsWith('"')) return JSON.stringify(cell);
  if (cell === '') return 'null';
  // Typed text such as 1.234 must be read in the file's notation.
  const staysText = isTyped || cell.startsWith('"') || parseJson(cell) instanceof RecordError;
  return staysText ? JSON.stringify(cell) : cell.replace(/[\r\n]/g, ' ');
}

/** `more` are names that a record gets an empty cell for if it lacks them. */
function jsonCells(members: Map<string, string>, given: Fields | undefined, more: readonly string[]): RecordCells {
  const names = [...members.keys()];
  for (const wanted of [Object.keys(given ?? {}), more]) {
    const places = placesOf(wanted, names);
    names.push(...wanted.filter((_, index) => places[index] === -1));
  }
  const fields = fieldsOf(names, given);
  const rewrite: RecordCells['rewrite'] = (edits) => {
    const texts = names.flatMap((name, place) => {
      const [edit, before] = [edits.get(place), members.get(name)];
      const text = edit === undefined ? before : jsonText(edit, before, fields[place] !== undefined);
      return text === undefined ? [] : `${JSON.stringify(name)}:${text}`;
    });
    return `{${texts.join(',')}}`;
  };
  return { names, fields, cells: names.map((name) => jsonCell(members.get(name) ?? 'null')), rewrite };
}

/** The cells of a record, if its text can be split. */
function recordCells(raw: string, { layout, settings }: Provenance, more: readonly string[]): RecordCells | undefined {
  if (!('header' in layout)) {
    const members = layout.format === 'lines' ? undefined : membersOf(raw);
    return members && jsonCells(members, settings.fields, more);
  }
  const cells = storedCells(raw, layout, settings);
  const toRow = rowMaker(layout, { ragged: settings.ragged });
  if (cells instanceof RecordError || toRow(cells) instanceof RecordError) return undefined;
  return tableCells(cells, layout, settings);
}

/** The cells of a record that is still to be filled in. It has none if it is a plain line, or its file is not known. */
function blankCells(from: Provenance | undefined, more: readonly string[]): RecordCells {
  if (from && 'header' in from.layout) return tableCells([], from.layout, from.settings);
  return jsonCells(new Map(), from?.settings.fields, from && from.layout.format !== 'lines' ? more : []);
}

/** One failure of a record, live or stored. */
export interface Rejected {
  file: string;
  line: number;
  /** What people know the record by, where that is not its file and line. */
  place?: string | undefined;
  index: number;
  /** Tells the file from another of its name, as a checksum does. */
  stamp?: string | undefined;
  raw: string;
  /** As it was, or serialized. */
  error: unknown;
  stage?: string | undefined;
  /** Unknown for a failure that was copied. */
  from: Provenance | undefined;
  /** Whether `raw` is cut short or has lost bytes. By default the error tells. */
  isLossy?: boolean | undefined;
}

/** Names a record across sorting, and across retries that change its text. The check tells the records of another run. */
export function idOf({ file, line, index, stamp }: Pick<Rejected, 'file' | 'line' | 'index' | 'stamp'>): string {
  return `r${index}-${crc32(stamp === undefined ? `${file}:${line}` : `${file}:${line}:${stamp}`).toString(36)}`;
}

/** What a workbook shows of a record: its cells, or else its text beside empty ones. JSON may be given the columns `more`. */
export function show(
  { raw, error, from, isLossy = hasLossyRaw(error) }: Pick<Rejected, 'raw' | 'error' | 'from' | 'isLossy'>,
  notation: Notation,
  more: readonly string[] = [],
): RecordCells & { text: string } {
  const isUnread = isLossy || (from?.layout.format === 'xlsx' && (error as Error | undefined)?.name === 'RecordError');
  const record = from && !isUnread ? recordCells(raw, from, more) : undefined;
  // A cell that was cut to fit would be read back as if it were whole.
  if (!from || !record || record.cells.some((cell) => textOf(cell).length > MAX_CELL)) {
    return { ...blankCells(from, more), cells: [], text: fitted(raw) };
  }
  // Spreading the record instead would cost a tenth of the time of writing a workbook.
  const { names, fields, rewrite } = record;
  const cells = record.cells.map((cell, place) => respell(cell, fields[place], from.layout.notation, notation));
  return { names, fields, cells, rewrite, text: '' };
}
