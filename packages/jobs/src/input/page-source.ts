import type { Pages } from '@keepgoing/async/internal';
import { pagesPath } from '../folder/folder.ts';
import { refuse } from '../folder/job-error.ts';
import { Journal, type Span } from '../folder/journal.ts';
import type { Start } from '../folder/starting-state.ts';
import { START_OVER } from '../folder/state.ts';
import { fromStored, toStored } from '../folder/stored-value.ts';
import type { RecordChunk, RecordSource } from './record-source.ts';
import { settled, type StoredRecords } from './stored-records.ts';

/** An entry of pages.journal. */
interface StoredPage {
  /** The index of its first record. */
  first: number;
  records: string[];
  /** The next cursor. The last page has none. */
  next: string | undefined;
}

/** Stores each page before its first callback, since the job's own writes may change what its query gives. */
export class PageSource implements RecordSource {
  readonly #pages: Pages;
  readonly #records: StoredRecords;
  readonly #journal: Journal;
  /** The pages with unfinished records, and always the latest, for its cursor. */
  #stored: { end: number; span: Span }[] = [];

  constructor(pages: Pages, records: StoredRecords, out: string, { state, resumesSource }: Start) {
    this.#pages = pages;
    this.#records = records;
    this.#journal = new Journal(pagesPath(out));
    if (!resumesSource || state.finished) return;
    const { index } = state.checkpoint;
    const damaged = (): never => refuse(`${pagesPath(out)} is missing or damaged. ${START_OVER}`);
    let reached = 0;
    this.#journal.load((text, span) => {
      const { first, records } = JSON.parse(text) as StoredPage;
      if (first > Math.max(reached, index)) damaged();
      this.#stored.push({ end: (reached = first + records.length), span });
    });
    if (reached < index) damaged();
  }

  readBefore(index: number): number {
    return index;
  }

  fractionOf(): undefined {
    return undefined;
  }

  async *chunks(firstIndex: number, signal: AbortSignal): AsyncGenerator<RecordChunk, void> {
    let first = firstIndex;
    let cursor: unknown;
    // All are read first, because the journal drops a page once its records are committed.
    for (const page of this.#stored.map(({ span }) => JSON.parse(this.#journal.read(span)) as StoredPage)) {
      const raws = page.records.slice(first - page.first);
      first += raws.length;
      if (raws.length > 0) yield this.#chunk(raws.map(this.#records.parse), raws);
      if (page.next === undefined) return;
      cursor = fromStored(page.next);
    }
    for await (const page of this.#pages(cursor, signal)) {
      const items = await settled(page.items);
      const records = items.map((item, offset) => this.#records.rawOf(item, `the record at index ${first + offset}`));
      const next = page.next == null ? undefined : toStored(page.next, 'the cursor');
      const span = this.#journal.append(JSON.stringify({ first, records, next } satisfies StoredPage));
      this.#stored.push({ end: (first += records.length), span });
      await this.#journal.flush();
      if (items.length > 0) yield this.#chunk(items, records);
    }
  }

  committed({ index, finished, last }: { index: number; finished: boolean; last: boolean }): Promise<void> {
    this.#stored = finished ? [] : this.#stored.filter(({ end }, i, all) => end > index || i === all.length - 1);
    return this.#journal.shrink(() => this.#stored.map(({ span }) => span), last);
  }

  close(): Promise<void> {
    return this.#journal.close();
  }

  #chunk(items: unknown[], raws: string[]): RecordChunk {
    return { items, originOf: (offset) => this.#records.originOf(raws[offset] as string) };
  }
}
