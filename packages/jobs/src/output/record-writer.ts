import type { Failure, Item } from '@keepgoing/streams/internal';
import type { Encoder } from './encoder.ts';
import type { GrowingFile } from '../folder/growing-file.ts';
import { type KeptReject, type RecordOrigin, rejectLine } from './reject.ts';
import { RecordTally } from './record-tally.ts';
import type { Pass } from '../folder/state.ts';

/** Characters gathered before a write. Small enough that they die young, which the garbage collector likes. */
const WRITE_SIZE = 1 << 16;
/** Counted for each item, so that items without text do not pile up either. */
const ITEM_SIZE = 32;

interface Entry {
  index: number;
  /** The record's output; or, once it has a failure, its lines of the rejects. */
  text: string;
  failure: Failure | undefined;
}

/** Holds what reaches the end of the pipeline, record by record, until the record is known to be whole. */
export class RecordWriter {
  readonly tally: RecordTally;
  /** Every record with a lower index is in the files. */
  index: number;
  readonly #output: GrowingFile;
  readonly #rejects: GrowingFile;
  readonly #encoder: Encoder;
  readonly #entries: Entry[] = [];
  /** Those that are yet to be written, the last first. */
  readonly #kept: KeptReject[];
  #gathered = 0;

  constructor(
    from: Pass,
    output: GrowingFile,
    rejects: GrowingFile,
    encoder: Encoder,
    kept: readonly KeptReject[] = [],
  ) {
    this.tally = new RecordTally(from.summary);
    this.index = from.checkpoint.index;
    this.#output = output;
    this.#rejects = rejects;
    this.#encoder = encoder;
    this.#kept = kept.filter(({ index }) => index >= this.index).reverse();
  }

  get isFull(): boolean {
    return this.#gathered >= WRITE_SIZE;
  }

  /** The watermark that takes in the last kept reject. The pipeline's own does not know of them. */
  get endOfKept(): number {
    return (this.#kept[0]?.index ?? -1) + 1;
  }

  add(item: Item): void {
    const { index, failure } = item;
    let entry = this.#entries.at(-1);
    if (entry?.index !== index) this.#entries.push((entry = { index, text: '', failure: undefined }));
    if (failure && !entry.failure) {
      entry.text = '';
      entry.failure = failure;
      this.#encoder.withdraw?.(index);
    }
    const text = failure
      ? rejectLine(failure, item.origin?.(index) as RecordOrigin)
      : entry.failure
        ? ''
        : (item.value as string);
    entry.text += text;
    this.#gathered += text.length + ITEM_SIZE;
  }

  /** Writes the records below `watermark`, and tells `onRecord` of each, with its first failure. */
  commit(watermark: number, onRecord: (failure: Failure | undefined) => void): void {
    let output = '';
    let rejects = '';
    let count = 0;
    const write = ({ text, failure }: Entry): void => {
      onRecord(failure);
      if (failure) {
        rejects += text;
        this.tally.addFailure(failure);
      } else {
        output += text;
        this.tally.succeeded++;
      }
    };
    const kept = this.#kept;
    const writeKept = (end: number): void => {
      while (kept.length > 0 && (kept.at(-1) as KeptReject).index < end) write(kept.pop() as KeptReject);
    };
    for (const entry of this.#entries) {
      if (entry.index >= watermark) break;
      count++;
      writeKept(entry.index);
      write(entry);
    }
    writeKept(watermark);
    this.#entries.splice(0, count);
    this.#gathered = 0;
    this.#output.append(output);
    this.#rejects.append(rejects);
    this.index = Math.max(this.index, watermark);
  }

  checkpoint(): Pass['checkpoint'] {
    const output = this.#output.written;
    const columns = output.bytes > 0 ? this.#encoder.columns : undefined;
    return { index: this.index, output, rejects: this.#rejects.written, columns };
  }
}
