import { crc32 } from 'node:zlib';
import { blankCells, type RecordCells, recordCells, respell } from './record-cells.ts';
import { fitted } from '../writing/write-table.ts';
import { MAX_CELL } from '../xlsx/references.ts';
import { textOf } from '../reading/digits.ts';
import type { Provenance } from '../reading/provenance.ts';
import { hasLossyRaw } from '../reading/record-error.ts';
import type { Notation } from '../reading/record-layout.ts';

/** One failure of a record, live or stored. */
export interface Rejected {
  file: string;
  line: number;
  /** What people know the record by, where that is not its file and line. */
  place?: string | undefined;
  index: number;
  /** Tells the file from another of its name, as a checksum does. */
  stamp?: string | undefined;
  raw: string;
  /** As it was, or serialized. */
  error: unknown;
  stage?: string | undefined;
  /** Unknown for a failure that was copied. */
  from: Provenance | undefined;
  /** Whether `raw` is cut short or has lost bytes. By default the error tells. */
  isLossy?: boolean | undefined;
}

/** Names a record across sorting, and across retries that change its text. The check tells the records of another run. */
export function idOf({ file, line, index, stamp }: Pick<Rejected, 'file' | 'line' | 'index' | 'stamp'>): string {
  return `r${index}-${crc32(stamp === undefined ? `${file}:${line}` : `${file}:${line}:${stamp}`).toString(36)}`;
}

/** What a workbook shows of a record: its cells, or else its text beside empty ones. */
export function show(
  { raw, error, from, isLossy = hasLossyRaw(error) }: Pick<Rejected, 'raw' | 'error' | 'from' | 'isLossy'>,
  notation: Notation,
  more?: readonly string[],
): RecordCells & { text: string } {
  const isUnread = isLossy || (from?.layout.format === 'xlsx' && (error as Error | undefined)?.name === 'RecordError');
  const record = from && !isUnread ? recordCells(raw, from, more) : undefined;
  // A cell that was cut to fit would be read back as if it were whole.
  if (!from || !record || record.cells.some((cell) => textOf(cell).length > MAX_CELL)) {
    return { ...blankCells(from, more), cells: [], text: fitted(raw) };
  }
  const cells = record.cells.map((cell, place) => respell(cell, record.fields[place], from.layout.notation, notation));
  return { ...record, cells, text: '' };
}
