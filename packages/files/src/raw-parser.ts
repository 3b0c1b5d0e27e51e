import { err } from '@keepgoing/core';
import { splitCells } from './csv-cells.ts';
import { quoteError } from './csv-framer.ts';
import { rowMaker } from './csv-rows.ts';
import { parseJson } from './jsonl.ts';
import type { CsvLayout, RecordLayout } from './layout.ts';
import { type CsvOptions, withDefaults } from './options.ts';
import { RecordError } from './record-error.ts';

function csvParser(layout: CsvLayout, options: CsvOptions): (raw: string) => unknown {
  const { trim, columns } = withDefaults(options);
  const toRow = rowMaker(layout, columns);
  return (raw) => {
    const text = raw.replace(/\r?\n$/, '');
    const cells = splitCells(text, { delimiter: layout.delimiter, trim });
    return typeof cells === 'string' ? quoteError(cells) : toRow(cells);
  };
}

/**
 * Makes a function that reads the `raw` text of one record again, as a file of that layout was read with those options.
 * It gives what a chunk would hold: the value, or an `err` of a `RecordError`.
 */
export function rawParser(layout: RecordLayout, options: CsvOptions): (raw: string) => unknown {
  if (layout.format === 'lines') return (raw) => raw;
  const parse = layout.format === 'csv' ? csvParser(layout, options) : parseJson;
  return (raw) => {
    const value = parse(raw);
    return value instanceof RecordError ? err(value) : value;
  };
}
