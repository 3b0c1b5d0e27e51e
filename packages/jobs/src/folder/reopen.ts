import { appendFileSync, closeSync, existsSync, openSync, readSync } from 'node:fs';
import { EMPTY, extend, fingerprintOf } from './fingerprint.ts';
import { outputPath, rejectsPath } from './folder.ts';
import { checkNotGrown } from './growing-file.ts';
import { cannotWrite, refuse } from './job-error.ts';
import type { State } from './state.ts';

function bytesAt(path: string, position: number, length: number): Buffer {
  const fd = openSync(path, 'r');
  const bytes = Buffer.alloc(length);
  try {
    return bytes.subarray(0, readSync(fd, bytes, 0, length, position));
  } finally {
    closeSync(fd);
  }
}

/**
 * The state with which a run that was at rest takes more records. Their rejects follow those that are there, however
 * these were edited. Refuses, but writes nothing before `begin`.
 */
export async function reopen(out: string, state: State): Promise<{ state: State; begin: () => void }> {
  if (state.retry) refuse(`a retry in ${out} has not finished. Run it to its end, then go on with the run.`);
  checkNotGrown(outputPath(out, state.outputFormat), state.checkpoint.output);
  const path = rejectsPath(out);
  const found = existsSync(path) ? await fingerprintOf(path) : EMPTY;
  if (found.bytes > 0 && bytesAt(path, 0, 4).includes(0)) refuse(`${path} is no longer UTF-8. Save it as that first.`);
  const ending = Buffer.from(found.bytes > 0 && bytesAt(path, found.bytes - 1, 1)[0] !== 10 ? '\n' : '');
  const checkpoint = { ...state.checkpoint, rejects: extend(found, ending) };
  return {
    state: { ...state, finished: false, paused: undefined, checkpoint },
    begin() {
      try {
        appendFileSync(path, ending, { flush: true });
      } catch (error) {
        cannotWrite(path, error);
      }
    },
  };
}
