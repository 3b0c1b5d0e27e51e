import { checkFunction, wrongArgument } from '@keepgoing/core/internal';
import { type Check, checkBoolean, checkCount, checkNumber, checkOptions } from '@keepgoing/streams/internal';
import { canonicalEncoding } from './bytes/encoding-names.ts';
import { DEFAULT_MAX_RECORD_SIZE } from './reading/reading.ts';
import type { Format } from './reading/record-layout.ts';
import type { AnyOptions, CsvOptions, ReadOptions, Settings } from './reading/settings.ts';
import { nameKey } from './table/columns.ts';

function oneOf(expected: string, ...choices: unknown[]): Check {
  return (name, value) => {
    const Kind = choices.some((choice) => typeof choice === typeof value) ? RangeError : TypeError;
    if (!choices.includes(value)) wrongArgument(name, expected, value, Kind);
  };
}

function textThat(expected: string, fits: (text: string) => unknown): Check {
  return (name, value) => {
    if (typeof value !== 'string') wrongArgument(name, expected, value);
    if (!fits(value)) wrongArgument(name, expected, value, RangeError);
  };
}

const checkLine = textThat('a non-empty string without a line break', (text) => /^[^\r\n]+$/.test(text));
const checkType = textThat(
  'text, number, integer, decimal, boolean, date or datetime, with a ? if it may be empty',
  (text) => /^(text|number|integer|decimal|boolean|date|datetime)\??$/.test(text),
);

const readChecks: Record<keyof ReadOptions, Check> = {
  encoding: textThat('the name of an encoding, such as "utf-8" or "windows-1252"', canonicalEncoding),
  maxRecordSize: (name, value) => checkCount(name, value, 1),
  onNotice: checkFunction,
};

const csvChecks: Record<Exclude<keyof CsvOptions, keyof ReadOptions>, Check> = {
  columns(name, value) {
    const isList = Array.isArray(value) && Array.from(value).every((column) => typeof column === 'string');
    if (!isList) wrongArgument(name, 'an array of strings', value);
    const columns = value as string[];
    if (columns.length === 0 || !columns.every(nameKey) || new Set(columns).size < columns.length) {
      wrongArgument(name, 'one or more names, none empty or repeated', value, RangeError);
    }
  },
  delimiter: textThat('a non-empty string without a quote or a line break', (text) => /^[^"\r\n]+$/.test(text)),
  header: checkBoolean,
  headerLine: (name, value) => checkNumber(name, value, 'a whole number from 1', (n) => Number.isInteger(n) && n >= 1),
  trim: checkBoolean,
  quote: oneOf(`'"', "'" or false`, '"', "'", false),
  escape: oneOf('a backslash or false', '\\', false),
  comment: checkLine,
  ragged: checkBoolean,
};

const fieldChecks: Record<string, Check> = {
  fields(name, value) {
    const expected = 'an object that gives one or more columns a type';
    if (typeof value !== 'object' || value === null || Array.isArray(value)) wrongArgument(name, expected, value);
    const names = Object.keys(value);
    if (names.length === 0 || !names.every(nameKey)) wrongArgument(name, expected, value, RangeError);
    for (const [column, type] of Object.entries(value)) checkType(`${name}.${column}`, type);
  },
  decimalMark: oneOf('"." or ","', '.', ','),
  dateOrder: oneOf('"dmy" or "mdy"', 'dmy', 'mdy'),
};

const jsonlChecks = { ...readChecks, ...fieldChecks, bigIntegers: oneOf('"bigint" or "string"', 'bigint', 'string') };
const sheetChecks = { sheet: checkLine, skipHidden: checkBoolean, fillMerged: checkBoolean };
const { columns, header, headerLine, trim } = csvChecks;
const { maxRecordSize, onNotice } = readChecks;

const checksOf: Record<Format | 'any', Record<string, Check>> = {
  lines: readChecks,
  jsonl: jsonlChecks,
  json: { ...jsonlChecks, path: checkLine },
  csv: { ...csvChecks, ...readChecks, ...fieldChecks },
  xlsx: { columns, header, headerLine, trim, maxRecordSize, onNotice, ...fieldChecks, ...sheetChecks },
  any: { ...csvChecks, ...jsonlChecks, path: checkLine, ...sheetChecks },
};

/** Checks the options of the reader of one format, or of any. `name` is what a message calls the whole object. */
export function checkReadOptions(options: unknown, name?: string, format?: Format): asserts options is AnyOptions {
  checkOptions(options, checksOf[format ?? 'any'], name);
  const given = options as AnyOptions;
  if (given.header === false && given.headerLine !== undefined) {
    wrongArgument('headerLine', 'left out with header: false', given.headerLine);
  }
  if (given.fields && given.columns) wrongArgument('columns', 'left out with fields, which names them', given.columns);
  if ([given.quote, given.escape].some((sign) => sign && given.delimiter?.includes(sign))) {
    wrongArgument('delimiter', 'without the quote or the escape', given.delimiter, RangeError);
  }
}

/** Whether an option is set that only a CSV file has a use for. */
export function describesCsv(options: CsvOptions): boolean {
  return Object.keys(csvChecks).some((key) => options[key as keyof CsvOptions] !== undefined);
}

export function withDefaults(options: AnyOptions): Settings {
  return {
    ...options,
    fields: options.fields && { ...options.fields },
    columns: options.fields ? Object.keys(options.fields) : options.columns?.slice(),
    encoding: options.encoding && canonicalEncoding(options.encoding),
    maxRecordSize: options.maxRecordSize ?? DEFAULT_MAX_RECORD_SIZE,
    onNotice: options.onNotice ?? ((message) => process.emitWarning(message)),
    header: options.header ?? true,
    trim: options.trim ?? true,
  };
}
