import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { describe } from '@keepgoing/core/internal';
import { isSame } from './fingerprint.ts';
import { dataPaths, outputPath, rejectsPath, statePath } from './folder.ts';
import { checkCommitted } from './growing-file.ts';
import { refuse } from './job-error.ts';
import { readState, START_OVER, type State } from './state.ts';

/** How `now` differs from the run that the folder holds, if it does. */
function difference(saved: State, now: State): string | undefined {
  const names = (state: State): string => state.inputs.map(({ file }) => file).join(', ');
  if (saved.inputs.length !== now.inputs.length) return `its inputs were ${names(saved)}, not ${names(now)}`;
  for (const [i, input] of now.inputs.entries()) {
    const before = saved.inputs[i] ?? input;
    if (isSame(before, input)) continue;
    return before.file === input.file ? `${input.file} has changed since` : `it read ${before.file}, not ${input.file}`;
  }
  const [was, is] = [saved, now].map(({ read, outputFormat }): Record<string, unknown> => ({ ...read, outputFormat }));
  const key = Object.keys({ ...was, ...is }).find((key) => !isDeepStrictEqual(was?.[key], is?.[key]));
  const show = (value: unknown): string => (value === undefined ? 'not set' : describe(value));
  if (key) return `its option ${key} was ${show(was?.[key])}, and now is ${show(is?.[key])}`;
  const other = now.inputs.find(({ layout }, i) => !isDeepStrictEqual(layout, saved.inputs[i]?.layout));
  return other && `it read ${other.file} in another format or layout`;
}

/** The state to go on from, and the files of an earlier run that must go first. Refuses, but writes nothing. */
export async function startingState(out: string, fresh: State, restart: boolean): Promise<[State, string[]]> {
  const saved = await readState(out, restart);
  // A run that stopped before its first record has nothing to keep, so it binds nobody to its options.
  if (saved && !restart && (saved.finished || saved.checkpoint.index > 0)) {
    const change = difference(saved, fresh);
    if (change) refuse(`${out} holds a different run: ${change}. ${START_OVER}`);
    await checkCommitted(outputPath(out, saved.outputFormat), saved.checkpoint.output, START_OVER);
    // The rejects of a finished run are the user's to edit.
    if (!saved.finished) await checkCommitted(rejectsPath(out), saved.checkpoint.rejects, START_OVER);
    return [saved, []];
  }
  const wanted = dataPaths(out, fresh.outputFormat);
  const ours = saved ? dataPaths(out, saved.outputFormat) : restart && existsSync(statePath(out)) ? wanted : [];
  const foreign = wanted.find((path) => !ours.includes(path) && existsSync(path));
  if (foreign) refuse(`${foreign} is in the way: no run in ${out} wrote it. Move it, or use another folder.`);
  return [fresh, ours];
}
