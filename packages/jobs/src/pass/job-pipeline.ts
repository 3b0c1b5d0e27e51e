import { type AsyncPipeline, type AsyncPlan, type Chunk, fromChunks, planOf } from '@keepgoing/async/internal';
import { describe } from '@keepgoing/core/internal';
import { listStages } from '@keepgoing/streams/internal';
import type { Job } from '../definition/job.ts';
import type { RecordChunk } from '../input/record-source.ts';
import type { Encoder } from '../output/encoder.ts';
import { blaming, guarded, refuse } from '../store/job-error.ts';

type Open = (signal: AbortSignal) => AsyncIterable<RecordChunk>;

export interface JobPipeline {
  /** Gives the lines of the output. */
  texts: AsyncPlan;
  remembers: boolean;
  hasOnce: boolean;
  /** The names of the stages that have no service. */
  unserved: ReadonlySet<string>;
}

const UNFIT: Record<string, string> = {
  through: 'its operator may hold or reorder records',
  take: 'a resumed run would count afresh',
  divert: 'its failures are its rejects',
  distinct: 'a resumed run would have seen nothing; use once',
};

/** The job's pipeline, ending in text. Encoding is a stage so that the budget and `onFailure` see its failures. */
export function jobPipeline(job: Job, open: Open, firstIndex: number, encoder: Encoder): JobPipeline {
  // A terminal that `process` calls by mistake finds no records, and so runs no callback.
  let source: Open = async function* () {};
  const records = fromChunks<never, never, never>((signal) => source(signal) as AsyncIterable<Chunk>, { firstIndex });
  const pipeline: AsyncPipeline<unknown> = guarded(() => job.process(records), blaming('process'));
  const plan = planOf(pipeline);
  if (!plan) {
    // The refusal says more than whatever such a promise rejects with.
    void Promise.resolve(pipeline).catch(() => undefined);
    const received =
      pipeline instanceof Promise ? 'a promise (process is not async, and calls no terminal)' : describe(pipeline);
    refuse(`the job's process must return a pipeline, like records.map(fn); received ${received}`);
  }
  if (plan.source !== planOf(records)?.source) refuse("the job's process must build on the records that it is given");
  const stages = listStages(plan.last);
  const named = { remember: new Set<string>(), once: new Set<string>() };
  for (const { kind, name, settings } of stages) {
    const why = UNFIT[kind] ?? (settings.ordered ? undefined : 'it has ordered: false');
    if (why) refuse(`a job cannot be checkpointed with the stage ${name}: ${why}`);
    const option = settings.once ? 'once' : settings.remember ? 'remember' : undefined;
    if (!option) continue;
    if (named[option].has(name))
      refuse(`two stages with ${option} are named ${name}, so their answers would be mixed up`);
    named[option].add(name);
  }
  source = open;
  return {
    texts: planOf(pipeline.map((value, { index }) => encoder.encode(value, index), { name: 'output' })) as AsyncPlan,
    remembers: named.remember.size > 0,
    hasOnce: named.once.size > 0,
    unserved: new Set(stages.flatMap(({ name, settings }) => (settings.service ? [] : name))),
  };
}
