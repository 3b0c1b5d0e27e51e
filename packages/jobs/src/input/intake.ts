import type { Place } from '../folder/state.ts';
import { placeOf } from '../output/place.ts';
import type { RecordChunk, RecordSource } from './record-source.ts';

/** What one pass takes of its source: at most `limit` records. It can name those that are under way. */
export class Intake {
  /** Whether the limit has left records behind. */
  isCutShort = false;
  readonly #source: RecordSource;
  readonly #firstIndex: number;
  readonly #limit: number;
  #watermark: (() => number) | undefined;
  #underWay: { chunk: RecordChunk; first: number; last: number }[] = [];
  #pruneAt = 0;

  constructor(source: RecordSource, firstIndex: number, limit = Infinity) {
    this.#source = source;
    this.#firstIndex = firstIndex;
    this.#limit = limit;
  }

  async *chunks(signal: AbortSignal): AsyncGenerator<RecordChunk, void> {
    let taken = 0;
    try {
      for await (const whole of this.#source.chunks(this.#firstIndex, signal)) {
        const room = this.#limit - taken;
        this.isCutShort = whole.items.length > room;
        if (room === 0) return;
        const chunk = this.isCutShort ? { ...whole, items: whole.items.slice(0, room) } : whole;
        this.#hold(chunk, this.#firstIndex + taken);
        taken += chunk.items.length;
        yield chunk;
        if (this.isCutShort) return;
      }
    } catch (error) {
      // At the limit, the source is read only to see whether it has more. Its trouble is for the next run.
      if (taken < this.#limit || taken === 0) throw error;
      this.isCutShort = true;
    }
  }

  /** From now on, keeps the chunks that have a record at `watermark` or above. */
  track(watermark: () => number): void {
    this.#watermark = watermark;
  }

  placeOf(index: number): Place | undefined {
    const held = this.#underWay.find(({ last }) => last >= index);
    const offset = held ? (held.chunk.indexes?.indexOf(index) ?? index - held.first) : -1;
    return held && offset >= 0 ? placeOf({ ...held.chunk.originOf(offset), index }) : undefined;
  }

  #hold(chunk: RecordChunk, first: number): void {
    if (!this.#watermark) return;
    // Finding the watermark takes a look at every item in flight, so it is not done for each chunk.
    if (this.#underWay.length >= this.#pruneAt) {
      const watermark = this.#watermark();
      this.#underWay = this.#underWay.filter(({ last }) => last >= watermark);
      this.#pruneAt = 2 * this.#underWay.length + 2;
    }
    const lastOffset = chunk.items.length - 1;
    this.#underWay.push({ chunk, first, last: chunk.indexes?.[lastOffset] ?? first + lastOffset });
  }
}
