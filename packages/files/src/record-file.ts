import type { Chunk } from '@keepgoing/async/internal';
import { err } from '@keepgoing/core';
import { openCsv } from './csv/csv.ts';
import { reachOf } from './csv/framer.ts';
import { decode } from './bytes/decode.ts';
import { aboutFile, fileError } from './reading/file-error.ts';
import { formatOf, UNKNOWN_FORMAT } from './format.ts';
import type { Framer } from './lines/frame.ts';
import { gunzipped } from './bytes/gunzip.ts';
import { openJsonl } from './json/jsonl.ts';
import type { Format, RecordLayout } from './reading/record-layout.ts';
import { detach } from './lines/line-cursor.ts';
import { LineFeed } from './lines/line-feed.ts';
import { openLines } from './lines/lines.ts';
import { withDefaults } from './options.ts';
import type { CsvOptions, Settings } from './reading/settings.ts';
import type { Reading } from './reading/reading.ts';
import { RecordError } from './reading/record-error.ts';
import { type ReadSource, type Source, toSource } from './bytes/source.ts';

/** Rows that are made a few at a time are mostly dead by the next garbage collection, which then copies little. */
const CHUNK_ITEMS = 256;

function nextChunk(file: string, framer: Framer): Required<Omit<Chunk, 'indexes'>> {
  const items: unknown[] = [];
  const lines: number[] = [];
  const raws: string[] = [];
  for (let frame = framer.next(); frame; frame = items.length < CHUNK_ITEMS ? framer.next() : undefined) {
    items.push(frame.value instanceof RecordError ? err(frame.value) : frame.value);
    lines.push(frame.line);
    raws.push(frame.raw);
  }
  return {
    items,
    originOf: (offset) => ({ location: { file, line: lines[offset] as number }, raw: detach(raws[offset] as string) }),
  };
}

/** The records of one file, in chunks. Nothing is opened until `chunks` is iterated. */
export class RecordFile {
  /** How many bytes of the source, as it is stored, the latest reading has taken. */
  bytesRead = 0;
  /** Known from the first chunk on. */
  layout: RecordLayout | undefined;
  readonly #source: Source;
  readonly #settings: Settings;
  readonly #format: Format | undefined;

  /** `options` have been checked. Without a `format`, the file's name tells it. */
  constructor(source: ReadSource, options: CsvOptions, format?: Format) {
    this.#source = toSource(source);
    this.#settings = withDefaults(options);
    this.#format = format ?? formatOf(this.#source.file, options);
  }

  /** No chunk is empty. A record that cannot be read is an `err` of a `RecordError`. */
  async *chunks(signal: AbortSignal): AsyncGenerator<Required<Omit<Chunk, 'indexes'>>, void> {
    const { file } = this.#source;
    const settings = this.#settings;
    const notice = (message: string): void => settings.onNotice(aboutFile(file, message));
    const reading: Reading = { file, settings, encoding: 'utf-8', notice };
    const texts = decode(reading, gunzipped(file, this.#bytes(signal)));
    try {
      const feed = new LineFeed(texts, reachOf(reading));
      const framer = await this.#open(reading, feed);
      for (;;) {
        const chunk = nextChunk(file, framer);
        if (chunk.items.length > 0) yield chunk;
        else if (framer.ended) return;
        else await feed.fill();
      }
    } finally {
      await texts.return();
    }
  }

  async *#bytes(signal: AbortSignal): AsyncGenerator<Buffer, void> {
    this.bytesRead = 0;
    for await (const bytes of this.#source.open(signal)) {
      this.bytesRead += bytes.length;
      yield bytes;
    }
  }

  async #open(reading: Reading, feed: LineFeed): Promise<Framer> {
    const format = this.#format;
    if (format === undefined) {
      // That the file is missing, or is a workbook, is the more useful thing to hear.
      await feed.fill();
      throw fileError(reading.file, UNKNOWN_FORMAT);
    }
    const { layout, framer } =
      format === 'csv'
        ? await openCsv(reading, feed)
        : { layout: { format }, framer: await (format === 'jsonl' ? openJsonl : openLines)(reading, feed) };
    this.layout = layout;
    return framer;
  }
}
