import { type Failed, problemsOf } from './problems.ts';
import { exactText } from './record-cells.ts';
import { show } from './reject-row.ts';
import type { WrittenCell } from '../writing/sheet-xml.ts';
import { type RecordRow, writeTable } from '../writing/write-table.ts';
import { type Field, isNumeric } from '../fields/cell-readers.ts';
import { serialOf } from '../xlsx/serial-dates.ts';
import { type Cell, fitsDouble } from '../reading/digits.ts';
import type { Provenance } from '../reading/provenance.ts';
import type { RecordLayout } from '../reading/record-layout.ts';
import type { Settings } from '../reading/settings.ts';

/** One record of a run, and what became of it. */
export interface StoredOutcome {
  raw: string;
  layout: RecordLayout;
  /** By default the error tells. */
  isLossy?: boolean | undefined;
  status: string;
  failures: readonly Failed[];
}

/** A spreadsheet has no more decimals in a format. */
const MAX_DECIMALS = 30;

/** It shows the decimals that the file has, and a long number in full. */
function numberCell(text: string): WrittenCell | undefined {
  const decimals = text.split('.')[1]?.length ?? 0;
  if (!fitsDouble(text) || decimals > MAX_DECIMALS) return undefined;
  return { text, format: decimals > 0 ? `0.${'0'.repeat(decimals)}` : '0' };
}

function dateCell(text: string): WrittenCell | undefined {
  const stored = serialOf(text);
  const time = text.includes('.') ? ' hh:mm:ss.000' : text.includes('T') ? ' hh:mm:ss' : '';
  return stored === undefined ? undefined : { text, stored, format: `yyyy-mm-dd${time}` };
}

/** For a column that has no field. Only CSV cannot say what is a number, and a code like `007` is none. */
function evidentType(text: string, { layout }: Provenance): Field {
  if (/^\d{4}-\d\d-\d\d(T|$)/.test(text)) return text.includes('T') ? 'datetime' : 'date';
  return layout.format === 'csv' && /^-?(0|[1-9]\d*)([.,]\d+)?$/.test(text) ? 'decimal' : 'text';
}

/** Makes a number or a date of a cell that is one, unless a spreadsheet would change it. */
function typedCell(cell: Cell, field: Field | undefined, from: Provenance): WrittenCell {
  const type = field ?? (typeof cell === 'string' ? evidentType(cell, from) : 'decimal');
  const text = exactText(cell, type, from.layout.notation);
  return (text && (isNumeric(type) ? numberCell : dateCell)(text)) || cell;
}

function rowOf({ raw, layout, isLossy, status, failures }: StoredOutcome, settings: Settings): RecordRow {
  const [from, error] = [{ layout, settings }, failures[0]?.error];
  const { names, fields, cells, text } = show({ raw, from, isLossy, error }, layout.notation ?? {});
  const { messages, bad } = problemsOf(failures, names);
  return {
    names,
    cells: cells.map((cell, place) => typedCell(cell, fields[place], from)),
    notes: [status, messages.join('\n'), ...(text === '' ? [] : [text])],
    marked: { cells: bad, notes: failures.length > 0 ? [0] : [] },
  };
}

/** A workbook with every record. One that has no cells is shown in a column `(text)`. `batches` is called twice. */
export function writeRecords(
  batches: () => AsyncIterable<readonly StoredOutcome[]>,
  settings: Settings,
): AsyncGenerator<Uint8Array, void> {
  async function* rows(): AsyncGenerator<RecordRow, void> {
    for await (const outcomes of batches()) yield* outcomes.map((outcome) => rowOf(outcome, settings));
  }
  return writeTable({ name: 'Records', notes: ['(status)', '(problem)', '(text)'], fixedNotes: 2, rows });
}
