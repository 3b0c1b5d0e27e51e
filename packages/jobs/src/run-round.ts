import { keyFunction } from './definition/job.ts';
import { keyIn } from './input/records.ts';
import { runPass } from './pass/pass.ts';
import { prepareRun, type RunPlan } from './prepare-run.ts';
import { forgetMended } from './rejects/reject-lines.ts';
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
async function runToRest(plan: RunPlan, round: Begun, source: RoundSource): Promise<State> {
  const { job, lease, versions } = round;
  const reached = await runPasses(plan, lease, round, source);
  const finished = source.end === 'finished';
  const [summary, checkpoint] = [{ ...reached.summary }, { ...reached.checkpoint }];
  if (finished && job.removed) summary.removals = await remove(round, source.sieve);
  if (finished) checkpoint.index = Math.max(checkpoint.index, versions.next);
  const atRest = { ...reached, finished, paused: !finished || undefined, checkpoint, summary };
  const state = await sortOut(lease, atRest, versions);
  plan.observer?.saved?.(lease.store, state);
  if (finished) await versions.compact();
  await forgetMended(lease, state);
  return state;
}

async function attempt(plan: RunPlan, lease: Lease, isCursorRefused: boolean): Promise<State> {
  const { job, store, restart, outputFormat } = plan;
  const saved = await store.readState(restart);
  const prepared = await prepareRun(plan, sinceOf(restart ? undefined : saved));
  const reading = prepared.reading();
  try {
    const terms = { ...prepared.saved, outputFormat };
    const key = keyIn(terms.source, keyFunction(job));
    if (!key) refuse('a job with a version needs a key, by which it knows a record again');
    const round = await beginRound({ ...plan, lease, key, isCursorRefused }, terms, saved);
    const source = roundSource(round, reading);
    return await runToRest(plan, round, source).finally(source.close);
  } catch (error) {
    if (!reading.isCursorRefused) throw error;
  } finally {
    prepared.close?.();
  }
  return attempt(plan, lease, true);
}

/** Finishes the unfinished round of a job with a `version`, or else runs a new one. */
export function runRound(plan: RunPlan): Promise<State> {
  if (plan.shard) refuse('a job with a version cannot run in shards');
  return plan.store.withLease((lease) => attempt(plan, lease, false));
}
