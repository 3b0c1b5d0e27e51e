// Written by hand because the formula guards of the CSV libraries also turn "-5" into text.
import { describe, type Err } from '@keepgoing/core/internal';
import { jsonText, mangled, unfit } from './json-text.ts';

/** Spreadsheets skip leading space or control characters, and some take the full-width signs too. */
const FORMULA = /^(?:[\t\r]|[\s\p{Cc}]*[=+\-@＝＋－＠])/u;
const NUMERIC = /^[+-]?(?:\d+\.?|\d*(?:[.,]\d+)+)(?:e[+-]?\d+)?$/i;
/** Other separators are quoted too: a spreadsheet that splits at `;` must not find a formula after one. */
const NEEDS_QUOTES = /[",;|\t\r\n]|^\s|\s$/;

function toJsonValue(value: unknown): unknown {
  const { toJSON } = (value ?? {}) as { toJSON?: unknown };
  return typeof toJSON === 'function' ? toJSON.call(value) : value;
}

function cell(given: unknown, bigIntegers: boolean): string {
  if (typeof given === 'number') return String(given);
  const value = typeof given === 'string' ? given : toJsonValue(given);
  if (value === null) return '';
  let text = typeof value === 'string' ? value : (jsonText(value, bigIntegers) ?? '');
  if (FORMULA.test(text) && !NUMERIC.test(text)) text = `'${text}`;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function line(cells: readonly unknown[], bigIntegers = false): string {
  const text = cells.map((given) => cell(given, bigIntegers)).join(',');
  // Readers skip a line of bare separators.
  return /^,*$/.test(text) ? `""${text}\n` : `${text}\n`;
}

/** The first value that is written fixes the columns: its keys, or none if it is an array. */
export class CsvEncoder {
  columns: string[] | undefined;
  readonly #bigIntegers: boolean;
  #known: Set<string>;
  /** The record whose value fixed the columns. If it fails after all, the next record gets the say. */
  #fixedBy = -1;
  #withdrawn = -1;

  constructor(columns: string[] | undefined, bigIntegers: boolean) {
    this.#bigIntegers = bigIntegers;
    this.columns = columns;
    this.#known = new Set(columns);
  }

  encode(given: unknown, index: number): string | Err<Error> {
    const error = mangled(given, this.#bigIntegers);
    if (error) return error;
    const value = toJsonValue(given);
    if (value === undefined) return '';
    if (typeof value !== 'object' || value === null) {
      return unfit(`a CSV row must be an object or an array; received ${describe(value)}`);
    }
    const keys = Array.isArray(value) ? undefined : Object.keys(value);
    if (this.columns) return this.#row(value, keys, this.columns);
    if (keys?.length === 0) return unfit('the first CSV row must have a key, to make a column of');
    if (index === this.#withdrawn) return '';
    this.#known = new Set(keys);
    const row = this.#row(value, keys, keys ?? []);
    if (typeof row !== 'string') return row;
    this.columns = keys ?? [];
    this.#fixedBy = index;
    return keys ? line(keys) + row : row;
  }

  withdraw(index: number): void {
    this.#withdrawn = index;
    if (index === this.#fixedBy) this.columns = undefined;
  }

  #row(value: object, keys: string[] | undefined, columns: string[]): string | Err<Error> {
    if (!keys && columns.length > 0) return unfit('the CSV rows so far are objects, and this one is an array');
    if (keys && columns.length === 0) return unfit('the CSV rows so far are arrays, and this one is an object');
    const fields = value as Record<string, unknown>;
    const unknown = keys?.find((key) => !this.#known.has(key) && fields[key] !== undefined);
    if (unknown !== undefined) return unfit(`${describe(unknown)} is not among the CSV columns: ${columns.join(', ')}`);
    const cells = keys ? columns.map((key) => (Object.hasOwn(fields, key) ? fields[key] : '')) : (value as []);
    const text = line(cells, this.#bigIntegers);
    return /\p{Cs}/u.test(text) ? unfit('the text holds half of a surrogate pair, which UTF-8 cannot') : text;
  }
}
