import type { RecordChunk } from '../input/record-source.ts';
import { repeatedKey } from '../input/records.ts';
import { IndexSet } from '../ledgers/index-set.ts';
import type { RecordOrigin, Reject } from '../output/reject.ts';
import type { Revived } from '../rejects/revive.ts';
import { type Key, markOf } from '../store/state.ts';
import type { Begun } from './begin-round.ts';
import { currentRow } from './open-rejects.ts';
import type { Stamps } from './stamps.ts';
import { DONE, REJECTED, SEEN } from './versions.ts';

/** Decides of each record whether the round runs it, and gives those that it picks an index, in ascending order. */
export class Sieve {
  /** This and `unreadable` count what this process has read. */
  records = 0;
  unreadable = 0;
  unchanged: number;
  /** The records below this index are settled. */
  settled: number;
  /** The lowest index that may still be given. */
  next: number;
  /** Whether the limit has turned a record away. */
  isCutShort = false;
  /** Those that are rejects of an earlier round, with the same version. */
  readonly rejects = new IndexSet();
  readonly picked: { item: unknown; origin: RecordOrigin; index: number; former: number }[] = [];
  readonly #round: Begun;
  /** The indexes that records had when a crash cut them off. */
  readonly #reserved: ReadonlySet<number>;
  #room: number;

  constructor(round: Begun) {
    const { cursor, unchanged = 0 } = markOf(round.state);
    this.unchanged = cursor === undefined ? 0 : unchanged;
    this.settled = this.next = round.state.checkpoint.index;
    this.#round = round;
    this.#reserved = new Set(round.versions.begun.values());
    this.#room = round.limit ?? Infinity;
  }

  /** Goes through the records from `first` on. It stops at one whose key is still under way, and gives its offset. */
  sift(chunk: RecordChunk, stamps: Stamps, first: number): number {
    const { versions, state } = this.#round;
    for (let offset = first; offset < chunk.items.length; offset++) {
      const key = stamps.keys[offset] as Stamps['keys'][number];
      if (typeof key === 'object') {
        this.unreadable++;
        this.#pickKeyless(key, this.#originOf(chunk, offset));
        continue;
      }
      const row = versions.rowOf(key);
      const isSeen = versions.has(row, SEEN);
      // Among pages, a record that is edited may move.
      if (isSeen && state.source?.kind !== 'pages') {
        this.#pickKeyless(repeatedKey(key), { ...this.#originOf(chunk, offset, key), repeated: true });
        continue;
      }
      const version = stamps.versions[offset] as Stamps['versions'][number];
      const text = typeof version === 'string' ? version : '';
      const index = versions.indexAt(row);
      const isSame = versions.isVersion(row, text);
      if (!isSame && index >= this.settled) return offset;
      versions.mark(row, SEEN);
      const isDone = isSame && versions.has(row, DONE);
      if (isDone && (isSeen || index >= state.round.first)) continue;
      const item = text === '' ? version : chunk.items[offset];
      if (isDone && text !== '' && !versions.has(row, REJECTED)) this.unchanged++;
      else this.#pick(item, this.#originOf(chunk, offset, key), row, isSame ? undefined : text);
    }
    this.records += chunk.items.length;
    return chunk.items.length;
  }

  /** Picks a reject of an earlier round, unless the source has given its key. */
  siftStored(reject: Reject, revive: (reject: Reject) => Revived): void {
    const { versions, state } = this.#round;
    const row = reject.index < state.round.first ? currentRow(reject, versions) : -1;
    if (row < 0) return;
    const { item, origin } = revive(reject);
    // If another version has begun since, the row holds that, and this one's is not known.
    this.#pick(item, { ...origin(), key: reject.key }, row, versions.has(row, DONE) ? undefined : '');
  }

  /** Stores the keys of what has been picked, which may then run. */
  async *take(): AsyncGenerator<RecordChunk, void> {
    const picked = this.picked.splice(0);
    if (picked.length === 0) return;
    await this.#round.versions.save();
    yield {
      items: picked.map(({ item }) => item),
      indexes: picked.map(({ index }) => index),
      formerIndexes: picked.map(({ former }) => former),
      originOf: (offset) => (picked[offset] as { origin: RecordOrigin }).origin,
    };
  }

  /** A record that runs again with no `newVersion` keeps its answers, and after a crash its index too, if the order allows. */
  #pick(item: unknown, origin: RecordOrigin, row: number, newVersion: string | undefined): void {
    if (!this.#admit()) return;
    const { versions } = this.#round;
    if (newVersion !== undefined) versions.setVersion(row, newVersion);
    const rejected = versions.has(row, DONE) && versions.has(row, REJECTED) ? versions.indexAt(row) : -1;
    const former = newVersion === undefined ? (versions.begun.get(row) ?? rejected) : -1;
    const index = former >= this.next ? former : Math.max(versions.next, this.next);
    if (former >= 0 && former === rejected) this.rejects.add(index);
    versions.note(origin.key as Key, row, DONE, index);
    this.picked.push({ item, origin, index, former });
    this.next = index + 1;
  }

  /** For one that has no key of its own. It fails before any callback, so its index need not be stored. */
  #pickKeyless(item: unknown, origin: RecordOrigin): void {
    if (this.#round.hasRejected?.(origin.raw) || !this.#admit()) return;
    if (this.#reserved.has(this.next)) this.next = this.#round.versions.next;
    this.picked.push({ item, origin, index: this.next++, former: -1 });
  }

  #admit(): boolean {
    return !(this.isCutShort = --this.#room < 0);
  }

  #originOf(chunk: RecordChunk, offset: number, key?: Key): RecordOrigin {
    const origin = chunk.originOf(offset);
    if (key !== undefined) origin.key = key;
    if (origin.location) origin.round = this.#round.state.round.number;
    return origin;
  }
}
