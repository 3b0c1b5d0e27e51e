import { withDefaults } from './options.ts';
import { recordTyper } from './fields/typed-record.ts';
import { storedCells } from './xlsx/row-text.ts';
import { jsonParser } from './json/parse.ts';
import { rowMaker } from './table/rows.ts';
import { RecordError, toItem } from './reading/record-error.ts';
import type { RecordLayout } from './reading/record-layout.ts';
import type { AnyOptions, Settings } from './reading/settings.ts';

function untypedParser(layout: RecordLayout, settings: Settings): (raw: string) => unknown {
  if (!('header' in layout)) return layout.format === 'lines' ? (raw) => raw : jsonParser(settings);
  const toRow = rowMaker(layout, settings);
  return (raw) => {
    const cells = storedCells(raw, layout, settings);
    return cells instanceof RecordError ? cells : toRow(cells);
  };
}

/**
 * Makes a function that reads the `raw` text of one record again, as a file of that layout was read with those options.
 * It gives what a chunk would hold: the value, or an `err` of a `RecordError` or a `ValidationError`.
 */
export function rawParser(layout: RecordLayout, options: AnyOptions): (raw: string) => unknown {
  const settings = withDefaults(options);
  const { fields, decimalMark = layout.notation?.decimalMark, dateOrder = layout.notation?.dateOrder } = settings;
  const parse = untypedParser(layout, settings);
  const type = fields && recordTyper(fields, { decimalMark, dateOrder }, layout);
  return (raw) => toItem(type ? type(parse(raw)) : parse(raw));
}
