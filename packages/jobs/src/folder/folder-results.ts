import { rmSync } from 'node:fs';
import { EMPTY } from '../store/fingerprint.ts';
import type { Log } from '../store/log.ts';
import type { State, Written } from '../store/state.ts';
import type { Results } from '../store/store.ts';
import { type Fence, isHeldOpen, pathOf, writeState } from './folder.ts';
import { GrowingFile } from './growing-file.ts';

/** The files of a pass. They are written as records come, and a commit flushes them before run.json counts them. */
export async function folderResults(out: string, from: State, fence: Fence, logs: Log[]): Promise<Results> {
  await writeState(out, from, fence);
  const { output, rejects, outcomes } = (from.retry ?? from).checkpoint;
  /** That of the outcomes is there only once it has a line. */
  const files: Partial<Record<keyof Written, GrowingFile>> = {};
  const close = (): void => Object.values(files).forEach((file) => file.close());
  try {
    files.output = new GrowingFile(pathOf(out, from.outputFormat), output, fence);
    files.rejects = new GrowingFile(pathOf(out, from.retry ? 'nextRejects' : 'rejects'), rejects, fence);
    if (outcomes) files.outcomes = new GrowingFile(pathOf(out, 'outcomes'), outcomes, fence);
    else rmSync(pathOf(out, 'outcomes'), { force: true });
  } catch (error) {
    close();
    throw error;
  }
  const { output: outputFile, rejects: rejectsFile } = files;
  return {
    takesKeys: false,
    backlog: () => 0,
    add(records) {
      const texts = { output: '', rejects: '', outcomes: '' };
      for (const { part, text } of records) texts[part] += text;
      for (const [part, text] of Object.entries(texts) as [keyof Written, string][]) {
        if (text === '') continue;
        const file = (files[part] ??= new GrowingFile(pathOf(out, 'outcomes'), EMPTY, fence));
        // A run whose folder was moved or taken over is to hear that first.
        fence();
        file.checkWhole();
        file.append(text);
      }
    },
    written: () => ({ output: outputFile.written, rejects: rejectsFile.written, outcomes: files.outcomes?.written }),
    async commit(state, last) {
      for (const each of [...logs, ...Object.values(files)]) await each.flush();
      for (const file of Object.values(files)) file.checkWhole();
      try {
        await writeState(out, state, fence);
        return true;
      } catch (error) {
        // The checkpoint before stays true, and the next one tries again.
        if (last || !isHeldOpen((error as Error).cause)) throw error;
        return false;
      }
    },
    close,
  };
}
