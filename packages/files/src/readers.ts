import type { AsyncPipeline } from '@keepgoing/async';
import type { ValidationError } from '@keepgoing/streams';
import type { ReadSource } from './bytes/source.ts';
import type { TypedRecord } from './fields/typed-record.ts';
import type { RecordError } from './reading/record-error.ts';
import type {
  AnyOptions,
  CsvOptions,
  FieldOptions,
  Fields,
  JsonlOptions,
  JsonOptions,
  ReadOptions,
  RecordOptions,
  XlsxOptions,
} from './reading/settings.ts';
import { read } from './record-file.ts';

/** The `input` of a record that could not be read is its text. */
type Records<T> = AsyncPipeline<T, RecordError, T | string>;

/**
 * `readJsonl` and `readRecords` add a type parameter `Erased` to this. It is `unknown` in a call and `any` when function
 * types are compared, so a function that reads only untyped records can stand in for them.
 */
type TypedRecords<F extends Fields> = AsyncPipeline<
  TypedRecord<F>,
  RecordError | ValidationError,
  TypedRecord<F> | string
>;

/**
 * Reads the rows of a CSV file as typed records. One with bad cells fails once, with an issue for each.
 * @example
 * const { values, failures } = await readCsv('orders.csv', { fields: { id: 'integer', paid: 'date?' } }).partition();
 */
export function readCsv<const F extends Fields>(
  source: ReadSource,
  options: Omit<CsvOptions, 'columns'> & FieldOptions<F>,
): TypedRecords<F>;
/**
 * Reads the rows of a CSV file, with the cells of `columns` as text. A bad record fails alone, and every failure of
 * any stage has the `location` and `raw` text of its record.
 * @example
 * const { values, failures } = await readCsv('orders.csv', { columns: ['id', 'amount'] })
 *   .map((row) => BigInt(row.amount))
 *   .partition();
 */
export function readCsv<const Column extends string>(
  source: ReadSource,
  options: CsvOptions<Column> & { columns: readonly Column[] },
): Records<Record<Column, string>>;
/**
 * Reads the rows of a CSV file that has no header, as arrays of text.
 * @example
 * const points = await readCsv('points.csv', { header: false }).map((cells) => cells.map(Number)).toArray();
 */
export function readCsv(
  source: ReadSource,
  options: CsvOptions & { header: false; columns?: undefined },
): Records<string[]>;
/**
 * Reads the rows of a CSV file, as objects of text with the header's names. A bad record fails alone, and every
 * failure of any stage has the `location` and `raw` text of its record.
 * @example
 * const { values, failures } = await readCsv('orders.csv').partition();
 */
export function readCsv(
  source: ReadSource,
  options?: CsvOptions & { header?: true | undefined },
): Records<Record<string, string>>;
/**
 * Reads the rows of a CSV file, as objects or arrays, whichever the options turn out to ask for.
 * @example
 * const rows = await readCsv('orders.csv', { header: !process.argv.includes('--bare') }).toArray();
 */
export function readCsv(source: ReadSource, options?: CsvOptions): Records<Record<string, string> | string[]>;
export function readCsv(source: ReadSource, options: CsvOptions = {}): unknown {
  return read(source, options, 'csv');
}

/**
 * Reads the objects of a JSON Lines file as typed records. One with bad cells fails once, with an issue for each.
 * @example
 * const { values, failures } = await readJsonl('orders.jsonl', { fields: { id: 'integer', paid: 'date?' } }).partition();
 */
export function readJsonl<const F extends Fields, Erased = unknown>(
  source: ReadSource,
  options: JsonlOptions & FieldOptions<F>,
): TypedRecords<F> & NoInfer<Erased>;
/**
 * Reads a JSON Lines file, and can keep its integers beyond 2^53 exact.
 * @example
 * const events = await readJsonl('events.jsonl', { bigIntegers: 'bigint' }).toArray();
 */
export function readJsonl(source: ReadSource, options: JsonlOptions): Records<unknown>;
/**
 * Reads a JSON Lines file: one value from each line that is not blank. A line that is not JSON fails alone.
 * @example
 * const { values, failures } = await readJsonl('events.jsonl.gz').validate(Event).partition();
 */
// This form matches one of `readCsv`, so a reader that may be either can be called.
export function readJsonl(source: ReadSource, options?: ReadOptions): Records<unknown>;
export function readJsonl(source: ReadSource, options: AnyOptions = {}): unknown {
  return read(source, options, 'jsonl');
}

/**
 * Reads every line of a text file as it is, blank ones too, without its line end.
 * @example
 * const urls = await readLines('urls.txt').map((line) => new URL(line)).toArray();
 */
export function readLines(source: ReadSource, options: ReadOptions = {}): Records<string> {
  return read(source, options, 'lines');
}

/**
 * Reads the objects of a JSON array as typed records. One with bad cells fails once, with an issue for each.
 * @example
 * const { values, failures } = await readJson('orders.json', { fields: { id: 'integer', paid: 'date?' } }).partition();
 */
export function readJson<const F extends Fields>(
  source: ReadSource,
  options: JsonOptions & FieldOptions<F>,
): TypedRecords<F>;
/**
 * Reads the elements of a JSON array of any size. A broken one fails alone, wherever its end can be told.
 * @example
 * const { values, failures } = await readJson('export.json', { path: 'data.items' }).validate(Item).partition();
 */
export function readJson(source: ReadSource, options?: JsonOptions): Records<unknown>;
export function readJson(source: ReadSource, options: AnyOptions = {}): unknown {
  return read(source, options, 'json');
}

/**
 * Reads the rows of a sheet as typed records. One with bad cells fails once, with an issue for each.
 * @example
 * const { values, failures } = await readXlsx('orders.xlsx', { fields: { id: 'integer', paid: 'date?' } }).partition();
 */
export function readXlsx<const F extends Fields>(
  source: ReadSource,
  options: Omit<XlsxOptions, 'columns'> & FieldOptions<F>,
): TypedRecords<F>;
/**
 * Reads the rows of a sheet, with the cells of `columns` as text.
 * @example
 * const rows = await readXlsx('orders.xlsx', { columns: ['id', 'amount'] }).toArray();
 */
export function readXlsx<const Column extends string>(
  source: ReadSource,
  options: XlsxOptions<Column> & { columns: readonly Column[] },
): Records<Record<Column, string>>;
/**
 * Reads the rows of a sheet that has no header, as arrays of text.
 * @example
 * const rows = await readXlsx('points.xlsx', { header: false }).toArray();
 */
export function readXlsx(
  source: ReadSource,
  options: XlsxOptions & { header: false; columns?: undefined },
): Records<string[]>;
/**
 * Reads the rows of a sheet, as objects of text with the header's names. A number is plain digits, and a date ISO text.
 * @example
 * const { values, failures } = await readXlsx('orders.xlsx', { sheet: 'March' }).partition();
 */
export function readXlsx(
  source: ReadSource,
  options?: XlsxOptions & { header?: true | undefined },
): Records<Record<string, string>>;
/**
 * Reads the rows of a sheet, as objects or arrays, whichever the options turn out to ask for.
 * @example
 * const rows = await readXlsx('orders.xlsx', { header: !process.argv.includes('--bare') }).toArray();
 */
export function readXlsx(source: ReadSource, options?: XlsxOptions): Records<Record<string, string> | string[]>;
export function readXlsx(source: ReadSource, options: AnyOptions = {}): unknown {
  return read(source, options, 'xlsx');
}

/**
 * Reads CSV, a workbook, JSON or JSON Lines as typed records. One with bad cells fails once, with an issue for each.
 * @example
 * const { values, failures } = await readRecords('orders.xlsx', { fields: { id: 'integer', paid: 'date?' } }).partition();
 */
export function readRecords<const F extends Fields, Erased = unknown>(
  source: ReadSource,
  options: Omit<RecordOptions, 'columns'> & FieldOptions<F>,
): TypedRecords<F> & NoInfer<Erased>;
/**
 * Reads a file in the format that its extension says, or else its content.
 * @example
 * const { values, failures } = await readRecords(process.argv[2]).validate(Order).partition();
 */
export function readRecords(source: ReadSource, options?: RecordOptions): Records<unknown>;
export function readRecords(source: ReadSource, options: AnyOptions = {}): unknown {
  return read(source, options);
}
