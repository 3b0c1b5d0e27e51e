import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { answersPath, dataPaths, listPath, outputPath, pagesPath, rejectsPath, statePath } from './folder.ts';
import { checkCommitted } from './growing-file.ts';
import { refuse } from './job-error.ts';
import { type Matched, matchInputs } from './match-inputs.ts';
import { changedOption, contradiction, settled } from './saved-options.ts';
import { isAtRest, readState, START_OVER, type State } from './state.ts';

export interface Start {
  state: State;
  files: Matched;
  /** Whether the journal of the source belongs to this run. */
  resumesSource: boolean;
  /** The files of an earlier run, which must go first. */
  stale: string[];
}

/** A run that stopped before its first record has no results to keep, so it binds nobody to its options. */
export function isBinding({ finished, checkpoint }: State): boolean {
  return finished || checkpoint.index > 0;
}

function sourceText({ source }: State): string {
  if (!source) return 'files of records';
  const text = { pages: 'pages', list: 'a list', paths: 'a list of files' }[source.kind];
  return source.kind === 'pages' ? text : `${text} ${source.keyed ? 'with' : 'without'} a key`;
}

/** How the source and the options of `now` differ from those of the run that the folder holds, if they do. */
function difference(saved: State, now: State): string | undefined {
  if (!isDeepStrictEqual(saved.source, now.source))
    return `its source was ${sourceText(saved)}, and now is ${sourceText(now)}`;
  const otherwise = contradiction(saved.inputs, now.read);
  return changedOption(saved, now) ?? (otherwise && `it ${otherwise}`);
}

async function resuming(out: string, saved: State, fresh: State): Promise<Start> {
  const { read } = fresh;
  const earlier = saved.inputs.map((input) => settled(input, read));
  const matched = difference(saved, fresh) ?? matchInputs(earlier, fresh.inputs);
  if (typeof matched === 'string') refuse(`${out} holds a different run: ${matched}. ${START_OVER}`);
  await checkCommitted(outputPath(out, saved.outputFormat), saved.checkpoint.output, START_OVER);
  if (!isAtRest(saved)) await checkCommitted(rejectsPath(out), saved.checkpoint.rejects, START_OVER);
  return { state: { ...saved, read, inputs: matched.inputs }, files: matched, resumesSource: true, stale: [] };
}

/** What to go on from. Refuses, but writes nothing. */
export async function startingState(out: string, fresh: State, restart: boolean): Promise<Start> {
  const saved = await readState(out, restart);
  if (saved && !restart && isBinding(saved)) return resuming(out, saved, fresh);
  const wanted = dataPaths(out, fresh.outputFormat);
  const ours = saved ? dataPaths(out, saved.outputFormat) : restart && existsSync(statePath(out)) ? wanted : [];
  const foreign = wanted.find((path) => !ours.includes(path) && existsSync(path));
  if (foreign) refuse(`${foreign} is in the way: no run in ${out} wrote it. Move it, or use another folder.`);
  // Behind a slow first record, pages may have been taken and answers paid for.
  const resumesSource = saved !== undefined && !restart && isDeepStrictEqual(saved.source, fresh.source);
  const journals = resumesSource ? [pagesPath(out), listPath(out), answersPath(out)] : [];
  // Files of the same names are cut back when they are opened. So at every moment run.json accounts for them.
  const kept = [outputPath(out, fresh.outputFormat), rejectsPath(out), ...journals];
  const stale = ours.filter((path) => !kept.includes(path));
  const files = { inputs: fresh.inputs, paths: fresh.inputs.map(({ file }) => file), earlier: 0 };
  return { state: fresh, files, resumesSource, stale };
}
