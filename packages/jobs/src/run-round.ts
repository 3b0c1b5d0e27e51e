import { keyFunction } from './definition/job.ts';
import { keyIn } from './input/stored-records.ts';
import { runPass } from './pass/pass.ts';
import { prepareRun, type RunPlan } from './prepare-run.ts';
import { forgetMended } from './retry-steps.ts';
import { beginRound, type Begun, sinceOf } from './rounds/begin-round.ts';
import { sortOut } from './rounds/open-rejects.ts';
import { remove } from './rounds/removals.ts';
import { type RoundSource, roundSource } from './rounds/round-source.ts';
import { refuse } from './store/job-error.ts';
import type { RoundState, State } from './store/state.ts';
import type { Lease, Opening } from './store/store.ts';

/** Runs passes until the source has ended. */
async function runPasses(plan: RunPlan, lease: Lease, opening: Opening, source: RoundSource): Promise<RoundState> {
  for (;;) {
    const { state, overBudget } = await runPass({ ...plan, limit: undefined }, lease, opening, source);
    if (overBudget) throw overBudget;
    if (source.end) return state as RoundState;
    opening = await lease.resumeRun(state);
  }
}

/** Brings the round to rest: finished, or at its limit. */
async function runToRest(plan: RunPlan, lease: Lease, begun: Begun, source: RoundSource): Promise<State> {
  const { job, store, observer } = plan;
  const { versions } = begun;
  const reached = await runPasses(plan, lease, begun, source);
  const finished = source.end === 'finished';
  const summary = { ...reached.summary };
  if (finished && job.removed) {
    const signal = AbortSignal.any([lease.lost, plan.signal ?? lease.lost]);
    summary.removals = await remove({ ...plan, signal }, begun, source.sieve);
  }
  const sorted = await sortOut(store, { ...reached, summary }, versions);
  const index = Math.max(reached.checkpoint.index, finished ? versions.next : 0);
  const state: State = {
    ...sorted.state,
    finished,
    paused: !finished || undefined,
    checkpoint: { ...reached.checkpoint, index },
  };
  await lease.dropRejects(sorted.dropped, state);
  observer?.saved?.(store, state);
  if (finished) await versions.compact();
  await forgetMended(lease, state);
  return state;
}

/** Finishes the unfinished round of a job with a `version`, or else runs a new one. */
export async function runRound(plan: RunPlan, lease: Lease, isCursorRefused = false): Promise<State> {
  const { job, store, restart, outputFormat } = plan;
  const saved = await store.readState(restart);
  const prepared = await prepareRun(plan, sinceOf(restart ? undefined : saved));
  const reading = prepared.reading();
  let source: RoundSource | undefined;
  try {
    const key = keyIn(prepared.saved.source, keyFunction(job));
    if (!key) refuse('a job with a version needs a key, by which it knows a record again');
    const begun = await beginRound(plan, lease, { ...prepared.saved, outputFormat }, saved, isCursorRefused);
    source = roundSource(plan, begun, reading, key);
    return await runToRest(plan, lease, begun, source);
  } catch (error) {
    if (!reading.isCursorRefused) throw error;
  } finally {
    source?.close();
    prepared.close?.();
  }
  return runRound(plan, lease, true);
}
