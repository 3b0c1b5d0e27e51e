import { type BigIntStats, existsSync, realpathSync, statSync } from 'node:fs';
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
export function quietly(path: string, read: CsvOptions): RecordFile {
  return new RecordFile(path, { ...read, onNotice: () => undefined });
}

async function layoutOf(path: string, read: CsvOptions): Promise<RecordLayout> {
  const file = quietly(path, read);
  const chunks = file.chunks(new AbortController().signal);
  await chunks.next().catch((error: unknown) => refuse(messageOf(error), error));
  await chunks.return();
  return file.layout as RecordLayout;
}

/** Looks at every input before the first record, so that a wrong last file is not found in the morning. */
export async function inspectInputs(paths: readonly string[], read: CsvOptions): Promise<Input[]> {
  const layouts: RecordLayout[] = [];
  const seen = new Set<string>();
  for (const path of paths) {
    const stats = statOf(path);
    if (stats.isDirectory()) refuse(`${path} is a folder; name the files in it`);
    if (!stats.isFile()) refuse(`${path} is not a regular file, so a run could not be resumed from it`);
    const real = realpathSync(path);
    if (seen.has(real)) refuse(`${path} is among the inputs twice, which would double its records`);
    seen.add(real);
    layouts.push(await layoutOf(path, read));
  }
  const inputs: Input[] = [];
  for (const [i, file] of paths.entries()) {
    inputs.push({ file, ...(await fingerprintOf(file)), layout: layouts[i] as RecordLayout });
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
