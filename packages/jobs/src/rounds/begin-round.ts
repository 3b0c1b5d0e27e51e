// Which round a run is to work on.
import { isDeepStrictEqual } from 'node:util';
import type { Job } from '../definition/job.ts';
import type { KeyFunction } from '../input/records.ts';
import { refuse } from '../store/job-error.ts';
import { RUN_LOGS } from '../store/log.ts';
import { goingOn, isBinding, refuseDifferent, sourceText } from '../store/starting-state.ts';
import { markOf, newPass, type PastRound, type RoundState, type State } from '../store/state.ts';
import type { Lease, Opening } from '../store/store.ts';
import { type HasRejected, markRejects } from './open-rejects.ts';
import { GONE, Versions } from './versions.ts';

/** What a round needs of the call of `runJob`. */
export interface RoundPlan {
  job: Job;
  lease: Lease;
  key: KeyFunction;
  isCursorRefused: boolean;
  restart: boolean;
  limit?: number | undefined;
  allowRemovals?: boolean | undefined;
  signal?: AbortSignal | undefined;
  notice: (message: string) => void;
}

export interface Begun extends RoundPlan, Opening {
  state: RoundState;
  versions: Versions;
  hasRejected?: HasRejected;
}

/** What a round reads, and how it writes. */
type Terms = Pick<State, 'source' | 'inputs' | 'read' | 'outputFormat'>;

const SHOWN = 10;

/** The last ten rounds, the latest last. */
export function roundsOf({ round, summary, finished }: State): PastRound[] {
  if (!round) return [];
  const latest: PastRound & { groups?: unknown } = { number: round.number, began: round.began, finished, ...summary };
  delete latest.groups;
  return [...round.earlier, latest].slice(-SHOWN);
}

/** The greatest watermark of the finished rounds, as stored text. */
export function sinceOf(state: State | undefined): string | undefined {
  return state?.finished ? markOf(state).watermark : state?.round?.since;
}

/** Refuses a state that cannot have another round on these terms. */
function checkTerms(lease: Lease, saved: State, terms: Terms): void {
  if (!saved.round) refuseDifferent(lease, 'it began without a version');
  if (saved.source?.kind !== terms.source?.kind)
    refuseDifferent(lease, `its source was ${sourceText(saved)}, and now is ${sourceText(terms)}`);
  if (saved.outputFormat !== terms.outputFormat) refuseDifferent(lease, `its output format was ${saved.outputFormat}`);
}

/** Whether the unfinished round of `saved` reads what it would read now. */
function isSameInput(saved: State, now: Terms): boolean {
  const plain = ({ inputs, read }: Terms): unknown =>
    JSON.parse(JSON.stringify([read, inputs.map((input) => ({ ...input, records: undefined }))]));
  return isDeepStrictEqual(plain(saved), plain(now));
}

/** The state at the beginning of the round after that of `before`, which may be unfinished, and is then given up. */
function nextRound(before: State | undefined, terms: Terms, keys: number): RoundState {
  const { checkpoint = newPass().checkpoint, round, inputs = [] } = before ?? {};
  const layouts = { ...round?.layouts };
  for (const { file, layout } of inputs) layouts[`${String(round?.number)} ${file}`] = layout;
  return {
    ...terms,
    ...newPass(),
    checkpoint: { ...checkpoint, mark: undefined, outcomes: undefined },
    round: {
      number: (round?.number ?? 0) + 1,
      began: new Date().toISOString(),
      first: checkpoint.index,
      keys,
      since: sinceOf(before),
      layouts,
      earlier: before ? roundsOf(before).slice(1 - SHOWN) : [],
    },
  };
}

/** The round of `saved` if it is unfinished and can go on, and else the next. Writes nothing. */
export async function beginRound(plan: RoundPlan, terms: Terms, saved: State | undefined): Promise<Begun> {
  const { lease, restart, isCursorRefused, notice } = plan;
  if (!saved || restart || !isBinding(saved)) {
    const state = nextRound(undefined, terms, 0);
    const opening = await lease.newRun(state, { saved, restart, discarded: RUN_LOGS });
    return { ...plan, ...opening, state, versions: new Versions(lease.logs.versions, 0) };
  }
  checkTerms(lease, saved, terms);
  await lease.verify(saved);
  const { finished, paused, retry, checkpoint, round, summary } = saved as RoundState;
  const versions = await new Versions(lease.logs.versions, checkpoint.index, Math.max(round.keys, summary.read)).load();
  const keys = versions.countWithout(GONE);
  if (keys === 0 && summary.succeeded + (summary.unchanged ?? 0) > 0)
    refuse(`${lease.store.placeOf('versions')} is missing or damaged. Restore it, or start over with run --restart.`);
  const hasChanged = !finished && !isSameInput(saved, terms);
  const givenUp = isCursorRefused ? 'its cursor was refused' : hasChanged ? 'its input has changed' : undefined;
  // The store must know if the rejects were at rest, since they may then have been edited.
  const state = { ...(finished || givenUp ? nextRound(saved, terms, keys) : saved), finished, paused, retry };
  const opening = await goingOn(lease, state);
  const hasRejected = await markRejects(lease, state as RoundState, versions);
  if (givenUp) notice(`the unfinished round is given up, since ${givenUp}. What is done stays done.`);
  return { ...plan, ...opening, versions, hasRejected } as Begun;
}
