import type { Watermark } from '../definition/job.ts';
import { lasting, type RecordChunk, type RecordSource } from '../input/record-source.ts';
import { rejectsOf } from '../rejects/reject-lines.ts';
import { reviver } from '../rejects/revive.ts';
import { markOf, type RoundMark } from '../store/state.ts';
import { fromStored, toStored } from '../store/stored-value.ts';
import type { Begun } from './begin-round.ts';
import type { Reading } from './readings.ts';
import { Sieve } from './sieve.ts';
import { stampsOf } from './stamps.ts';

/** Each chunk waits for the store once, so a source that is quick is gathered from for this many records, or ms. */
const [MANY, A_WHILE] = [1024, 100];
/** Ends a pass, so that all before it is settled when the next goes on. */
const BARRIER = Symbol();

export interface RoundSource extends RecordSource {
  /** Unset after a pass that has ended early, at a key which came again. */
  end?: 'finished' | 'paused';
  sieve: Sieve;
  close: () => void;
}

/** Of a source's records, those whose version is not done; and then, without `removed`, the rejects that it did not give. */
export function roundSource(round: Begun, reading: Reading): RoundSource {
  const { job, key, lease, state, versions } = round;
  const { watermark: saved = state.round.since, cursor } = markOf(state);
  const sieve = new Sieve(round);
  /** The marks after the pages that are under way. Each holds from its `index` on. */
  const ahead: (RoundMark & { index: number })[] = [];
  let reached: RoundMark | undefined =
    state.source?.kind === 'pages' ? { unchanged: sieve.unchanged, cursor } : undefined;
  let watermark = saved === undefined ? undefined : (fromStored(saved) as Watermark);

  /** After a resume from a cursor, it would pass the edits that the pages before have had meanwhile. */
  function raise(mark: Watermark): void {
    if (cursor === undefined && (watermark === undefined || mark > watermark)) watermark = mark;
  }

  const steps = lasting<RecordChunk | typeof BARRIER>(async function* (signal) {
    await versions.save();
    let takenAt = performance.now();
    for await (const chunk of cursor === null ? [] : reading.chunks(0, signal, cursor)) {
      const stamps = await stampsOf(chunk.items, round, raise);
      signal.throwIfAborted();
      for (let offset = 0; (offset = sieve.sift(chunk, stamps, offset)) < chunk.items.length;) {
        yield* sieve.take();
        yield BARRIER;
      }
      if (sieve.isCutShort) return yield* sieve.take();
      if (chunk.next !== undefined) ahead.push({ index: sieve.next, unchanged: sieve.unchanged, cursor: chunk.next });
      else if (sieve.picked.length < MANY && performance.now() - takenAt < A_WHILE) continue;
      yield* sieve.take();
      takenAt = performance.now();
    }
    yield* sieve.take();
    const revive = reviver(state, state.read, key);
    for await (const rejects of job.removed ? [] : rejectsOf({ store: lease.store, state }, signal)) {
      for (const [reject] of rejects) sieve.siftStored(reject, revive);
      yield* sieve.take();
    }
  });

  const source: RoundSource = {
    sieve,
    async *chunks(_, signal) {
      for (let step; (step = await steps.next(signal));) {
        if (step === BARRIER) return;
        yield step;
      }
      source.end = sieve.isCutShort ? 'paused' : 'finished';
    },
    fractionOf: (read) => reading.fractionOf?.(read + sieve.unchanged),
    wasRejected: (index) => sieve.rejects.has(index),
    markAt(index): RoundMark {
      while ((ahead[0]?.index ?? Infinity) <= index) reached = ahead.shift();
      const text = watermark === undefined ? undefined : toStored(watermark, 'the watermark');
      return { unchanged: reached?.unchanged ?? sieve.unchanged, cursor: reached?.cursor, watermark: text };
    },
    committed: (index) => void (sieve.settled = index),
    close: steps.close,
  };
  return source;
}
