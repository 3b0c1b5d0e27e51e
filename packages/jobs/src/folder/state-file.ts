import { open, readFile } from 'node:fs/promises';
import { cannotRead, cannotWrite, codeOf } from '../store/job-error.ts';
import { stateFrom, stateText } from '../store/state-text.ts';
import type { State } from '../store/state.ts';
import { type Fence, OWNER_ONLY, pathOf, replaceFile } from './folder.ts';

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
