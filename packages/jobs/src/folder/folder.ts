import { mkdir, open, readFile, rename } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { cannotRead, cannotWrite, codeOf, refuser } from '../store/job-error.ts';
import { type LogName, RUN_LOGS } from '../store/log.ts';
import { stateFrom, stateText } from '../store/state-text.ts';
import type { OutputFormat, State } from '../store/state.ts';

const NAMES = {
  state: 'run.json',
  jsonl: 'output.jsonl',
  csv: 'output.csv',
  rejects: 'rejects.jsonl',
  /** Where a retry gathers the records that fail again. At its end this replaces the rejects. */
  nextRejects: 'rejects.jsonl.next',
  outcomes: 'outcomes.index',
};

/** The output goes by its format. */
export function pathOf(out: string, file: keyof typeof NAMES | LogName): string {
  return join(out, file in NAMES ? NAMES[file as keyof typeof NAMES] : `${file}.journal`);
}

/** The files of one run and its retries, besides its state. */
export function dataPaths(out: string, format: OutputFormat): string[] {
  return ([format, 'rejects', 'nextRejects', 'outcomes', ...RUN_LOGS] as const).map((file) => pathOf(out, file));
}

/** The mode of a file that may hold a cursor. A token in that cannot be masked, since it must be resumed from. */
export const OWNER_ONLY = 0o600;

/** Throws unless the folder may still be written. It is called before every write. */
export type Fence = () => void;

/** Makes the folder's list of names last through a power cut, where the system can: Windows and some mounts cannot. */
export async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}

/** A new folder is only a name in its parent, which a power cut would take with every checkpoint in it. */
export async function makeFolder(out: string): Promise<void> {
  const first = await mkdir(resolve(out), { recursive: true }).catch(refuser(`cannot make the folder ${out}: `));
  if (first === undefined) return;
  for (let made = resolve(out); made.length >= first.length; made = dirname(made)) await flushFolder(dirname(made));
}

/** Whether a rename failed as it does on Windows while a viewer, a virus scanner or `report` has the file open. */
export function isHeldOpen(error: unknown): boolean {
  const { syscall } = (error ?? {}) as { syscall?: unknown };
  return syscall === 'rename' && ['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error) ?? '');
}

/** The waits double up to this, which makes five seconds in all. */
const LONGEST_WAIT = 2560;

/** Puts a flushed file in the place of another, in one step. */
export async function replaceFile(from: string, to: string, fence: Fence): Promise<void> {
  for (let wait = 10; ; wait *= 2) {
    fence();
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

export async function readState(out: string, mayDiscard?: boolean): Promise<State | undefined> {
  const path = pathOf(out, 'state');
  const text = await readFile(path, 'utf8').catch((error: unknown) =>
    ['ENOENT', 'ENOTDIR'].includes(codeOf(error) ?? '') ? undefined : cannotRead(path, error),
  );
  return text === undefined ? undefined : stateFrom(path, text, mayDiscard);
}

/** Replaces run.json in one step. Whatever `state` counts must be on the disk already. */
export async function writeState(out: string, state: State, fence: Fence): Promise<void> {
  const path = pathOf(out, 'state');
  const hasCursor = state.round && state.source?.kind === 'pages';
  try {
    fence();
    const file = await open(`${path}.next`, 'w', hasCursor ? OWNER_ONLY : undefined);
    try {
      fence();
      await file.writeFile(stateText(state));
      await file.datasync();
    } finally {
      await file.close();
    }
  } catch (error) {
    cannotWrite(path, error);
  }
  await replaceFile(`${path}.next`, path, fence);
}
