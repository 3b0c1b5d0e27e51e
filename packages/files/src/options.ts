import { checkFunction, wrongArgument } from '@keepgoing/core/internal';
import { type Check, checkBoolean, checkCount, checkNumber, checkOptions } from '@keepgoing/streams/internal';
import { nameKey } from './csv/columns.ts';
import { canonicalEncoding } from './bytes/encoding-names.ts';
import { type CsvOptions, DEFAULT_MAX_RECORD_SIZE, type ReadOptions, type Settings } from './reading/settings.ts';

const readChecks: Record<keyof ReadOptions, Check> = {
  encoding(name, value) {
    const expected = 'the name of an encoding, such as "utf-8" or "windows-1252"';
    if (typeof value !== 'string') wrongArgument(name, expected, value);
    if (!canonicalEncoding(value)) wrongArgument(name, expected, value, RangeError);
  },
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
  delimiter(name, value) {
    const expected = 'a non-empty string without a quote or a line break';
    if (typeof value !== 'string') wrongArgument(name, expected, value);
    if (!/^[^"\r\n]+$/.test(value)) wrongArgument(name, expected, value, RangeError);
  },
  header: checkBoolean,
  headerLine: (name, value) => checkNumber(name, value, 'a whole number from 1', (n) => Number.isInteger(n) && n >= 1),
  trim: checkBoolean,
};

/** Checks the options of `readLines` and `readJsonl`. */
export function checkReadOptions(options: unknown): asserts options is ReadOptions {
  checkOptions(options, readChecks);
}

/** Checks the options of `readCsv` and `readRecords`. `name` is what a message calls the whole object. */
export function checkCsvOptions(options: unknown, name?: string): asserts options is CsvOptions {
  checkOptions(options, { ...csvChecks, ...readChecks }, name);
  const { header, headerLine } = options as CsvOptions;
  if (header === false && headerLine !== undefined) {
    wrongArgument('headerLine', 'left out with header: false', headerLine);
  }
}

/** Whether an option is set that only a CSV file has a use for. */
export function describesCsv(options: CsvOptions): boolean {
  return Object.keys(csvChecks).some((key) => options[key as keyof CsvOptions] !== undefined);
}

export function withDefaults(options: CsvOptions): Settings {
  return {
    ...options,
    columns: options.columns?.slice(),
    encoding: options.encoding && canonicalEncoding(options.encoding),
    maxRecordSize: options.maxRecordSize ?? DEFAULT_MAX_RECORD_SIZE,
    onNotice: options.onNotice ?? ((message) => process.emitWarning(message)),
    header: options.header ?? true,
    trim: options.trim ?? true,
  };
}
