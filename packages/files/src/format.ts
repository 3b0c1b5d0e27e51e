import type { Format } from './reading/record-layout.ts';
import { describesCsv } from './options.ts';
import type { CsvOptions } from './reading/settings.ts';

export const UNKNOWN_FORMAT =
  'the name does not tell the format; it must end in .csv, .tsv, .tab, .psv, .jsonl, .ndjson, .json, .txt or .log, ' +
  'or a CSV option such as delimiter must be set';

/** The format that a file's name tells. A spreadsheet also saves tables as `.txt`, so there the options decide. */
export function formatOf(file: string, options: CsvOptions): Format | undefined {
  const name = file.toLowerCase().replace(/\.gz$/, '');
  if (/\.(jsonl|ndjson|json)$/.test(name)) return 'jsonl';
  if (/\.(csv|tsv|tab|psv)$/.test(name) || describesCsv(options)) return 'csv';
  return /\.(txt|log)$/.test(name) ? 'lines' : undefined;
}
