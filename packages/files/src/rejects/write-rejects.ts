import { problemsOf } from './problems.ts';
import { idOf, type Rejected, show } from './reject-row.ts';
import { type RecordRow, writeTable } from '../writing/write-table.ts';
import { markedId, OWN_COLUMNS, REJECTS_SHEET } from '../xlsx/rejects-sheet.ts';
import { NAMELESS } from '../bytes/source.ts';
import type { Notation } from '../reading/record-layout.ts';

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

function rowOf(failures: Failures, notation: Notation): RecordRow {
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
): AsyncGenerator<Uint8Array, void> {
  let notation: Notation | undefined;
  async function* rows(): AsyncGenerator<RecordRow, void> {
    for await (const rejects of batches()) {
      for (const failures of byRecord(rejects)) {
        notation ??= rejects.find(({ from }) => from)?.from?.layout.notation ?? {};
        yield rowOf(failures, notation);
      }
    }
  }
  return writeTable({ name: REJECTS_SHEET, notes: OWN_COLUMNS, fixedNotes: OWN_COLUMNS.length, rows });
}
