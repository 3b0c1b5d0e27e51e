// Which records are a shard's. The rule is frozen: the shards of one job may run different releases.
import { crc32 } from 'node:zlib';
import type { Pages } from '@keepgoing/async/internal';
import { refuse } from '../store/job-error.ts';
import type { Key, Shard } from '../store/state.ts';
import type { RecordSource } from './record-source.ts';
import { isKey, type KeyFunction, keyOf, type List, settled } from './records.ts';

/** A checksum of keys that count up has a pattern in its low bits, which the multiplication spreads. */
function ownsKey({ index, count }: Shard, key: Key): boolean {
  return Math.floor(((Math.imul(crc32(String(key)), 0x9e3779b1) >>> 0) / 2 ** 32) * count) === index - 1;
}

/** For pages and lists, in which a record's place may differ from one shard's reading to the next. */
function ownsRecord(shard: Shard, key: KeyFunction | undefined): (record: unknown) => boolean {
  if (!key) refuse('the records of pages or a list need a key to be put into shards; add one to the job');
  return (record) => {
    const found = keyOf(key, record);
    // The stack of an error differs between machines, so whatever has no key goes to the first shard.
    return isKey(found) ? ownsKey(shard, found) : shard.index === 1;
  };
}

export function pagesOfShard(pages: Pages, shard: Shard, key: KeyFunction | undefined): Pages {
  const owns = ownsRecord(shard, key);
  return async function* (cursor, signal) {
    for await (const { items, next } of pages(cursor, signal))
      yield { items: (await settled(items)).filter(owns), next };
  };
}

export function listOfShard({ records, files }: List, shard: Shard, key: KeyFunction | undefined): List {
  // The folder may lie elsewhere on each machine.
  const owns = files && !key ? undefined : ownsRecord(shard, key);
  const isOwn = records.map((record, i) => owns?.(record) ?? ownsKey(shard, files?.[i]?.rest ?? ''));
  const own = <T>(all: readonly T[]): T[] => all.filter((_, i) => isOwn[i]);
  return { records: own(records), files: files && own(files) };
}

/** How many of the indexes that `interleaved` gives lie below `index`. */
export function ownBelow(index: number, shard: Shard | undefined): number {
  return shard ? Math.ceil((index + 1 - shard.index) / shard.count) || 0 : index;
}

/** For a source of the shard's own records: gives them every `count`th index, so that no two shards share one. */
export function interleaved(source: RecordSource, shard: Shard | undefined): RecordSource {
  if (!shard) return source;
  return {
    ...source,
    async *chunks(firstIndex, signal) {
      let next = ownBelow(firstIndex, shard);
      for await (const chunk of source.chunks(next, signal)) {
        const own = chunk.indexes ?? chunk.items.map(() => next++);
        yield { ...chunk, indexes: own.map((index) => index * shard.count + shard.index - 1) };
      }
    },
    committed: (index, ending) => source.committed?.(ownBelow(index, shard), ending),
  };
}

/** For a source of all records, in a fixed order: takes the shard's, with their indexes. */
export function sifted(source: RecordSource, shard: Shard | undefined, key: KeyFunction | undefined): RecordSource {
  if (!shard) return source;
  const owns = (item: unknown, index: number): boolean => {
    const found = key && keyOf(key, item);
    return isKey(found) ? ownsKey(shard, found) : index % shard.count === shard.index - 1;
  };
  return {
    async *chunks(firstIndex, signal) {
      let next = firstIndex;
      for await (const chunk of source.chunks(firstIndex, signal)) {
        const first = next;
        next += chunk.items.length;
        const offsets = [...chunk.items.keys()].filter((offset) => owns(chunk.items[offset], first + offset));
        if (offsets.length === 0) continue;
        const indexes = offsets.map((offset) => first + offset);
        const items = offsets.map((offset) => chunk.items[offset]);
        yield { items, indexes, originOf: (offset) => chunk.originOf(offsets[offset] as number) };
      }
    },
    fractionOf: (read) => source.fractionOf?.(read * shard.count),
    hasGrown: source.hasGrown,
    markAt: (index) => source.markAt?.(index),
  };
}
