import { type BigIntStats, existsSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { messageOf } from '@keepgoing/core/internal';
import type { CsvOptions } from '@keepgoing/files';
import { aboutFile, RecordFile, type RecordLayout, withDefaults } from '@keepgoing/files/internal';
import { fingerprintOf } from '../folder/fingerprint.ts';
import { dataPaths, statePath } from '../folder/folder.ts';
import { OUTPUT_FORMATS } from '../folder/output-format.ts';
import { cannotRead, refuse } from '../folder/job-error.ts';
import type { Input } from '../folder/state.ts';

function statOf(path: string): BigIntStats {
  try {
    return statSync(path, { bigint: true });
  } catch (error) {
    cannotRead(path, error);
  }
}

/** For a look ahead. The notices come when the file is read in earnest. */
export function quiet(read: CsvOptions): CsvOptions {
  return { ...read, onNotice: () => undefined };
}

/** Hands back the layout that an earlier sitting saved, so that what the reader would guess today does not count. */
export function openAsSaved(path: string, read: CsvOptions, layout: RecordLayout): RecordFile {
  return new RecordFile(path, layout.format === 'csv' ? { ...read, delimiter: layout.delimiter } : read, layout.format);
}

async function layoutOf(path: string, read: CsvOptions): Promise<RecordLayout> {
  const file = new RecordFile(path, quiet(read));
  const chunks = file.chunks(new AbortController().signal);
  await chunks.next().catch((error: unknown) => refuse(messageOf(error), error));
  await chunks.return();
  return file.layout as RecordLayout;
}

export interface Inspection {
  /** Those of the run that is to be resumed. Their layout is settled. */
  known?: readonly Input[] | undefined;
  /** Ends the inspection early, with a result that is of no use. */
  signal?: AbortSignal | undefined;
  /** Hears what share of the work is done. */
  onProgress?: ((fraction: number) => void) | undefined;
}

/** Looks at every input before the first record, so that a wrong last file is not found in the morning. */
export async function inspectInputs(
  paths: readonly string[],
  read: CsvOptions,
  how: Inspection = {},
): Promise<Input[]> {
  const { signal, onProgress } = how;
  const known = new Map(how.known?.map(({ file, layout }) => [resolve(file), layout]));
  const layouts: RecordLayout[] = [];
  const inputs: Input[] = [];
  const goesOn = async (): Promise<boolean> => {
    const steps = layouts.length + inputs.length;
    onProgress?.(steps / (2 * paths.length));
    // Small files are read without a wait, which would leave no turn for a signal or the bar.
    if (steps % 100 === 99) await nextTurn();
    return !signal?.aborted;
  };
  const seen = new Set<string>();
  for (const path of paths) {
    if (!(await goesOn())) return [];
    if (!statOf(path).isFile()) refuse(`${path} is not a regular file, so a run could not be resumed from it`);
    const real = realpathSync(path);
    if (seen.has(real)) refuse(`${path} is among the inputs twice, which would double its records`);
    seen.add(real);
    layouts.push(known.get(resolve(path)) ?? (await layoutOf(path, read)));
  }
  for (const [i, file] of paths.entries()) {
    if (!(await goesOn())) return [];
    inputs.push({ file, ...(await fingerprintOf(file, Infinity, signal)), layout: layouts[i] as RecordLayout });
  }
  return inputs;
}

/** `columns` types every record as a CSV row, which those of another format need not be. */
export function noticeUnchecked(inputs: readonly Input[], read: CsvOptions): void {
  const { columns, onNotice } = withDefaults(read);
  const other = columns && inputs.find(({ layout }) => layout.format !== 'csv');
  if (!other) return;
  const what = 'its records come as they are, and may lack a column or hold other values than text';
  onNotice(aboutFile(other.file, `columns applies only to CSV, so ${what}`));
}

/** Refuses an input that a run in `out` would overwrite, under whatever name it is given. */
export function checkOutside(paths: readonly string[], out: string): void {
  const identity = ({ dev, ino }: BigIntStats): string => `${dev}:${ino}`;
  const written = [statePath(out), ...OUTPUT_FORMATS.flatMap((format) => dataPaths(out, format))];
  const taken = written.filter((path) => existsSync(path)).map((path) => identity(statOf(path)));
  const input = paths.find((path) => taken.includes(identity(statOf(path))));
  if (input) refuse(`the input ${input} is one of the files of a run in ${out}. Use another folder.`);
}
