import { messageOf } from '@keepgoing/core/internal';
import { NAMELESS } from '../bytes/source.ts';
import { type Field, isNumeric } from '../fields/cell-readers.ts';
import { type Cell, fitsDouble } from '../reading/digits.ts';
import type { Provenance } from '../reading/reading.ts';
import type { Notation, RecordLayout } from '../reading/record-layout.ts';
import type { Settings } from '../reading/settings.ts';
import { placesOf } from '../table/columns.ts';
import type { WrittenCell } from '../writing/sheet-xml.ts';
import type { WorkbookBytes } from '../writing/workbook-bytes.ts';
import { type RecordRow, writeTable } from '../writing/write-table.ts';
import { markedId, OWN_COLUMNS, REJECTS_SHEET } from '../xlsx/rejects-sheet.ts';
import { serialOf } from '../xlsx/serial-dates.ts';
import { exactText, idOf, type Rejected, show } from './record-cells.ts';

type Failed = Pick<Rejected, 'error' | 'stage'>;

/** What an error says, an entry for each issue if it has those. It may have been serialized, and cut on the way. */
function issuesOf({ error, stage }: Failed): { column?: string | undefined; message: string }[] {
  const { issues } = (error ?? {}) as { issues?: unknown };
  const prefix = stage === undefined || stage === 'source' || stage.includes('#') ? '' : `${stage}: `;
  if (!Array.isArray(issues) || issues.length === 0) return [{ message: prefix + messageOf(error) }];
  return issues.map((issue: unknown) => {
    const { path } = (issue ?? {}) as { path?: unknown };
    const keys = (Array.isArray(path) ? path : []).map((step: unknown) =>
      String((step as { key?: unknown } | null)?.key ?? step),
    );
    return { column: keys[0], message: (keys.length > 0 ? `${keys.join('.')}: ` : '') + messageOf(issue) };
  });
}

/** What the failures of a record say, and which of its cells they blame, by their places among `names`. */
function problemsOf(failures: readonly Failed[], names: readonly string[]): { messages: string[]; bad: number[] } {
  const issues = failures.flatMap(issuesOf);
  const columns = [...new Set(issues.flatMap(({ column }) => column ?? []))];
  return {
    messages: [...new Set(issues.map(({ message }) => message))],
    bad: columns.length > 0 ? placesOf(columns, names) : [],
  };
}

type Failures = [Rejected, ...Rejected[]];

/** The failures of each record, in the order of the first. */
function byRecord(rejects: readonly Rejected[]): Iterable<Failures> {
  const records = new Map<string, Failures>();
  for (const reject of rejects) {
    const key = `${idOf(reject)} ${reject.raw}`;
    if (!records.get(key)?.push(reject)) records.set(key, [reject]);
  }
  return records.values();
}

function rejectRow(failures: Failures, notation: Notation): RecordRow {
  const [first] = failures;
  const { names, cells, text } = show(first, notation);
  const { messages, bad } = problemsOf(failures, names);
  if (text !== '' && names.length > 0) messages.push('To mend it, fill in the cells of this row.');
  const place = first.place ?? (first.file === NAMELESS ? `line ${first.line}` : `${first.file}:${first.line}`);
  const notes = [place, messages.join('\n'), text, markedId(idOf(first), notation)];
  return { names, cells, notes, marked: { cells: bad, notes: text === '' ? [] : [OWN_COLUMNS.indexOf('(text)')] } };
}

/** A workbook with a row for each record. `batches` is called twice, and the failures of a record are in one batch. */
export function writeRejects(
  batches: () => AsyncIterable<readonly Rejected[]> | Iterable<readonly Rejected[]>,
): WorkbookBytes {
  let notation: Notation | undefined;
  async function* rows(): AsyncGenerator<RecordRow, void> {
    for await (const rejects of batches()) {
      for (const failures of byRecord(rejects)) {
        notation ??= rejects.find(({ from }) => from)?.from?.layout.notation ?? {};
        yield rejectRow(failures, notation);
      }
    }
  }
  return writeTable({ name: REJECTS_SHEET, notes: OWN_COLUMNS, fixedNotes: OWN_COLUMNS.length, rows });
}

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

function outcomeRow({ raw, layout, isLossy, status, failures }: StoredOutcome, settings: Settings): RecordRow {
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
): WorkbookBytes {
  async function* rows(): AsyncGenerator<RecordRow, void> {
    for await (const outcomes of batches()) yield* outcomes.map((outcome) => outcomeRow(outcome, settings));
  }
  return writeTable({ name: 'Records', notes: ['(status)', '(problem)', '(text)'], fixedNotes: 2, rows });
}
