import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { formatCount } from '@keepgoing/streams/internal';
import { guarded } from '../store/job-error.ts';
import { forEachEntry } from '../store/log.ts';
import { refuseDamaged } from '../store/starting-state.ts';
import type { SourceKind } from '../store/state.ts';
import { digestOf, toStored } from '../store/stored-value.ts';
import { CHUNK_SIZE, type RecordSource, type SourceStart } from './record-source.ts';
import { isKey, keyIn, keyOf, type List, parserOf, rawOf, repeatedKey, withKey } from './records.ts';
import { ownBelow } from './shard.ts';

/** An entry of the list's log, which gives each record an index for good. Of `gone` and `bases`, the latest counts. */
interface Entry {
  /** The index of the first of `ids`. */
  first: number;
  ids: string[];
  /** The indexes whose records left the list before they were finished. */
  gone?: number[];
  /** The folders that paths are known relative to. */
  bases?: string[];
}

const IDS_PER_ENTRY = 10_000;

/** Numbers the bases by their place among the `known`. A new one takes that of one that is no longer there, since that has moved. */
function numberBases(bases: readonly string[], known: string[]): Map<string, number> {
  const today = new Set(bases.map((base) => resolve(base)));
  const hasMoved = (base: string): boolean => !today.has(resolve(base)) && !existsSync(base);
  const numberOf = (base: string): number => {
    let number = known.findIndex((each) => resolve(each) === resolve(base));
    if (number < 0) number = known.findIndex(hasMoved);
    if (number < 0) number = known.length;
    known[number] = base;
    return number;
  };
  return new Map(bases.map((base) => [base, numberOf(base)]));
}

/** Gives the text that stands for a record without a key. */
function contentsOf({ records, files }: List, known: string[]): (position: number) => string {
  const bases = numberBases([...new Set(files?.map(({ base }) => base))], known);
  return (position) => {
    const file = files?.[position];
    if (file) return `${String(bases.get(file.base))} ${file.rest}`;
    return guarded(() => toStored(records[position], `the source's record ${position}`, true));
  };
}

/** The records of a list that the job has not had. */
export async function listSource(list: List, start: SourceStart): Promise<RecordSource> {
  const { lease, state, resumesSource, key, notice } = start;
  const log = lease.logs.list;
  const checkpoint = ownBelow(state.checkpoint.index, state.shard);
  const indexes = new Map<string, number>();
  let count = 0;
  let gone = new Set<number>();
  let bases: string[] = [];
  const load = (text: string): void => {
    const entry = JSON.parse(text) as Entry;
    if (entry.first !== count) refuseDamaged(lease, 'list');
    for (const id of entry.ids) indexes.set(id, count++);
    if (entry.gone) gone = new Set(entry.gone);
    if (entry.bases) bases = entry.bases;
  };
  if (resumesSource) await forEachEntry(log, load);
  if (count < checkpoint) refuseDamaged(lease, 'list');

  /** The `item` of a record is an error if its key is unfit or repeated. */
  const pending: { index: number; record: unknown; item: unknown; repeated: boolean }[] = [];
  const added: string[] = [];
  const unlisted = new Set(Array.from({ length: count - checkpoint }, (_, i) => checkpoint + i));
  const contentOf = contentsOf(list, bases);
  const turns = new Map<string, number>();
  for (const [position, record] of list.records.entries()) {
    // Also where there is a key, since this refuses a record that cannot be stored before any other runs.
    const content = contentOf(position);
    const found = key && keyOf(key, record);
    const digest = digestOf(isKey(found) ? `key ${JSON.stringify(String(found))}` : content);
    const turn = turns.get(digest) ?? 0;
    turns.set(digest, turn + 1);
    const id = turn === 0 ? digest : `${digest}${turn}`;
    let index = indexes.get(id);
    if (index !== undefined && unlisted.delete(index)) gone.delete(index);
    else if (index === undefined || gone.has(index)) index = count + added.push(id) - 1;
    else continue;
    const repeated = isKey(found) && turn > 0;
    const item = isKey(found) ? record : (found ?? record);
    pending.push({ index, record, item: repeated ? repeatedKey(found) : item, repeated });
  }
  pending.sort((a, b) => a.index - b.index);
  const vanished = [...unlisted].filter((index) => !gone.has(index));
  if (vanished.length > 0)
    notice(`the source no longer lists ${formatCount(vanished.length)} of the records that were not finished`);

  const source = state.source as SourceKind;
  const total = state.summary.read + pending.length;
  return {
    total,
    hasGrown: pending.length > 0,
    fractionOf: (read) => read / Math.max(total, 1),
    async *chunks() {
      const append = (entry: Entry): void => log.append(JSON.stringify(entry));
      append({ first: count, ids: [], gone: [...gone, ...vanished], bases });
      for (let done = 0; done < added.length; done += IDS_PER_ENTRY)
        append({ first: count + done, ids: added.slice(done, done + IDS_PER_ENTRY) });
      await log.flush();
      for (let at = 0; at < pending.length; at += CHUNK_SIZE) {
        const some = pending.slice(at, at + CHUNK_SIZE);
        // Taken down now, because a callback may change its record.
        const raws = some.map(({ record, index }) => rawOf(source, record, `the record at index ${index}`));
        yield {
          items: some.map(({ item }) => item),
          indexes: some.map(({ index }) => index),
          originOf(offset) {
            const origin = withKey({ raw: raws[offset] as string }, parserOf(source), keyIn(source, key));
            return some[offset]?.repeated ? { ...origin, repeated: true } : origin;
          },
        };
      }
    },
  };
}
