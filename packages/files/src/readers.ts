import type { AsyncPipeline } from '@keepgoing/async';
import { fromChunks } from '@keepgoing/async/internal';
import type { Format } from './reading/record-layout.ts';
import { checkCsvOptions, checkReadOptions } from './options.ts';
import type { CsvOptions, ReadOptions } from './reading/settings.ts';
import type { RecordError } from './reading/record-error.ts';
import { RecordFile } from './record-file.ts';
import type { ReadSource } from './bytes/source.ts';

/** The `input` of a record that could not be read is its text. */
type Records<T> = AsyncPipeline<T, RecordError, T | string>;

function read<T>(source: ReadSource, options: CsvOptions, format?: Format): Records<T> {
  const file = new RecordFile(source, options, format);
  return fromChunks((signal) => file.chunks(signal));
}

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
  checkCsvOptions(options);
  return read(source, options, 'csv');
}

/**
 * Reads a JSON Lines file: one value from each line that is not blank. A line that is not JSON fails alone.
 * @example
 * const { values, failures } = await readJsonl('events.jsonl.gz').validate(Event).partition();
 */
export function readJsonl(source: ReadSource, options: ReadOptions = {}): Records<unknown> {
  checkReadOptions(options);
  return read(source, options, 'jsonl');
}

/**
 * Reads every line of a text file as it is, blank ones too, without its line end.
 * @example
 * const urls = await readLines('urls.txt').map((line) => new URL(line)).toArray();
 */
export function readLines(source: ReadSource, options: ReadOptions = {}): Records<string> {
  checkReadOptions(options);
  return read(source, options, 'lines');
}

/**
 * Reads a file as CSV, JSON Lines or lines, whichever its extension says. The CSV options apply only to CSV.
 * @example
 * const { values, failures } = await readRecords(process.argv[2]).validate(Order).partition();
 */
export function readRecords(source: ReadSource, options: CsvOptions = {}): Records<unknown> {
  checkCsvOptions(options);
  return read(source, options);
}
