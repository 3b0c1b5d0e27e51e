import type { Chunk } from '@keepgoing/async/internal';
import { err, isResult } from '@keepgoing/core';
import { describe, messageOf } from '@keepgoing/core/internal';
import { rawParser, RecordFile } from '@keepgoing/files/internal';
import { cannotRead, refuse } from '../folder/job-error.ts';
import { recordOrigin, type Reject, standingError } from '../output/reject.ts';
import type { State } from '../folder/state.ts';

/** What is wrong with a line, which a person may have edited. */
function problemOf(item: unknown, previous: Reject | undefined, files: Set<unknown>, end: number): string | undefined {
  if (isResult(item) && !item.ok) return messageOf(item.error);
  const { file, line, index, raw } = (item ?? {}) as Partial<Record<keyof Reject, unknown>>;
  if (typeof raw !== 'string') return `"raw" must be a string; found ${describe(raw)}`;
  if (!files.has(file)) return `"file" must be an input of the run; found ${describe(file)}`;
  if (typeof line !== 'number') return `"line" must be a number; found ${describe(line)}`;
  if (typeof index !== 'number' || !Number.isInteger(index) || index < 0 || index >= end) {
    return `"index" must be that of a record of the run; found ${describe(index)}`;
  }
  if (previous && index < previous.index) return `the lines must stay in the order of their "index"`;
  if (index === previous?.index && raw !== previous.raw) {
    return 'this line and the one before are the same record, with different "raw". Make them alike, or delete one';
  }
  return undefined;
}

/** Each rejected record once, in groups. The reader of JSON Lines copes with however an editor saved the file. */
async function* rejectsOf(path: string, state: State, signal: AbortSignal): AsyncGenerator<Reject[], void> {
  const files = new Set(state.inputs.map(({ file }) => file));
  let previous: Reject | undefined;
  for await (const chunk of new RecordFile(path, { maxRecordSize: Infinity }, 'jsonl').chunks(signal)) {
    const rejects: Reject[] = [];
    for (const [offset, item] of chunk.items.entries()) {
      const problem = problemOf(item, previous, files, state.summary.read);
      if (problem) refuse(`${path}:${chunk.originOf(offset).location.line}: ${problem}`);
      const reject = item as Reject;
      if (reject.index !== previous?.index) rejects.push(reject);
      previous = reject;
    }
    yield rejects;
  }
}

/** Checks the whole file, so that a slip in editing it is refused before any record runs. */
export async function countRejected(path: string, state: State, signal?: AbortSignal): Promise<number> {
  let count = 0;
  try {
    for await (const rejects of rejectsOf(path, state, new AbortController().signal)) {
      // The pipeline then stops before its first record, and reports the abort.
      if (signal?.aborted) break;
      count += rejects.length;
    }
  } catch (error) {
    cannotRead(path, error);
  }
  return count;
}

/** The rejected records from `firstIndex` on, read from their `raw` text, each with the index that it had in the run. */
export async function* rejectedChunks(
  path: string,
  state: State,
  firstIndex: number,
  signal: AbortSignal,
): AsyncGenerator<Chunk, void> {
  const parsers = new Map(state.inputs.map(({ file, layout }) => [file, rawParser(layout, state.read)]));
  for await (const all of rejectsOf(path, state, signal)) {
    const rejects = all.filter(({ index }) => index >= firstIndex);
    if (rejects.length === 0) continue;
    const items = rejects.map((reject) => {
      const error = standingError(reject);
      return error ? err(error) : parsers.get(reject.file)?.(reject.raw);
    });
    yield {
      items,
      indexes: rejects.map(({ index }) => index),
      originOf: (offset) => {
        const { file, line, raw } = rejects[offset] as Reject;
        return recordOrigin(items[offset], file, line, raw);
      },
    };
  }
}
