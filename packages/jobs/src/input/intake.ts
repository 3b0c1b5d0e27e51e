import type { Answers } from '../ledgers/answers.ts';
import { placeOf } from '../output/record-tally.ts';
import type { RecordOrigin } from '../output/reject.ts';
import type { Pass, Place } from '../store/state.ts';
import type { RecordChunk, RecordSource } from './record-source.ts';

/** A chunk that is under way. Its records lie from `first` to below `end`, and the job had `before` others. */
interface Held {
  first: number;
  end: number;
  before: number;
  indexes: RecordChunk['indexes'];
  originOf: RecordChunk['originOf'] | false;
}

/** What one pass takes of its source. It counts the records, and if it `isNaming` can name those that are under way. */
export class Intake {
  /** Whether the limit has left records behind. */
  isCutShort = false;
  /** How many records the job has had below the index that it has `passed`. */
  read: number;
  readonly #limit: number;
  readonly #isNaming: boolean;
  readonly #underWay: Held[] = [];
  #count: number;
  /** The index after the last record. */
  #end: number;
  #hasEnded = false;

  constructor({ checkpoint, summary }: Pass, limit = Infinity, isNaming = false) {
    this.#limit = limit;
    this.read = this.#count = summary.read;
    this.#end = checkpoint.index;
    this.#isNaming = isNaming;
  }

  async *chunks(source: RecordSource, signal: AbortSignal, answers?: Answers): AsyncGenerator<RecordChunk, void> {
    let room = this.#limit;
    try {
      for await (const whole of source.chunks(this.#end, signal)) {
        this.isCutShort = whole.items.length > room;
        if (room === 0) break;
        const chunk = this.isCutShort ? { ...whole, items: whole.items.slice(0, room) } : whole;
        const { items, indexes, formerIndexes } = chunk;
        const [first, before] = [this.#end, this.#count];
        const indexAt = (offset: number): number => indexes?.[offset] ?? first + offset;
        if (answers) await answers.prepare([...items.keys()].map(indexAt), formerIndexes);
        this.#end = indexAt(items.length - 1) + 1;
        this.#underWay.push({ first, end: this.#end, before, indexes, originOf: this.#isNaming && chunk.originOf });
        this.#count += items.length;
        room -= items.length;
        yield chunk;
        if (this.isCutShort) break;
      }
    } catch (error) {
      // At the limit, the source is read only to see whether it has more. Its trouble is for the next run.
      if (room > 0 || this.#limit === 0) throw error;
      this.isCutShort = true;
    }
    this.#hasEnded = !signal.aborted;
  }

  /** Whether the pass has had all its records, and they lie below `index`. */
  endsBy(index: number): boolean {
    return this.#hasEnded && this.#end <= index;
  }

  /** Lets go of the records below `index`. */
  passed(index: number): void {
    while ((this.#underWay[0]?.end ?? Infinity) <= index) this.#underWay.shift();
    const { before = this.#count, first = index, indexes } = this.#underWay[0] ?? {};
    this.read = before + (indexes?.findIndex((each) => each >= index) ?? index - first);
  }

  originOf(index: number): RecordOrigin | undefined {
    const held = this.#underWay.find(({ end }) => end > index);
    const offset = held ? (held.indexes?.indexOf(index) ?? index - held.first) : -1;
    return held?.originOf && offset >= 0 ? held.originOf(offset) : undefined;
  }

  placeOf(index: number): Place | undefined {
    const origin = this.originOf(index);
    return origin && placeOf({ ...origin, index });
  }
}
