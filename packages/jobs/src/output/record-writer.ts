import { looksLikeOutage } from '@keepgoing/async/internal';
import type { Failure, Item } from '@keepgoing/streams/internal';
import type { Outage, State } from '../store/state.ts';
import type { FinishedRecord, Results } from '../store/store.ts';
import type { Encoder } from './encoder.ts';
import { RecordTally } from './record-tally.ts';
import { type KeptReject, type RecordOrigin, rejectLine } from './reject.ts';

/** Characters gathered before a write. Small enough that they die young, which the garbage collector likes. */
const WRITE_SIZE = 1 << 16;
/** Counted for each item, so that items without text do not pile up either. */
const ITEM_SIZE = 32;
/** So many rejects in a row are taken for an outage. */
const MANY = 5;

/**
 * What `report --all` needs to know beyond the rejects: the stage that skipped a record of a file. In a round, one that was
 * done has a line too. The format is frozen.
 */
export interface Outcome {
  index: number;
  round?: number | undefined;
  file?: string;
  line?: number;
  stage?: string | undefined;
}

export interface Writing {
  /** What the pass goes on from. */
  state: State;
  results: Results;
  encoder: Encoder;
  unserved: ReadonlySet<string>;
  intake: { originOf(index: number): RecordOrigin | undefined };
}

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
  /** The longest row of rejects that a `service` on their stage would have waited out. */
  outage: Outage | undefined;
  #row: Outage | undefined;
  readonly #writing: Writing;
  readonly #entries: Entry[] = [];
  /** Those that are yet to be written, the last first. */
  readonly #kept: KeptReject[];
  /** The stage that last skipped an item of each record. */
  readonly #skips = new Map<number, string>();
  #gathered = 0;

  constructor(writing: Writing, kept: readonly KeptReject[] = []) {
    const { summary, checkpoint, outage } = writing.state.retry ?? writing.state;
    this.tally = new RecordTally(summary);
    this.index = checkpoint.index;
    this.outage = outage;
    this.#writing = writing;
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
      const key = this.#writing.results.takesKeys && !failure ? originOf(item).key : undefined;
      this.#entries.push((entry = { index, part: 'output', text: '', key, failure: undefined }));
    }
    if (failure && !entry.failure) {
      entry.part = 'rejects';
      entry.text = '';
      entry.failure = item.at ? ofRecord(failure, originOf(item)) : failure;
      this.#writing.encoder.withdraw?.(index);
    }
    let text = entry.failure ? '' : (item.value as string);
    if (failure) text = rejectLine(failure, originOf(item), item.at && failure.location);
    entry.text += text;
    this.#gathered += text.length + ITEM_SIZE;
  }

  skip(index: number, stage: string): void {
    // A report cannot read the records of a job's own source again.
    if (this.#writing.state.source) return;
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
      this.#watchOutage(failure);
    }
    this.#gathered = 0;
    const outcomes = this.#writing.state.source ? [] : this.#outcomes(watermark, records);
    this.#writing.results.add(outcomes.length > 0 ? [...records, ...outcomes] : records);
    this.index = Math.max(this.index, watermark);
    return records;
  }

  #watchOutage(failure: Failure | undefined): void {
    const isDown = failure && this.#writing.unserved.has(failure.stage) && looksLikeOutage(failure.error);
    const before = isDown && this.#row?.stage === failure.stage ? this.#row.count : 0;
    this.#row = isDown ? { stage: failure.stage, count: before + 1 } : undefined;
    if (this.#row && this.#row.count >= Math.max(MANY, this.outage?.count ?? 0)) this.outage = this.#row;
  }

  /** A record is skipped only if none of its items came through. */
  #outcomes(watermark: number, arrived: readonly Entry[]): FinishedRecord[] {
    const { state, intake } = this.#writing;
    const outcomes: FinishedRecord[] = [];
    const add = (index: number, stage?: string): void => {
      const { round, location } = (state.round && intake.originOf(index)) ?? {};
      const outcome: Outcome = { index, round, ...location, stage };
      outcomes.push({ index, part: 'outcomes', text: `${JSON.stringify(outcome)}\n` });
    };
    for (const { index, failure } of arrived) {
      if (this.#skips.size > 0) this.#skips.delete(index);
      if (state.round && !failure) add(index);
    }
    for (const [index, stage] of this.#skips) if (index < watermark && this.#skips.delete(index)) add(index, stage);
    return outcomes.sort(byIndex);
  }
}

const byIndex = (a: FinishedRecord, b: FinishedRecord): number => a.index - b.index;
