import { type Pages, untilAborted } from '@keepgoing/async/internal';
import type { StreamReader } from '@keepgoing/files/internal';
import { resolveSource, savedOptions } from './definition/job.ts';
import { FileSource } from './input/file-source.ts';
import { expandInputs } from './input/input-paths.ts';
import { checkOutside, inspectInputs, noticeUnchecked } from './input/inputs.ts';
import { listSource } from './input/list-source.ts';
import { pageSource } from './input/page-source.ts';
import { type RecordSource, throwIfAborted } from './input/record-source.ts';
import type { KeyFunction, List } from './input/records.ts';
import { interleaved, listOfShard, pagesOfShard, sifted } from './input/shard.ts';
import { openStream } from './input/stream-source.ts';
import type { AnyRunOptions } from './job-options.ts';
import type { Plan } from './pass/pass.ts';
import { listReading, pageReading, type Reading } from './rounds/readings.ts';
import { type Matched, unmoved } from './store/match-inputs.ts';
import { isBinding, type Start } from './store/starting-state.ts';
import type { Input, OutputFormat, SourceKind, State } from './store/state.ts';
import type { Store } from './store/store.ts';

/** One call of `runJob`, with its options checked. */
export interface RunPlan extends Plan, AnyRunOptions {
  store: Store;
  outputFormat: OutputFormat;
  restart: boolean;
  /** The job's, but for a round, which finds the keys itself. */
  key: KeyFunction | undefined;
  notice: (message: string) => void;
}

/** What is known of a run's records before anything is written. */
interface Prepared {
  /** What the state says of them. */
  saved: Pick<State, 'source' | 'inputs' | 'read'>;
  /** Those that a job without rounds has not had. Refuses, but writes nothing. */
  open(start: Start): RecordSource | Promise<RecordSource>;
  /** All of them, for a round. */
  reading(): Reading;
  close?: () => void;
}

/** The inputs of the run that is to be resumed. Whatever is wrong with the state is said under the lease. */
async function knownInputs({ store, restart }: RunPlan): Promise<Input[]> {
  const earlier = restart ? undefined : await store.readState().catch(() => undefined);
  return earlier && isBinding(earlier) && !earlier.round ? earlier.inputs : [];
}

async function prepareFiles(given: readonly string[], plan: RunPlan): Promise<Prepared> {
  const { job, store, shard, key, signal, observer } = plan;
  const read = job.read ?? {};
  const paths = await expandInputs(given, store.folder);
  const known = await knownInputs(plan);
  const inputs = await inspectInputs(paths, read, { known, signal, inspecting: observer?.inspecting });
  if (store.folder !== undefined) checkOutside(paths, store.folder);
  const open = (files: Matched, isFinished: boolean): RecordSource => {
    const source = new FileSource(files, { read, key, showsProgress: Boolean(observer) });
    if (!isFinished || source.hasGrown) noticeUnchecked(inputs, read);
    return sifted(source, shard, key);
  };
  return {
    saved: { inputs, read: savedOptions(job) },
    open: ({ state, files }) => open(files, state.finished),
    reading: () => open(unmoved(inputs), false),
  };
}

/** A function that gives the source may wait for a database, and has no signal to answer. */
async function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return signal ? untilAborted(work, signal).finally(() => throwIfAborted(signal)) : work;
}

function preparePages(all: Pages, { shard, key, notice }: RunPlan): Prepared {
  const pages = shard ? pagesOfShard(all, shard, key) : all;
  return {
    saved: { source: { kind: 'pages' }, inputs: [], read: {} },
    open: async (start) => interleaved(await pageSource(pages, { ...start, key, notice }), shard),
    reading: () => pageReading(pages),
  };
}

function prepareList(all: List, { job, shard, key, notice }: RunPlan): Prepared {
  const list = shard ? listOfShard(all, shard, key) : all;
  const source: SourceKind = { kind: list.files ? 'paths' : 'list', ...(job.key && { keyed: true }) };
  return {
    saved: { source, inputs: [], read: {} },
    open: async (start) => interleaved(await listSource(list, { ...start, key, notice }), shard),
    reading: () => listReading(list.records, source),
  };
}

async function prepareStream(reader: StreamReader, plan: RunPlan): Promise<Prepared> {
  const { shard, key, signal } = plan;
  const known = (await knownInputs(plan)).find(({ file }) => file === reader.file);
  const stream = await unlessAborted(openStream(reader, key, known?.layout, signal), signal);
  return {
    saved: { source: { kind: 'stream' }, inputs: [stream.input], read: savedOptions({ read: reader.options }) },
    async open({ state }) {
      const hasGrown = await unlessAborted(stream.skipTo(state.checkpoint), signal);
      return sifted({ ...stream, hasGrown }, shard, key);
    },
    reading: () => stream,
    close: stream.close,
  };
}

/** What the job's inputs or its source are today. `since` is the stored text of a round's watermark. */
export async function prepareRun(plan: RunPlan, since?: string): Promise<Prepared> {
  const { job, input, store, signal } = plan;
  if (input) return prepareFiles([input].flat(), plan);
  const found = await unlessAborted(resolveSource(job, store.folder, since), signal);
  if (typeof found === 'function') return preparePages(found, plan);
  return 'open' in found ? prepareStream(found, plan) : prepareList(found, plan);
}
