import { statSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { CsvOptions } from '@keepgoing/files';
import { rawParser, RecordFile } from '@keepgoing/files/internal';
import type { Matched } from '../folder/match-inputs.ts';
import type { Input } from '../folder/state.ts';
import { recordOrigin } from '../output/reject.ts';
import { openAsSaved, quiet } from './inputs.ts';
import { type KeyFunction, withKey } from './record-key.ts';
import type { RecordChunk, RecordSource } from './record-source.ts';

/** Bytes are read a block ahead of the records, which misleads on a few small inputs. Those are counted first. */
const SMALL = 1 << 20;
const FEW = 50;

interface Reading {
  read: CsvOptions;
  key?: KeyFunction | undefined;
  showsProgress: boolean;
}

/** A record of a changed file must not reach the checkpoint: it would stay, even once the file is put back. */
function checkSize(path: string, { bytes }: Input): void {
  const size = statSync(path, { throwIfNoEntry: false })?.size ?? bytes;
  if (size !== bytes) throw new Error(`${path} has changed while it was being read`);
}

/** With another layout, the records past the checkpoint might not be those that follow it. */
function checkLayout(path: string, { layout }: RecordFile, input: Input): void {
  const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
  if (!isDeepStrictEqual(plain(layout), plain(input.layout)))
    throw new Error(`${path} cannot be read with the layout that its run saved`);
}

/** Reads the inputs of a run one after another, as one numbered sequence of records. */
export class FileSource implements RecordSource {
  readonly #files: { path: string; input: Input; open: (read: CsvOptions) => RecordFile }[];
  readonly #reading: Reading;
  readonly #totalBytes: number;
  #records = 0;
  #bytes = 0;
  #total = 0;

  /** Each input gets its count of `records` when that is known. */
  constructor({ inputs, paths, earlier }: Matched, reading: Reading) {
    this.#files = inputs.map((input, i) => {
      const path = paths[i] as string;
      return {
        path,
        input,
        open: (read) => (i < earlier ? openAsSaved(path, read, input.layout) : new RecordFile(path, read)),
      };
    });
    this.#reading = reading;
    this.#totalBytes = inputs.reduce((sum, { bytes }) => sum + bytes, 0);
  }

  get hasGrown(): boolean {
    return this.#files.some(({ input }) => input.records === undefined);
  }

  readBefore(index: number): number {
    return index;
  }

  /** Goes by the size of the records so far. */
  fractionOf(count: number): number {
    if (this.#total > 0) return count / this.#total;
    return this.#records === 0
      ? 0
      : (Math.min(count, this.#records) / this.#records) * (this.#bytes / this.#totalBytes);
  }

  async *chunks(firstIndex: number, signal: AbortSignal): AsyncGenerator<RecordChunk, void> {
    const { read, key, showsProgress } = this.#reading;
    if (showsProgress && this.#totalBytes <= SMALL && this.#files.length <= FEW) {
      // What goes wrong here comes up again below, at its proper place.
      this.#total = await this.#count(signal).catch(() => 0);
    }
    for (const { path, input, open } of this.#files) {
      const [recordsBefore, bytesBefore] = [this.#records, this.#bytes];
      if (input.records !== undefined && recordsBefore + input.records <= firstIndex) {
        this.#records += input.records;
      } else {
        const file = open(read);
        const parse = (raw: string): unknown => rawParser(input.layout, read)(raw);
        for await (const chunk of file.chunks(signal)) {
          checkSize(path, input);
          if (this.#records === recordsBefore) checkLayout(path, file, input);
          const start = Math.max(0, firstIndex - this.#records);
          this.#records += chunk.items.length;
          this.#bytes = bytesBefore + file.bytesRead;
          if (start >= chunk.items.length) continue;
          yield {
            items: start === 0 ? chunk.items : chunk.items.slice(start),
            originOf: (offset) => {
              const { location, raw } = chunk.originOf(start + offset);
              return withKey(recordOrigin(chunk.items[start + offset], input.file, location.line, raw), key, parse);
            },
          };
        }
        checkSize(path, input);
        input.records = this.#records - recordsBefore;
      }
      this.#bytes = bytesBefore + input.bytes;
    }
  }

  async #count(signal: AbortSignal): Promise<number> {
    let count = 0;
    for (const { open } of this.#files) {
      for await (const { items } of open(quiet(this.#reading.read)).chunks(signal)) count += items.length;
    }
    return count;
  }
}
