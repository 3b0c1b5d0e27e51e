import { statSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { type AnyOptions, type FileChunk, rawParser, RecordFile, type RecordLayout } from '@keepgoing/files/internal';
import { recordOrigin } from '../output/reject.ts';
import type { Matched } from '../store/match-inputs.ts';
import type { Input } from '../store/state.ts';
import { layoutOf, quiet } from './inputs.ts';
import type { RecordChunk, RecordSource } from './record-source.ts';
import { type KeyFunction, withKey } from './records.ts';

/** Bytes are read a block ahead of the records, which misleads on a few small inputs. Those are counted first. */
const SMALL = 1 << 20;
const FEW = 50;

interface Reading {
  read: AnyOptions;
  key?: KeyFunction | undefined;
  showsProgress: boolean;
}

const changed = (path: string): Error => new Error(`${path} has changed while it was being read`);

/** A record of a changed file must not reach the checkpoint: it would stay, even once the file is put back. */
function checkSize(path: string, { bytes }: Input): void {
  const size = statSync(path, { throwIfNoEntry: false })?.size ?? bytes;
  if (size !== bytes) throw changed(path);
}

function isLayoutOf({ layout }: Input, found: RecordLayout | undefined): boolean {
  const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value ?? null));
  return isDeepStrictEqual(plain(found), plain(layout));
}

/** Makes the function that gives the records of a reader's chunk, from the offset `start` on. */
export function chunkMaker(
  { file, layout }: Input,
  read: AnyOptions,
  key: KeyFunction | undefined,
): (chunk: FileChunk, start: number) => RecordChunk {
  let parser: ReturnType<typeof rawParser> | undefined;
  const parse = (raw: string): unknown => (parser ??= rawParser(layout, read))(raw);
  return (chunk, start) => ({
    items: start === 0 ? chunk.items : chunk.items.slice(start),
    originOf(offset) {
      const { location, raw } = chunk.originOf(start + offset);
      return withKey(recordOrigin(chunk.items[start + offset], file, location.line, raw), parse, key);
    },
  });
}

/** Reads the inputs of a run one after another, as one numbered sequence of records. */
export class FileSource implements RecordSource {
  readonly hasGrown: boolean;
  readonly #files: Matched;
  readonly #reading: Reading;
  readonly #totalBytes: number;
  #records = 0;
  #bytes = 0;
  #total = 0;

  /** Each input gets its count of `records` when that is known. */
  constructor(files: Matched, reading: Reading) {
    this.hasGrown = files.inputs.some(({ records }) => records === undefined);
    this.#files = files;
    this.#reading = reading;
    this.#totalBytes = files.inputs.reduce((sum, { bytes }) => sum + bytes, 0);
  }

  /** Goes by the size of the records so far. */
  fractionOf(count: number): number {
    if (this.#total > 0) return count / this.#total;
    if (this.#records === 0) return 0;
    return (Math.min(count, this.#records) / this.#records) * (this.#bytes / this.#totalBytes);
  }

  async *chunks(firstIndex: number, signal: AbortSignal): AsyncGenerator<RecordChunk, void> {
    const { read, key, showsProgress } = this.#reading;
    const { inputs, paths, earlier } = this.#files;
    // What goes wrong here comes up again below, at its proper place.
    if (showsProgress && this.#totalBytes <= SMALL && inputs.length <= FEW)
      this.#total = await this.#count(signal).catch(() => 0);
    for (const [i, input] of inputs.entries()) {
      const path = paths[i] as string;
      const [recordsBefore, bytesBefore] = [this.#records, this.#bytes];
      if (input.records === undefined || recordsBefore + input.records > firstIndex) {
        // The saved layout always holds. But only a reader that guesses gives notice of its guesses, so a file of which
        // nobody has heard yet is left to guess, if it comes to that same layout.
        const isBegun = recordsBefore < firstIndex;
        const guesses =
          i >= earlier || (!isBegun && isLayoutOf(input, await layoutOf(path, read).catch(() => undefined)));
        const file = new RecordFile(path, read, guesses ? undefined : input.layout);
        const recordsOf = chunkMaker(input, read, key);
        for await (const chunk of file.chunks(signal)) {
          checkSize(path, input);
          if (this.#records === recordsBefore && !isLayoutOf(input, file.layout)) throw changed(path);
          const start = Math.max(0, firstIndex - this.#records);
          this.#records += chunk.items.length;
          this.#bytes = bytesBefore + file.bytesRead;
          if (start < chunk.items.length) yield recordsOf(chunk, start);
        }
        checkSize(path, input);
        input.records = this.#records - recordsBefore;
      }
      this.#records = recordsBefore + input.records;
      this.#bytes = bytesBefore + input.bytes;
    }
  }

  async #count(signal: AbortSignal): Promise<number> {
    const { inputs, paths } = this.#files;
    let count = 0;
    for (const [i, path] of paths.entries()) {
      const file = new RecordFile(path, quiet(this.#reading.read), inputs[i]?.layout);
      for await (const { items } of file.chunks(signal)) count += items.length;
    }
    return count;
  }
}
