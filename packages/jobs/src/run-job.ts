import { wrongArgument } from '@keepgoing/core/internal';
import { checkOptions, checkText, checkTexts, type Summary } from '@keepgoing/streams/internal';
import { checkJob, type Job, keyFunction } from './definition/job.ts';
import { type AnyRunOptions, RUN_CHECKS, type RunJobOptions } from './job-options.ts';
import { isDatabase, shardOf, withStore } from './open-store.ts';
import { type Observer, runPass } from './pass/pass.ts';
import { prepareRun, type RunPlan } from './prepare-run.ts';
import { runRound } from './run-round.ts';
import { refuse } from './store/job-error.ts';
import { readAlike } from './store/match-inputs.ts';
import { startingState } from './store/starting-state.ts';
import { type Input, newPass, plainSummary, type State } from './store/state.ts';
import type { Lease, Store } from './store/store.ts';

/** `finished` is there if the run had a `limit`. */
export type RunSummary = Summary & { finished?: boolean };

/** `runJob`, with a view of the progress for the command line. */
export function runWatched(job: Job, given: AnyRunOptions, observer?: Observer): Promise<RunSummary> {
  checkJob(job);
  checkOptions(given, RUN_CHECKS);
  if (!job.source) checkTexts('input', given.input);
  else if (given.input !== undefined) wrongArgument('input', 'left out, since the job has a source', given.input);
  checkText('out', given.out);
  const outputFormat = isDatabase(given.out) ? 'jsonl' : (given.outputFormat ?? job.outputFormat ?? 'jsonl');
  const notice = observer?.notice ?? ((message: string): void => process.emitWarning(message));
  const options = { ...given, shard: shardOf(given), outputFormat, restart: given.restart ?? false };
  return withStore(options, async (store) => {
    const plan: RunPlan = { ...options, job, key: job.version ? undefined : keyFunction(job), store, observer, notice };
    const { summary, finished } = await (job.version ? runRound(plan) : runOnce(plan));
    return { ...plainSummary(summary), ...('limit' in given && { finished }) };
  });
}

/** Shards that read different files would lose some records and double others. One may have more files at the end. */
async function checkSiblings(store: Store, inputs: Input[]): Promise<void> {
  for (const sibling of await store.shards()) {
    const other = (await sibling.readState())?.inputs ?? inputs;
    if (readAlike([{ inputs: inputs.slice(0, other.length) }, { inputs: other.slice(0, inputs.length) }])) continue;
    refuse(`${sibling.name} has read other files. Give every shard the same, or start each over with run --restart.`);
  }
}

async function runOnce(plan: RunPlan): Promise<State> {
  const { store, shard, restart, outputFormat, observer } = plan;
  const prepared = await prepareRun(plan);
  const run = async (lease: Lease): Promise<State> => {
    const start = await startingState(lease, { ...prepared.saved, shard, outputFormat, ...newPass() }, restart);
    if (shard && !restart && !start.resumesSource) await checkSiblings(store, start.state.inputs);
    const source = await prepared.open(start);
    if (start.state.finished && !source.hasGrown) {
      observer?.saved?.(store, start.state);
      return start.state;
    }
    const { state, overBudget } = await runPass(plan, lease, await start.opening(), source);
    if (overBudget) throw overBudget;
    return state;
  };
  return store.withLease(run).finally(prepared.close);
}

// `Erased` is `unknown` in a call and `any` when function types are compared, so a function of the last form alone can
// stand in for `runJob`. Every form has it, or an arrow function of this type would get no parameter types.
/**
 * Runs at most `limit` more records of a job. `finished` is false if records are left, and the next call goes on.
 *
 * @example
 * const { failed, finished } = await runJob(job, { input: 'orders.csv', out: 'out', limit: 10 });
 */
export function runJob<Erased = unknown>(
  job: Job,
  options: AnyRunOptions & { limit: number | undefined } & NoInfer<Erased>,
): Promise<Summary & { finished: boolean } & NoInfer<Erased>>;
/**
 * Runs a job over its own `source`, into the folder `out`; or resumes the run that the folder holds.
 *
 * @example
 * const { succeeded, failed } = await runJob(job, { out: 'out' });
 */
export function runJob<Erased = unknown>(
  job: Job,
  options: Omit<RunJobOptions, 'input'> & NoInfer<Erased>,
): Promise<Summary>;
/**
 * Runs a job over files, into the folder `out`; or resumes the run that the folder holds. Resolves to the summary of
 * the whole run, also when records were rejected. A stopped run throws a `PipelineError`, after a checkpoint.
 *
 * @example
 * const { succeeded, failed } = await runJob(job, { input: 'orders.csv', out: 'out' });
 */
// eslint-disable-next-line @typescript-eslint/unified-signatures, @typescript-eslint/no-unnecessary-type-parameters, @typescript-eslint/no-unused-vars -- `Parameters` of it must stay as released; for `Erased`, see above
export function runJob<Erased = unknown>(job: Job, options: RunJobOptions): Promise<Summary>;
export function runJob(job: Job, options: AnyRunOptions): Promise<Summary> {
  return runWatched(job, options);
}
