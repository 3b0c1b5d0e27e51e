import { arrayBuffer } from 'node:stream/consumers';
import { wrongArgument } from '@keepgoing/core/internal';
import type { Failure } from '@keepgoing/streams';
import { isZip, tellsPacking } from './bytes/magic-bytes.ts';
import { peek } from './bytes/peek.ts';
import { pieces } from './bytes/pieces.ts';
import { toSource } from './bytes/source.ts';
import { isWorkbook, openZip } from './bytes/zip.ts';
import { withDefaults } from './options.ts';
import { provenances, Reading } from './reading/reading.ts';
import type { RecordLayout } from './reading/record-layout.ts';
import type { AnyOptions } from './reading/settings.ts';
import type { Edits } from './rejects/read-edits.ts';
import type { Rejected } from './rejects/record-cells.ts';
import type { StoredOutcome } from './rejects/write-records.ts';
import type { WorkbookBytes } from './writing/workbook-bytes.ts';

const NOT_XLSX = 'this is no xlsx workbook; save the rejects as xlsx without a password, not as xls, ods or CSV';

/**
 * The bytes of a workbook with a row for each record that failed: its cells, its place and what is wrong with it.
 * Once it is mended, `readRecords` reads it with the options of the first run.
 * @example
 * const { failures } = await readRecords('orders.csv', { fields: { amount: 'number' } }).drain();
 * await writeFile('rejects.xlsx', await rejectsToXlsx(failures));
 */
export async function rejectsToXlsx(failures: Iterable<Failure>): Promise<Uint8Array> {
  const expected = "the failures of a reader's pipeline, each with a location and raw text";
  if (!(Symbol.iterator in Object(failures))) wrongArgument('failures', expected, failures);
  const rejects = Array.from(failures, (failure: Partial<Failure> | undefined) => {
    const { location, raw, index = 0, error, stage } = failure ?? {};
    if (!location || raw === undefined) wrongArgument('failures', expected, failure);
    return { ...location, index, raw, error, stage, from: provenances.get(location) };
  });
  const { writeRejects } = await import('./rejects/write-records.ts');
  return new Uint8Array(await arrayBuffer(writeRejects(() => [rejects])));
}

/** A line of a job's rejects, with the layout of its file. */
export interface StoredReject extends Omit<Rejected, 'from'> {
  layout: RecordLayout;
}

function revived(rejects: Iterable<StoredReject>, options: AnyOptions): Rejected[] {
  const settings = withDefaults(options);
  return Array.from(rejects, ({ layout, ...reject }) => ({ ...reject, from: { layout, settings } }));
}

/** Rows for a workbook. They are asked for twice, since its columns must be known first. */
type Batches<T> = () => AsyncIterable<readonly T[]>;

/**
 * Like `rejectsToXlsx`, as a stream, for the rejects of files that were read with `options`. Those of one record must be
 * in one batch. Too many rows or columns are a `RangeError` before the first byte.
 */
export async function* rejectsWorkbook(rejects: Batches<StoredReject>, options: AnyOptions): WorkbookBytes {
  const { writeRejects } = await import('./rejects/write-records.ts');
  yield* writeRejects(async function* () {
    for await (const batch of rejects()) yield revived(batch, options);
  });
}

/** Like `rejectsWorkbook`, with every record and its status. It is for reading: a retry does not take it. */
export async function* recordsWorkbook(records: Batches<StoredOutcome>, options: AnyOptions): WorkbookBytes {
  const { writeRecords } = await import('./rejects/write-records.ts');
  yield* writeRecords(records, withDefaults(options));
}

/** The new texts of `rejects`, from the edited workbook at `path`. It throws, naming the line, rather than lose an edit. */
export async function readRejectEdits(
  path: string,
  rejects: Iterable<StoredReject>,
  options: AnyOptions,
): Promise<Edits> {
  const { readEdits } = await import('./rejects/read-edits.ts');
  const source = toSource(path);
  const reading = new Reading(source.file, withDefaults(options), new AbortController().signal);
  try {
    const { head, bytes } = await peek(reading.closing(pieces(reading, source)), tellsPacking);
    const zip = isZip(head) && (await openZip(reading, bytes, true));
    if (!zip || !isWorkbook(zip)) throw reading.error(NOT_XLSX);
    return await readEdits(reading, zip, revived(rejects, options));
  } finally {
    await reading.close();
  }
}
