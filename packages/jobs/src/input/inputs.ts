import { type BigIntStats, existsSync, realpathSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { aboutFile, type AnyOptions, RecordFile, type RecordLayout, withDefaults } from '@keepgoing/files/internal';
import { fingerprintOf } from '../folder/blocks.ts';
import { dataPaths, pathOf } from '../folder/folder.ts';
import { isSame } from '../store/fingerprint.ts';
import { reading, refuse, refuser } from '../store/job-error.ts';
import { type Input, OUTPUT_FORMATS } from '../store/state.ts';
import { throwIfAborted } from './record-source.ts';

function statOf(path: string): BigIntStats {
  return reading(path, () => statSync(path, { bigint: true }));
}

/** For a look ahead. The notices come when the file is read in earnest. */
export function quiet(read: AnyOptions): AnyOptions {
  return { ...read, onNotice: () => undefined };
}

/** What the reader decides about the file today. */
export async function layoutOf(path: string, read: AnyOptions): Promise<RecordLayout> {
  const file = new RecordFile(path, quiet(read));
  const chunks = file.chunks(new AbortController().signal);
  await chunks.next().catch(refuser());
  await chunks.return();
  return file.layout as RecordLayout;
}

/** Makes the search for the layout that a run saved for a file, where it was or in another folder. */
function savedLayouts(known: Input[], paths: string[]): (path: string) => Promise<RecordLayout | undefined> {
  const byPath = new Map(known.map((input) => [resolve(input.file), input]));
  const given = new Set(paths.map((path) => resolve(path)));
  const nameOf = (path: string, bytes: number | bigint): string => `${bytes} ${basename(path)}`;
  const gone = known.filter(({ file }) => !given.has(resolve(file)));
  const moved = new Map(gone.map((input) => [nameOf(input.file, input.bytes), input]));
  return async (path) => {
    const unmoved = byPath.get(resolve(path));
    if (unmoved || moved.size === 0) return unmoved?.layout;
    const input = moved.get(nameOf(path, statOf(path).size));
    return input && isSame(input, await fingerprintOf(path)) ? input.layout : undefined;
  };
}

export interface Inspection {
  /** Those of the run that is to be resumed. Their layout is settled. */
  known?: Input[];
  signal?: AbortSignal | undefined;
  /** Is shown what share of the work is done. What it gives is called at the end. */
  inspecting?: ((files: number, fraction: () => number) => () => void) | undefined;
}

/** Looks at every input before the first record, so that a wrong last file is not found in the morning. */
export async function inspectInputs(paths: string[], read: AnyOptions, how: Inspection = {}): Promise<Input[]> {
  const { known = [], signal } = how;
  const savedLayoutOf = savedLayouts(known, paths);
  const seen = new Set<string>();
  const layouts: RecordLayout[] = [];
  const inputs: Input[] = [];
  let steps = 0;
  const step = async (): Promise<void> => {
    // Small files are read without a wait, which would leave no turn for a signal or the bar.
    if (++steps % 100 === 0) await nextTurn();
    await throwIfAborted(signal);
  };
  const end = how.inspecting?.(paths.length, () => steps / (2 * paths.length));
  try {
    await throwIfAborted(signal);
    for (const path of paths) {
      if (!statOf(path).isFile()) refuse(`${path} is not a regular file, so a run could not be resumed from it`);
      const real = realpathSync(path);
      if (seen.has(real)) refuse(`${path} is among the inputs twice, which would double its records`);
      seen.add(real);
      layouts.push((await savedLayoutOf(path)) ?? (await layoutOf(path, read)));
      await step();
    }
    for (const [i, file] of paths.entries()) {
      inputs.push({ file, ...(await fingerprintOf(file, Infinity, signal)), layout: layouts[i] as RecordLayout });
      await step();
    }
    return inputs;
  } finally {
    end?.();
  }
}

/** `columns` types every record as a row of a table, which those of another format need not be. */
export function noticeUnchecked(inputs: readonly Input[], read: AnyOptions): void {
  const other = read.columns && inputs.find(({ layout }) => !('header' in layout));
  if (!other) return;
  const what = 'its records come as they are, and may lack a column or hold other values than text';
  const message = `columns applies only to CSV and workbooks, so ${what}; fields applies to JSON too`;
  withDefaults(read).onNotice(aboutFile(other.file, message));
}

/** Refuses an input that a run in `out` would overwrite, under whatever name it is given. */
export function checkOutside(paths: readonly string[], out: string): void {
  const identity = ({ dev, ino }: BigIntStats): string => `${dev}:${ino}`;
  const written = [pathOf(out, 'state'), ...OUTPUT_FORMATS.flatMap((format) => dataPaths(out, format))];
  const taken = written.filter((path) => existsSync(path)).map((path) => identity(statOf(path)));
  const input = paths.find((path) => taken.includes(identity(statOf(path))));
  if (input) refuse(`the input ${input} is one of the files of a run in ${out}. Use another folder.`);
}
