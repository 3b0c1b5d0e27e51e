import { open, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { OutputFormat } from './output-format.ts';
import { cannotWrite, codeOf } from './job-error.ts';

export const statePath = (out: string): string => join(out, 'run.json');
export const outputPath = (out: string, format: OutputFormat): string => join(out, `output.${format}`);
export const rejectsPath = (out: string): string => join(out, 'rejects.jsonl');
/** Where a retry gathers the records that fail again. At its end this replaces the rejects. */
export const nextRejectsPath = (out: string): string => join(out, 'rejects.jsonl.next');

export const pagesPath = (out: string): string => join(out, 'pages.journal');
export const listPath = (out: string): string => join(out, 'list.journal');
export const answersPath = (out: string): string => join(out, 'answers.journal');

/** The files that a run or a retry may write, besides its state. */
export function dataPaths(out: string, format: OutputFormat): string[] {
  return [
    outputPath(out, format),
    ...[rejectsPath, nextRejectsPath, pagesPath, listPath, answersPath].map((of) => of(out)),
  ];
}

/** Makes the folder's list of names last through a power cut, where the system can: Windows and some mounts cannot. */
export async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** Whether a rename failed as it does on Windows while a viewer, a virus scanner or `report` has the file open. */
export function isHeldOpen(error: unknown): boolean {
  const { syscall } = (error ?? {}) as { syscall?: unknown };
  return syscall === 'rename' && ['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error) ?? '');
}

/** The waits double up to this, which makes five seconds in all. */
const LONGEST_WAIT = 2560;

/** Puts a flushed file in the place of another, in one step. */
export async function replaceFile(from: string, to: string): Promise<void> {
  for (let wait = 10; ; wait *= 2) {
    try {
      await rename(from, to);
      break;
    } catch (error) {
      if (!isHeldOpen(error) || wait > LONGEST_WAIT) cannotWrite(to, error);
      await sleep(wait);
    }
  }
  await flushFolder(dirname(to));
}
