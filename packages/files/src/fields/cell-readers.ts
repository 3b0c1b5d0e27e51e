import { describe, LightError } from '@keepgoing/core/internal';
import { Digits, digitsOf, fitsDouble } from '../reading/digits.ts';
import { EDITION, type Edition, type Notation } from '../reading/record-layout.ts';
import type { Fields, FieldType } from '../reading/settings.ts';
import { NO_VALUE } from '../table/kinds.ts';
import { serialText } from '../xlsx/serial-dates.ts';
import { type DateOrder, hasShortYear, readCompact, readMoment } from './dates.ts';
import { type DecimalMark, readDecimal, readShort } from './numbers.ts';

/** Why a cell has no value. Only the quoted text varies, so that a summary groups these by column. */
export class Fault extends LightError {}

const EXPECTED: Record<FieldType, string> = {
  text: 'text',
  number: 'a number',
  integer: 'a whole number',
  decimal: 'a number',
  boolean: 'true or false',
  date: 'a date',
  datetime: 'a date and time',
};

export type Field = Fields[string];

export const isNumeric = (field?: Field): boolean => /^(number|integer|decimal)/.test(field ?? '');
export const isTemporal = (field?: Field): boolean => field?.startsWith('date') ?? false;

const BOOLEANS = new Map([
  ...['true', 'yes', 'y', 't', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'n', 'f', '0'].map((word) => [word, false] as const),
]);

const expected = (what: string, text: string | null, hint = ''): Fault =>
  new Fault(`expected ${what}, found ${describe(text)}${hint}`);

/** One of the two things about a file that a cell may depend on. */
export interface Choice<Way extends string> {
  option: keyof Notation;
  ways: readonly [Way, Way];
  names: Record<Way, string>;
  read: (text: string, way: Way) => string | undefined;
}

export const MARKS: Choice<DecimalMark> = {
  option: 'decimalMark',
  ways: ['.', ','],
  names: { '.': 'a decimal point', ',': 'a decimal comma' },
  read: readDecimal,
};

export const ORDERS: Choice<DateOrder> = {
  option: 'dateOrder',
  ways: ['dmy', 'mdy'],
  names: { dmy: 'the day first', mdy: 'the month first' },
  read: readMoment,
};

/** Reads `text` in the known way, or else in the only way that it can be read. */
function readBy<Way extends string>(
  choice: Choice<Way>,
  known: Way | undefined,
  text: string,
  what: string,
): string | Fault {
  const value = known && choice.read(text, known);
  if (value) return value;
  const [one, other] = choice.ways.map((way) => choice.read(text, way));
  const only = one ?? other;
  if (only === undefined) return expected(what, text);
  if (known) return expected(`${what} with ${choice.names[known]}`, text, `; see the option ${choice.option}`);
  const isSure = (other === undefined || other === only) && !(choice.option === 'dateOrder' && hasShortYear(text));
  return isSure ? only : expected(`${what} that can be read only one way`, text, `; set ${choice.option}`);
}

/** Reads trimmed text that is not empty. `isStored` says that the file has it as a number. */
type Reader = (text: string, isStored: boolean) => unknown;

function numberReader(type: FieldType, { decimalMark }: Notation): Reader {
  const what = EXPECTED[type];
  const plain = decimalMark === '.' ? /^(0|-?[1-9]\d*)(\.\d+)?$/ : /^(0|-?[1-9]\d*)$/;
  return (text, isStored) => {
    const digits = isStored || plain.test(text) ? text : readBy(MARKS, decimalMark, text, what);
    if (type === 'decimal' || digits instanceof Fault) return digits;
    const value = Number(digits);
    if (type === 'integer' && digits.includes('.') && !/\.0+$/.test(digits)) return expected(what, text);
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
    const isMeasure = type === 'number' && Number.isFinite(value) && (isStored ? fitsDouble(text) : /\de/i.test(text));
    return isMeasure ? value : expected(`${what} up to 2^53`, text, '; the types text and decimal keep every digit');
  };
}

/** What the value of a cell depends on, besides its type. */
export interface CellRules extends Notation {
  edition?: Edition;
  is1904?: boolean | undefined;
}

/** A spreadsheet stores a date as a count of days. Those of five digits are the years 1927 to 2173. */
function lostFormat(what: string, text: string, is1904 = false): Fault | undefined {
  const day = /^[1-9]\d{4}([.,]\d+)?$/.test(text) && serialText(Number(text.replace(',', '.')), 'date', is1904);
  return day ? expected(what, text, `; the cell may have lost its date format, and would be "${day}"`) : undefined;
}

function dateReader(type: FieldType, { dateOrder, edition = EDITION, is1904 }: CellRules): Reader {
  const what = EXPECTED[type];
  return (text) => {
    const moment = (edition > 2 && readCompact(text)) || readBy(ORDERS, dateOrder, text, what);
    if (moment instanceof Fault) return lostFormat(what, text, is1904) ?? moment;
    if (type === 'datetime') return moment;
    const isMidnight = moment.startsWith('00:00:00', 11) && moment[19] !== '.';
    return isMidnight ? moment.slice(0, 10) : expected('a date with no time of day', text);
  };
}

function readerOf(type: FieldType, rules: CellRules): Reader {
  if (type === 'boolean') return (text) => BOOLEANS.get(text.toLowerCase()) ?? expected(EXPECTED[type], text);
  return isNumeric(type) ? numberReader(type, rules) : dateReader(type, rules);
}

/** The text of a cell, or of any JSON value. */
export function cellText(cell: unknown): string {
  if (typeof cell === 'string') return cell;
  if (cell instanceof Digits) return cell.text;
  if (typeof cell === 'number') return digitsOf(cell);
  if (typeof cell === 'bigint') return String(cell);
  return cell === undefined || cell === null ? '' : JSON.stringify(cell);
}

/** Makes a function that gives the value of a cell, or a `Fault`. */
export function cellReader(field: Field, rules: CellRules): (cell: unknown) => unknown {
  const type = field.replace('?', '') as FieldType;
  const isOptional = type !== field;
  const read = type === 'text' ? undefined : readerOf(type, rules);
  const isNumber = type === 'number' || type === 'integer';
  const mark = type === 'number' ? rules.decimalMark : undefined;
  return (cell) => {
    const short = isNumber && typeof cell === 'string' ? readShort(cell, mark) : NaN;
    if (short >= 0) return short;
    // Most text starts with a sign that shows it is not blank, and asking costs less than trimming.
    if (!read && typeof cell === 'string' && cell.charCodeAt(0) > 0x20 && cell.charCodeAt(0) < 0x80) return cell;
    const written = cellText(cell);
    const text = written.trim();
    if (text === '' && isOptional) return null;
    if (cell === undefined) return new Fault(`expected ${EXPECTED[type]}, but it is missing`);
    if (text === '') return expected(EXPECTED[type], cell === null ? cell : '');
    if (!read) return written;
    const value = read(text, cell instanceof Digits || Number.isFinite(cell));
    return isOptional && value instanceof Fault && NO_VALUE.test(text) ? null : value;
  };
}
