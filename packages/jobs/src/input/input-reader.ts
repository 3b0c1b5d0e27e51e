import { statSync } from 'node:fs';
import type { Chunk } from '@keepgoing/async/internal';
import type { CsvOptions } from '@keepgoing/files';
import { RecordFile } from '@keepgoing/files/internal';
import { quietly } from './inputs.ts';
import { recordOrigin } from '../output/reject.ts';
import type { Input } from '../folder/state.ts';

/** Bytes are read a block ahead of the records, which misleads on small inputs. Up to this size they are counted first. */
const SMALL = 1 << 20;

/** The chunk from `start` on, with its records said to come from `file`. */
function restOf(chunk: Required<Pick<Chunk, 'items' | 'originOf'>>, start: number, file: string): Chunk {
  const items = start === 0 ? chunk.items : chunk.items.slice(start);
  return {
    items,
    originOf: (offset) => {
      const { location, raw } = chunk.originOf(start + offset);
      return recordOrigin(items[offset], file, location.line, raw);
    },
  };
}

/** A record of a changed file must not reach the checkpoint: it would stay, even once the file is put back. */
function checkSize(path: string, { bytes }: Input): void {
  const size = statSync(path, { throwIfNoEntry: false })?.size ?? bytes;
  if (size !== bytes) throw new Error(`${path} has changed while it was being read`);
}

/** Reads the inputs of a run one after another, as one numbered sequence of records. */
export class InputReader {
  readonly #paths: readonly string[];
  readonly #inputs: readonly Input[];
  readonly #read: CsvOptions;
  readonly #totalBytes: number;
  readonly #countsFirst: boolean;
  #records = 0;
  #bytes = 0;
  #total = 0;

  /** `paths` are where the `inputs` lie today. Each input gets its count of `records` when that is known. */
  constructor(paths: readonly string[], inputs: readonly Input[], read: CsvOptions, showsProgress: boolean) {
    this.#paths = paths;
    this.#inputs = inputs;
    this.#read = read;
    this.#totalBytes = inputs.reduce((sum, { bytes }) => sum + bytes, 0);
    this.#countsFirst = showsProgress && this.#totalBytes <= SMALL;
  }

  /** What share of all records `count` is, going by their size so far. */
  fractionOf(count: number): number {
    if (this.#total > 0) return count / this.#total;
    return this.#records === 0
      ? 0
      : (Math.min(count, this.#records) / this.#records) * (this.#bytes / this.#totalBytes);
  }

  async *chunks(firstIndex: number, signal: AbortSignal): AsyncGenerator<Chunk, void> {
    // What goes wrong here comes up again below, at its proper place.
    if (this.#countsFirst) this.#total = await this.#count(signal).catch(() => 0);
    for (const [i, input] of this.#inputs.entries()) {
      const [recordsBefore, bytesBefore] = [this.#records, this.#bytes];
      if (input.records !== undefined && recordsBefore + input.records <= firstIndex) {
        this.#records += input.records;
      } else {
        const path = this.#paths[i] as string;
        const file = new RecordFile(path, this.#read);
        for await (const chunk of file.chunks(signal)) {
          checkSize(path, input);
          const start = Math.max(0, firstIndex - this.#records);
          this.#records += chunk.items.length;
          this.#bytes = bytesBefore + file.bytesRead;
          if (start < chunk.items.length) yield restOf(chunk, start, input.file);
        }
        checkSize(path, input);
        input.records = this.#records - recordsBefore;
      }
      this.#bytes = bytesBefore + input.bytes;
    }
  }

  async #count(signal: AbortSignal): Promise<number> {
    let count = 0;
    for (const path of this.#paths) {
      for await (const { items } of quietly(path, this.#read).chunks(signal)) count += items.length;
    }
    return count;
  }
}
