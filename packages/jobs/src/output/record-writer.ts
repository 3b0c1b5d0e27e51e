import type { Failure, Item } from '@keepgoing/streams/internal';
import type { Pass } from '../store/state.ts';
import type { FinishedRecord, Results } from '../store/store.ts';
import type { Encoder } from './encoder.ts';
import type { OutcomeLine } from './outcomes.ts';
import { RecordTally } from './record-tally.ts';
import { type KeptReject, type RecordOrigin, rejectLine } from './reject.ts';

/** Characters gathered before a write. Small enough that they die young, which the garbage collector likes. */
const WRITE_SIZE = 1 << 16;
/** Counted for each item, so that items without text do not pile up either. */
const ITEM_SIZE = 32;

interface Entry extends FinishedRecord {
  failure: Failure | undefined;
}

const originOf = ({ origin, index }: Item): RecordOrigin => origin?.(index) as RecordOrigin;

/** A failure inside a `flatMap` over a reader has the place of that reader's record, and a report names the job's. */
function ofRecord(failure: Failure, { location, key }: RecordOrigin): Failure {
  return Object.assign({ ...failure }, { key }, location && { location });
}

/** Holds what reaches the end of the pipeline, record by record, until the record is known to be whole. */
export class RecordWriter {
  readonly tally: RecordTally;
  /** Every record with a lower index is among the results. */
  index: number;
  readonly #results: Results;
  readonly #encoder: Encoder;
  readonly #outcomeLine: OutcomeLine | undefined;
  readonly #entries: Entry[] = [];
  /** Those that are yet to be written, the last first. */
  readonly #kept: KeptReject[];
  /** The stage that last skipped an item of each record. */
  readonly #skips = new Map<number, string>();
  #gathered = 0;

  constructor(
    from: Pass,
    results: Results,
    encoder: Encoder,
    outcomeLine?: OutcomeLine,
    kept: readonly KeptReject[] = [],
  ) {
    this.#outcomeLine = outcomeLine;
    this.tally = new RecordTally(from.summary);
    this.index = from.checkpoint.index;
    this.#results = results;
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
    if (entry?.index !== index) {
      const key = this.#results.takesKeys && !failure ? originOf(item).key : undefined;
      this.#entries.push((entry = { index, part: 'output', text: '', key, failure: undefined }));
    }
    if (failure && !entry.failure) {
      entry.part = 'rejects';
      entry.text = '';
      entry.failure = item.at ? ofRecord(failure, originOf(item)) : failure;
      this.#encoder.withdraw?.(index);
    }
    const text = failure
      ? rejectLine(failure, originOf(item), item.at && failure.location)
      : entry.failure
        ? ''
        : (item.value as string);
    entry.text += text;
    this.#gathered += text.length + ITEM_SIZE;
  }

  skip(index: number, stage: string): void {
    if (!this.#outcomeLine) return;
    this.#skips.set(index, stage);
    this.#gathered += ITEM_SIZE;
  }

  /** Writes the records below `watermark`, and gives them, each with its first failure. */
  write(watermark: number): Entry[] {
    const count = this.#entries.findLastIndex(({ index }) => index < watermark) + 1;
    const records = this.#entries.splice(0, count);
    while ((this.#kept.at(-1)?.index ?? Infinity) < watermark)
      records.push({ ...(this.#kept.pop() as KeptReject), part: 'rejects' });
    if (records.length > count) records.sort(byIndex);
    for (const { failure } of records) {
      if (failure) this.tally.addFailure(failure);
      else this.tally.succeeded++;
    }
    this.#gathered = 0;
    const outcomes = this.#outcomeLine ? this.#outcomes(watermark, records, this.#outcomeLine) : [];
    this.#results.add(outcomes.length > 0 ? [...records, ...outcomes] : records);
    this.index = Math.max(this.index, watermark);
    return records;
  }

  /** A record is skipped only if none of its items came through. */
  #outcomes(watermark: number, arrived: readonly Entry[], lineOf: OutcomeLine): FinishedRecord[] {
    const outcomes: FinishedRecord[] = [];
    const add = (index: number, text: string): unknown => text && outcomes.push({ index, part: 'outcomes', text });
    for (const { index, failure } of arrived) {
      if (this.#skips.size > 0) this.#skips.delete(index);
      if (!failure) add(index, lineOf(index, undefined));
    }
    for (const [index, stage] of this.#skips)
      if (index < watermark && this.#skips.delete(index)) add(index, lineOf(index, stage));
    return outcomes.sort(byIndex);
  }
}

const byIndex = (a: FinishedRecord, b: FinishedRecord): number => a.index - b.index;
