import { type AsyncPipeline, type Chunk, fromChunks } from '@keepgoing/async/internal';
import { gunzip } from './bytes/gunzip.ts';
import { isGzip, isZip, tellsPacking } from './bytes/magic-bytes.ts';
import { peek } from './bytes/peek.ts';
import { pieces } from './bytes/pieces.ts';
import { NAMELESS, openedBy, type ReadSource, type Source, toSource } from './bytes/source.ts';
import { isWorkbook, openZip, recordsIn } from './bytes/zip.ts';
import { formatOf } from './format.ts';
import type { Frame, Opened } from './lines/frame.ts';
import { detach } from './lines/line-cursor.ts';
import { openText } from './open-text.ts';
import { checkReadOptions, withDefaults } from './options.ts';
import { type Provenance, provenances, Reading } from './reading/reading.ts';
import { toItem } from './reading/record-error.ts';
import type { Format, RecordLayout } from './reading/record-layout.ts';
import type { AnyOptions, Settings } from './reading/settings.ts';

export interface FileChunk extends Required<Omit<Chunk, 'indexes'>> {
  /** A record's text, for a look: keeping it may keep the text around it. */
  rawAt(offset: number): string;
}

function chunkOf(file: string, frames: Frame[], provenance: Provenance): FileChunk {
  return {
    items: frames.map(({ value }) => toItem(value)),
    rawAt: (offset) => (frames[offset] as Frame).raw,
    originOf(offset) {
      const { line, raw } = frames[offset] as Frame;
      const location = { file, line };
      provenances.set(location, provenance);
      return { location, raw: detach(raw) };
    },
  };
}

/** The records of one file, in chunks. Nothing is opened until `chunks` is iterated. */
export class RecordFile {
  /** Known from the first chunk on, or from the end if there is none. */
  layout: RecordLayout | undefined;
  readonly #source: Source | (() => unknown);
  readonly #options: AnyOptions;
  readonly #settings: Settings;
  readonly #known: Format | RecordLayout | undefined;
  #latest: Reading | undefined;

  /**
   * `options` have been checked. `known` is the format, or the layout that an earlier reading with these options had.
   * Without it, the file's name or content tells the format.
   */
  constructor(source: ReadSource, options: AnyOptions, known?: Format | RecordLayout) {
    this.#source = typeof source === 'function' ? source : toSource(source);
    this.#options = options;
    this.#settings = withDefaults(options);
    this.#known = known;
  }

  get bytesRead(): number {
    return this.#latest?.bytesRead ?? 0;
  }

  /** No chunk is empty. A record that cannot be read is an `err` of a `RecordError`, or with `fields` a `ValidationError`. */
  async *chunks(signal: AbortSignal): AsyncGenerator<FileChunk, void> {
    const source = typeof this.#source === 'function' ? await openedBy(this.#source, signal) : this.#source;
    const settings = this.#settings;
    const saved = typeof this.#known === 'object' ? structuredClone(this.#known) : undefined;
    const reading = (this.#latest = new Reading(source.file, settings, signal, saved));
    try {
      const opened = await this.#open(reading, source);
      opened.layout = saved ?? Object.assign(opened.layout, { edition: reading.edition });
      this.layout = opened.layout;
      const { fields } = settings;
      const batches = fields ? (await import('./fields/typed.ts')).typed(reading, fields, opened) : opened.batches;
      const provenance = { layout: opened.layout, settings };
      for await (const frames of batches) yield chunkOf(source.file, frames, provenance);
    } finally {
      await reading.close();
    }
  }

  /** Takes off gzip and zip, and opens what is inside. */
  async #open(reading: Reading, source: Source): Promise<Opened> {
    const format = typeof this.#known === 'object' ? this.#known.format : this.#known;
    let inner = { name: source.file, bytes: reading.closing(pieces(reading, source)) };
    for (let depth = 0; ; depth++) {
      const stored = await peek(inner.bytes, tellsPacking);
      const isGzipped = isGzip(stored.head);
      const { head, bytes } = isGzipped
        ? await peek(reading.closing(gunzip(reading, stored.bytes)), tellsPacking)
        : stored;
      // A zip may hold a workbook, but that is as deep as it goes.
      if (!isZip(head) || depth > 1) {
        return openText(reading, format ?? formatOf(inner.name, this.#options), bytes);
      }
      const zip = await openZip(reading, bytes, !source.stream && depth === 0 && !isGzipped);
      if (!isWorkbook(zip)) inner = recordsIn(reading, zip);
      else if (!format || format === 'xlsx') return (await import('./xlsx/xlsx.ts')).openXlsx(reading, zip);
      else throw reading.error('this is an xlsx workbook; readXlsx and readRecords read it');
    }
  }
}

/** A reader over a function that opens a stream, which a job can read again. */
export interface StreamReader {
  /** What locations call it, unless the stream has a `path`. */
  file: string;
  options: AnyOptions;
  /** Each reading of the result calls the function anew. `layout` is that of an earlier reading. */
  open(options: AnyOptions, layout?: RecordLayout): RecordFile;
}

/** What every reader does. Without a `format`, the name or the content tells it. */
export function read(source: ReadSource, options: AnyOptions, format?: Format): AsyncPipeline<never, never, never> {
  checkReadOptions(options, 'options', format);
  const open: StreamReader['open'] = (given, layout) => new RecordFile(source, given, layout ?? format);
  const file = open(options);
  const reader: StreamReader = { file: NAMELESS, options: { ...options }, open };
  return fromChunks((signal) => file.chunks(signal), { again: typeof source === 'function' ? { reader } : undefined });
}
