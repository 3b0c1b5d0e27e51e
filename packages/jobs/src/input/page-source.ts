import { looksLikeOutage, type Pages } from '@keepgoing/async/internal';
import { forEachEntry, shrinker } from '../store/log.ts';
import { refuseDamaged } from '../store/starting-state.ts';
import { fromStored, toStored } from '../store/stored-value.ts';
import type { RecordChunk, RecordSource, SourceStart } from './record-source.ts';
import { parserOf, settled, withKey } from './records.ts';
import { ownBelow } from './shard.ts';

/** An entry of the log of pages. */
interface StoredPage {
  /** The index of its first record. */
  first: number;
  records: string[];
  /** The next cursor. The last page has none. */
  next: string | undefined;
}

const EXPIRED =
  'the saved cursor was refused, and may have expired. Start over with run --restart. ' +
  'A job with a key and a version does so by itself, and runs nothing again that is done.';

/** The pages from `cursor` on, with cursors as stored text. `onRefused` hears of it if the page of `cursor` fails. */
export async function* pagesFrom(
  pages: Pages,
  cursor: string | undefined,
  signal: AbortSignal,
  onRefused: (error: unknown) => unknown,
): AsyncGenerator<{ items: unknown[]; next: string | undefined }, void> {
  let isSaved = cursor !== undefined;
  try {
    for await (const { items, next } of pages(cursor && fromStored(cursor), signal)) {
      isSaved = false;
      yield { items: await settled(items), next: next == null ? undefined : toStored(next, 'the cursor') };
    }
  } catch (error) {
    if (isSaved && !signal.aborted) onRefused(error);
    throw error;
  }
}

const endOf = ({ first, records }: StoredPage): number => first + records.length;

/** Stores each page before its first callback, since the job's own writes may change what its query gives. */
export async function pageSource(pages: Pages, start: SourceStart): Promise<RecordSource> {
  const { lease, state, resumesSource, key, notice } = start;
  const log = lease.logs.pages;
  const shrink = shrinker(log);
  const parse = parserOf(state.source);
  const checkpoint = ownBelow(state.checkpoint.index, state.shard);
  /** What an earlier pass has left: the pages with unfinished records, and always the latest, for its cursor. */
  let left: StoredPage[] = [];
  /** The index after the last stored record. */
  let end = 0;
  if (resumesSource && !state.finished) {
    await forEachEntry(log, (entry) => {
      const page = JSON.parse(entry) as StoredPage;
      if (page.first > Math.max(end, checkpoint)) refuseDamaged(lease, 'pages');
      if (page.first <= checkpoint) left = [];
      left.push(page);
      end = endOf(page);
    });
    if (end < checkpoint) refuseDamaged(lease, 'pages');
  }
  const chunkOf = (items: unknown[], raws: string[]): RecordChunk => ({
    items,
    originOf: (offset) => withKey({ raw: raws[offset] as string }, parse, key),
  });
  return {
    async *chunks(first, signal) {
      let cursor: string | undefined;
      for (const page of left.splice(0)) {
        const raws = page.records.slice(first - page.first);
        first += raws.length;
        if (raws.length > 0) yield chunkOf(raws.map(parse), raws);
        if (page.next === undefined) return;
        cursor = page.next;
      }
      const onRefused = (error: unknown): void => (looksLikeOutage(error) ? undefined : notice(EXPIRED));
      for await (const { items, next } of pagesFrom(pages, cursor, signal, onRefused)) {
        const records = items.map((item, offset) => toStored(item, `the record at index ${first + offset}`));
        log.append(JSON.stringify({ first, records, next } satisfies StoredPage));
        first += records.length;
        await log.flush();
        end = first;
        if (items.length > 0) yield chunkOf(items, records);
      }
    },
    async committed(index, ending) {
      const needed = Math.min(index + 1, end);
      const isLive = (entry: string): boolean =>
        ending !== 'finished' && endOf(JSON.parse(entry) as StoredPage) >= needed;
      await shrink((entries) => entries.filter(isLive), ending !== undefined);
    },
  };
}
