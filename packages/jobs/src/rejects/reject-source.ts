import { crc32 } from 'node:zlib';
import type { AnyOptions } from '@keepgoing/files/internal';
import type { RecordSource } from '../input/record-source.ts';
import type { KeyFunction } from '../input/records.ts';
import { isStampedByRaw, type KeptReject, keptReject, type RecordOrigin, type Reject } from '../output/reject.ts';
import type { Key } from '../store/state.ts';
import type { Held } from '../store/store.ts';
import { forEachReject, type RejectLines, rejectsOf } from './reject-lines.ts';
import { type Revived, reviver } from './revive.ts';

interface Retrying extends Held {
  read: AnyOptions;
  key: KeyFunction | undefined;
  /** If given, only these records run, by their index and with this text. */
  raws: ReadonlyMap<number, string> | undefined;
  /** Is told of the keys that edits have changed, before those records run. */
  onChangedKeys: ((keys: Key[]) => Promise<void>) | undefined;
  signal?: AbortSignal | undefined;
}

/** The key that an edit has given a record, and the one that it had to itself before. */
function changedKeys({ key: was, repeated }: Reject, now: Key | undefined): Key[] {
  return now === was ? [] : [now, repeated ? undefined : was].filter((key) => key !== undefined);
}

/** The rejected records, read from their `raw` text, each with the index that it had in the run. */
export async function rejectSource(how: Retrying): Promise<RecordSource> {
  const { state, raws, onChangedKeys } = how;
  const revive = reviver(state, how.read, how.key);
  const kept: KeptReject[] = [];
  let count = 0;
  const note = (lines: RejectLines): void => {
    count++;
    if (raws?.has(lines[0].index) === false) kept.push(keptReject(lines));
  };
  await forEachReject(how, note, how.signal);
  return {
    kept,
    rejects: count,
    wasRejected: () => true,
    fractionOf: (read) => read / Math.max(count, 1),
    async *chunks(firstIndex, signal) {
      for await (const all of rejectsOf(how, signal)) {
        const rejects = all.flatMap(([reject]) => {
          const raw = raws ? raws.get(reject.index) : reject.raw;
          if (reject.index < firstIndex || raw === undefined) return [];
          if (raw === reject.raw || !isStampedByRaw(state)) return { ...reject, raw };
          return { firstRaw: crc32(reject.raw), ...reject, raw };
        });
        if (rejects.length === 0) continue;
        const revived = rejects.map(revive);
        const originOf = (offset: number): RecordOrigin => (revived[offset] as Revived).origin();
        await onChangedKeys?.(rejects.flatMap((reject, offset) => changedKeys(reject, originOf(offset).key)));
        yield { items: revived.map(({ item }) => item), indexes: rejects.map(({ index }) => index), originOf };
      }
    },
  };
}
