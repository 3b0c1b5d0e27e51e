// One reading of a source from its start, of which a round takes what has changed. Files and a stream are one as they are.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Pages } from '@keepgoing/async/internal';
import { pagesFrom } from '../input/page-source.ts';
import { CHUNK_SIZE, type RecordChunk, type RecordSource } from '../input/record-source.ts';
import { rawOf } from '../input/records.ts';
import type { SourceKind } from '../store/state.ts';

export interface Reading extends Pick<RecordSource, 'fractionOf'> {
  /** A chunk may be empty. `originOf` holds only until a callback has had the record. A page has the `next` cursor, or null. */
  chunks(first: 0, signal: AbortSignal, cursor?: string): AsyncIterable<RecordChunk & { next?: string | null }>;
  /** By any error, since some answer an old cursor with a 500, and to give a round up costs only its pages. */
  isCursorRefused?: boolean;
}

function chunkOf(items: unknown[], source: SourceKind): RecordChunk {
  return { items, originOf: (offset) => ({ raw: rawOf(source, items[offset], "the source's record") }) };
}

export function pageReading(pages: Pages): Reading {
  const reading: Reading = {
    async *chunks(_, signal, cursor) {
      const onRefused = (): unknown => (reading.isCursorRefused = true);
      for await (const { items, next = null } of pagesFrom(pages, cursor, signal, onRefused))
        yield { ...chunkOf(items, { kind: 'pages' }), next };
    },
  };
  return reading;
}

export function listReading(list: readonly unknown[], source: SourceKind): Reading {
  return {
    async *chunks() {
      for (let start = 0; start < list.length; start += CHUNK_SIZE) {
        // Unchanged records wait for nothing, which would leave no turn for a signal or the heartbeat.
        if (start % (64 * CHUNK_SIZE) === 0) await nextTurn();
        yield chunkOf(list.slice(start, start + CHUNK_SIZE), source);
      }
    },
    fractionOf: (count) => Math.min(1, count / Math.max(list.length, 1)),
  };
}
