import { err } from '@keepgoing/core';
import { splitCells } from './csv/cells.ts';
import { quoteError } from './csv/framer.ts';
import { rowMaker } from './csv/rows.ts';
import { parseJson } from './json/jsonl.ts';
import type { CsvLayout, RecordLayout } from './reading/record-layout.ts';
import { withDefaults } from './options.ts';
import type { CsvOptions } from './reading/settings.ts';
import { RecordError } from './reading/record-error.ts';

function csvParser(layout: CsvLayout, options: CsvOptions): (raw: string) => unknown {
  const { trim, columns } = withDefaults(options);
  const dialect = { delimiter: layout.delimiter, trim };
  const toRow = rowMaker(layout, columns);
  return (raw) => {
    const text = raw.replace(/\r?\n$/, '');
    const cells = splitCells(text, dialect);
    if (typeof cells === 'string') return quoteError(cells);
    // An edit may have made two records of one.
    const lines = text.split(/[\r\n]/).slice(0, -1);
    const isSplit = lines.some((line, index) => splitCells(index > 0 ? `"${line}` : line, dialect) !== 'open');
    return isSplit ? new RecordError('BAD_QUOTE', 'a line break stands outside quotes') : toRow(cells);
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
