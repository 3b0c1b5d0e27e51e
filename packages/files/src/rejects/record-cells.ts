import { cellReader, type Field, isNumeric, isTemporal, MARKS } from '../fields/cell-readers.ts';
import { rowText, storedCells } from '../xlsx/row-text.ts';
import { joinCells } from '../csv/cells.ts';
import { dialectOf } from '../csv/layout.ts';
import { membersOf, parseJson } from '../json/parse.ts';
import { namedWidth, padded, placesOf, uniqueNames } from '../table/columns.ts';
import { rowMaker } from '../table/rows.ts';
import { type Cell, Digits, PLAIN_NUMBER, digitsOf, fitsDouble, textOf } from '../reading/digits.ts';
import type { Provenance } from '../reading/provenance.ts';
import { RecordError } from '../reading/record-error.ts';
import type { Notation, TableLayout } from '../reading/record-layout.ts';
import type { Fields } from '../reading/settings.ts';

/** A record of any format, as named cells. */
export interface RecordCells {
  names: string[];
  /** The field of each, where it has one. */
  fields: (Field | undefined)[];
  cells: Cell[];
  /** The text of the record with some cells replaced, by their places. */
  rewrite(edits: ReadonlyMap<number, Cell>): string;
}

type OfTable = Provenance & { layout: TableLayout };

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

function tableCells(all: readonly Cell[], { layout, settings }: OfTable): RecordCells {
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

const isTable = (from: Provenance): from is OfTable => 'header' in from.layout;

/** The cells of a record, if its text can be split. A JSON record may be given the columns `more`. */
export function recordCells(raw: string, from: Provenance, more: readonly string[] = []): RecordCells | undefined {
  if (isTable(from)) {
    const { layout, settings } = from;
    const cells = storedCells(raw, layout, settings);
    const isBad =
      cells instanceof RecordError || rowMaker(layout, { ragged: settings.ragged })(cells) instanceof RecordError;
    return isBad ? undefined : tableCells(cells, from);
  }
  const members = from.layout.format === 'lines' ? undefined : membersOf(raw);
  return members && jsonCells(members, from.settings.fields, more);
}

/** The cells of a record that is still to be filled in. It has none if it is a plain line, or its file is not known. */
export function blankCells(from: Provenance | undefined, more: readonly string[] = []): RecordCells {
  if (from && isTable(from)) return tableCells([], from);
  return jsonCells(new Map(), from?.settings.fields, from && from.layout.format !== 'lines' ? more : []);
}
