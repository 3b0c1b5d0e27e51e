import { open, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { OutputFormat } from './output-format.ts';
import { cannotWrite } from './job-error.ts';

export const statePath = (out: string): string => join(out, 'run.json');
export const outputPath = (out: string, format: OutputFormat): string => join(out, `output.${format}`);
export const rejectsPath = (out: string): string => join(out, 'rejects.jsonl');
/** Where a retry gathers the records that fail again. At its end this replaces the rejects. */
export const nextRejectsPath = (out: string): string => join(out, 'rejects.jsonl.next');

/** The files that a run or a retry may write, besides its state. */
export function dataPaths(out: string, format: OutputFormat): string[] {
  return [outputPath(out, format), rejectsPath(out), nextRejectsPath(out)];
}

/** Makes the folder's list of names last through a power cut, where the system can: Windows and some mounts cannot. */
export async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** Puts a flushed file in the place of another, in one step. */
export async function replaceFile(from: string, to: string): Promise<void> {
  await rename(from, to).catch((error: unknown) => cannotWrite(to, error));
  await flushFolder(dirname(to));
}
