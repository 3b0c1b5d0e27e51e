import { isDeepStrictEqual } from 'node:util';
import { refuse } from './job-error.ts';
import { type LogName, RUN_LOGS } from './log.ts';
import { type Matched, matchInputs, unmoved } from './match-inputs.ts';
import { changedOption, contradiction, settled } from './saved-options.ts';
import { shardText, START_OVER, type State } from './state.ts';
import type { Lease, Opening } from './store.ts';

export interface Start {
  lease: Lease;
  state: State;
  files: Matched;
  /** Whether the log of the source belongs to this run. */
  resumesSource: boolean;
  /** Asked once the run is known to have records to take. */
  opening(): Promise<Opening>;
}

/** A run that stopped before its first record has no results to keep, so it binds nobody to its options. */
export function isBinding({ finished, checkpoint, round }: State): boolean {
  return finished || checkpoint.index > 0 || round !== undefined;
}

export function sourceText({ source }: Pick<State, 'source'>): string {
  if (!source) return 'files of records';
  const key = `${source.keyed ? 'with' : 'without'} a key`;
  return { pages: 'pages', list: `a list ${key}`, paths: `a list of files ${key}`, stream: 'a stream' }[source.kind];
}

/** How the source and the options of `now` differ from those of the run that the folder holds, if they do. */
function difference(saved: State, now: State): string | undefined {
  if (saved.round) return 'it has rounds, and the job now has no version';
  if (!isDeepStrictEqual(saved.shard, now.shard))
    return `it is ${shardText(saved.shard)}, and this is ${shardText(now.shard)}`;
  if (!isDeepStrictEqual(saved.source, now.source))
    return `its source was ${sourceText(saved)}, and now is ${sourceText(now)}`;
  const otherwise = contradiction(saved.inputs, now.read);
  return changedOption(saved, now) ?? (otherwise && `it ${otherwise}`);
}

export function refuseDifferent({ store }: Lease, why: string): never {
  refuse(`${store.name} holds a different run: ${why}. ${START_OVER}`);
}

export function refuseDamaged({ store }: Lease, log: LogName): never {
  refuse(`${store.placeOf(log)} is missing or damaged. ${START_OVER}`);
}

export async function goingOn(lease: Lease, state: State): Promise<Opening> {
  if (state.retry)
    refuse(`a retry in ${lease.store.name} has not finished. Run it to its end, then go on with the run.`);
  return lease.resumeRun(state);
}

/** What to go on from. Refuses, but writes nothing. */
export async function startingState(lease: Lease, fresh: State, restart: boolean): Promise<Start> {
  const saved = await lease.store.readState(restart);
  if (saved && !restart && isBinding(saved)) {
    const earlier = saved.inputs.map((input) => settled(input, fresh.read));
    const files = difference(saved, fresh) ?? matchInputs(earlier, fresh.inputs);
    if (typeof files === 'string') refuseDifferent(lease, files);
    await lease.verify(saved);
    const state = { ...saved, read: fresh.read, inputs: files.inputs };
    return { lease, state, files, resumesSource: true, opening: () => goingOn(lease, state) };
  }
  // Behind a slow first record, pages may have been taken and answers paid for.
  const resumesSource =
    saved !== undefined && !restart && isDeepStrictEqual([saved.source, saved.shard], [fresh.source, fresh.shard]);
  const opening = await lease.newRun(fresh, { saved, restart, discarded: resumesSource ? [] : RUN_LOGS });
  return { lease, state: fresh, files: unmoved(fresh.inputs), resumesSource, opening: () => Promise.resolve(opening) };
}
