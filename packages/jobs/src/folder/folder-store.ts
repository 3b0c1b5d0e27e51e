import { createReadStream, existsSync } from 'node:fs';
import { RecordFile } from '@keepgoing/files/internal';
import { logsOf } from '../store/log.ts';
import { isAtRest, type State } from '../store/state.ts';
import type { RejectBatch, Store } from '../store/store.ts';
import { blocksOf } from './blocks.ts';
import { folderLease, recover } from './folder-lease.ts';
import { makeFolder, pathOf, readState } from './folder.ts';
import { Journal } from './journal.ts';
import { isLocked, withLock } from './lock.ts';

/** The reader of JSON Lines copes with however an editor saved the file. */
async function* rejectsIn(path: string, state: State, signal: AbortSignal): AsyncGenerator<RejectBatch, void> {
  const { bytes } = state.checkpoint.rejects;
  if (isAtRest(state) ? state.round && !existsSync(path) : bytes === 0) return;
  // Until a run is at rest, its rejects may go on past the checkpoint.
  const source = isAtRest(state) ? path : createReadStream(path, { end: bytes - 1 });
  for await (const chunk of new RecordFile(source, { maxRecordSize: Infinity }, 'jsonl').chunks(signal)) {
    yield { items: chunk.items, placeOf: (offset) => `${path}:${chunk.originOf(offset).location.line}` };
  }
}

/** A job's state as plain files in the folder `out`. */
export function folderStore(out: string): Store {
  const store: Store = {
    name: out,
    absence: `${out} is not the folder of a run: there is no ${pathOf(out, 'state')}`,
    folder: out,
    placeOf: (part, state) => pathOf(out, part === 'output' ? (state?.outputFormat ?? 'jsonl') : part),
    readState: (mayDiscard) => readState(out, mayDiscard),
    rejects: (state, signal) => rejectsIn(pathOf(out, 'rejects'), state, signal),
    // eslint-disable-next-line @typescript-eslint/require-await -- a database has to wait
    async *outcomes({ checkpoint }) {
      for (const { bytes } of blocksOf(pathOf(out, 'outcomes'), checkpoint.outcomes?.bytes ?? 0)) {
        yield bytes.toString().split('\n').slice(0, -1);
      }
    },
    isInUse: () => Promise.resolve(isLocked(out)),
    shards: () => Promise.resolve([store]),
    async withLease(body) {
      await makeFolder(out);
      return withLock(out, async (lock) => {
        await recover(out, lock.fence);
        const logs = logsOf((name) => new Journal(pathOf(out, name), lock.fence));
        const close = (): Promise<unknown> => Promise.all(Object.values(logs).map((log) => log.close()));
        return body(folderLease(store, lock, logs)).finally(close);
      });
    },
  };
  return store;
}
