import { describe, printable } from '@keepgoing/core/internal';
import { describesCsv } from './options.ts';
import { counted } from './table/columns.ts';
import { type Format, NO_DELIMITER, type RecordLayout } from './reading/record-layout.ts';
import type { AnyOptions } from './reading/settings.ts';

/** A format, or what leaves it to the content: either kind of JSON, or anything. */
export type Expected = Format | 'any json' | 'any';

/** What a file's name tells. A spreadsheet also saves tables as `.txt`, so there the options decide. */
export function formatOf(file: string, options: AnyOptions): Expected {
  const name = file.toLowerCase().replace(/\.gz$/, '');
  if (/\.(jsonl|ndjson)$/.test(name)) return 'jsonl';
  if (name.endsWith('.json')) return 'any json';
  if (/\.(csv|tsv|tab|psv)$/.test(name) || describesCsv(options)) return 'csv';
  return /\.(txt|log)$/.test(name) && !options.fields ? 'lines' : 'any';
}

/** A layout in words, fit for a terminal. */
export function describeLayout(layout: RecordLayout): string {
  if (layout.format === 'json')
    return layout.path === undefined ? 'JSON' : `the JSON array at ${describe(layout.path)}`;
  if (!('header' in layout)) return layout.format === 'jsonl' ? 'JSON Lines' : 'lines of text';
  const names = layout.header ? `: ${printable(layout.header.join(', '), 500)}` : '';
  const columns = `with ${counted(layout.width, 'column')}${names}`;
  if (layout.format === 'xlsx') return `the sheet ${describe(layout.sheet)} of a workbook, ${columns}`;
  if (layout.delimiter === NO_DELIMITER) return `CSV ${columns}`;
  return `CSV separated by ${JSON.stringify(layout.delimiter)}, ${columns}`;
}
