import { once } from 'node:events';
import { formatCount } from '@keepgoing/streams/internal';
import { isBinding, type Start } from './folder/starting-state.ts';
import { readState, type SourceKind, type State } from './folder/state.ts';
import { FileSource } from './input/file-source.ts';
import { expandInputs } from './input/input-paths.ts';
import { checkOutside, inspectInputs, noticeUnchecked } from './input/inputs.ts';
import { ListLedger } from './input/list-ledger.ts';
import { ListSource } from './input/list-source.ts';
import { PageSource } from './input/page-source.ts';
import type { RecordSource } from './input/record-source.ts';
import { StoredRecords } from './input/stored-records.ts';
import { resolveSource } from './job-source.ts';
import { type Job, keyFunction, savedOptions } from './job.ts';
import type { Observer } from './observer.ts';
import { throwIfAborted } from './pass.ts';

/** What is known of a run's records before its folder is made or locked. */
export interface Prepared {
  /** What run.json says of them. */
  saved: Pick<State, 'source' | 'inputs' | 'read'>;
  /** Refuses, but writes nothing. */
  open(start: Start): RecordSource;
}

interface Setting {
  out: string;
  restart: boolean;
  signal: AbortSignal | undefined;
  observer: Observer | undefined;
}

export async function prepareFiles(job: Job, given: readonly string[], setting: Setting): Promise<Prepared> {
  const { out, restart, signal, observer } = setting;
  const read = job.read ?? {};
  const paths = await expandInputs(given, out);
  // Whatever is wrong with run.json is said once the folder is locked.
  const earlier = restart ? undefined : await readState(out).catch(() => undefined);
  const known = earlier && isBinding(earlier) ? earlier.inputs : [];
  let fraction = 0;
  const end = observer?.inspecting(paths.length, () => fraction);
  const inputs = await inspectInputs(paths, read, { known, signal, onProgress: (done) => (fraction = done) }).finally(
    end,
  );
  await throwIfAborted(signal);
  checkOutside(paths, out);
  return {
    saved: { inputs, read: savedOptions(job) },
    open({ state, files }) {
      const source = new FileSource(files, { read, key: keyFunction(job), showsProgress: Boolean(observer) });
      if (!state.finished || source.hasGrown) noticeUnchecked(inputs, read);
      return source;
    },
  };
}

/** A function that gives the source may wait for a database, and has no signal to answer. */
async function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  const settled = new AbortController();
  const aborted = signal && !signal.aborted && once(signal, 'abort', { signal: settled.signal });
  await Promise.race([work, signal ? aborted : work]).finally(() => settled.abort());
  await throwIfAborted(signal);
  return work;
}

export async function prepareSource(job: Job, { out, signal, observer }: Setting): Promise<Prepared> {
  const found = await unlessAborted(resolveSource(job.source, out), signal);
  const key = keyFunction(job);
  const source: SourceKind =
    typeof found === 'function'
      ? { kind: 'pages' }
      : { kind: found.files ? 'paths' : 'list', ...(key && { keyed: true }) };
  const records = new StoredRecords(source, key);
  return {
    saved: { source, inputs: [], read: {} },
    open(start) {
      if (typeof found === 'function') return new PageSource(found, records, out, start);
      const list = new ListSource({ ...found, key }, records, new ListLedger(out, start));
      if (list.vanished > 0) {
        const message = `the source no longer lists ${formatCount(list.vanished)} of the records that were not finished`;
        if (observer) observer.notice(message);
        else process.emitWarning(message);
      }
      return list;
    },
  };
}
