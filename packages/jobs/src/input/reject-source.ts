import { err, isResult } from '@keepgoing/core';
import { describe, messageOf } from '@keepgoing/core/internal';
import { rawParser, RecordFile } from '@keepgoing/files/internal';
import { cannotRead, refuse } from '../folder/job-error.ts';
import type { SourceKind, State } from '../folder/state.ts';
import { type RecordOrigin, recordOrigin, type Reject, standingError } from '../output/reject.ts';
import { type KeyFunction, keyOf, repeatedKey, withKey } from './record-key.ts';
import type { RecordChunk, RecordSource } from './record-source.ts';
import { StoredRecords } from './stored-records.ts';

/** What is wrong with a line, which a person may have edited. */
function problemOf(item: unknown, previous: Reject | undefined, files: Set<unknown>, end: number): string | undefined {
  if (isResult(item) && !item.ok) return messageOf(item.error);
  const { file, line, index, raw } = (item ?? {}) as Partial<Record<keyof Reject, unknown>>;
  if (typeof raw !== 'string') return `"raw" must be a string; found ${describe(raw)}`;
  if (files.size > 0 && !files.has(file)) return `"file" must be an input of the run; found ${describe(file)}`;
  if (files.size > 0 && typeof line !== 'number') return `"line" must be a number; found ${describe(line)}`;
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
      const problem = problemOf(item, previous, files, state.checkpoint.index);
      if (problem) refuse(`${path}:${chunk.originOf(offset).location.line}: ${problem}`);
      const reject = item as Reject;
      if (reject.index !== previous?.index) rejects.push(reject);
      previous = reject;
    }
    yield rejects;
  }
}

/** Checks the whole file, so that a slip in editing it is refused before any record runs. */
export async function forEachReject(
  path: string,
  state: State,
  see: (reject: Reject) => void,
  signal?: AbortSignal,
): Promise<void> {
  try {
    for await (const rejects of rejectsOf(path, state, new AbortController().signal)) {
      // The pipeline then stops before its first record, and reports the abort.
      if (signal?.aborted) break;
      rejects.forEach(see);
    }
  } catch (error) {
    cannotRead(path, error);
  }
}

/** Reads a reject's `raw` as its run read the record. */
type Revive = (reject: Reject) => { item: unknown; origin: () => RecordOrigin };

function fromFiles(state: State, key: KeyFunction | undefined): Revive {
  const parsers = new Map(state.inputs.map(({ file, layout }) => [file, rawParser(layout, state.read)]));
  return (reject) => {
    const { file, line, raw } = reject as Required<Reject>;
    const parse = parsers.get(file) as (raw: string) => unknown;
    const error = standingError(reject);
    const item = error ? err(error) : parse(raw);
    return { item, origin: () => withKey(recordOrigin(item, file, line, raw), key, parse) };
  };
}

function fromSource(source: SourceKind, key: KeyFunction | undefined): Revive {
  const records = new StoredRecords(source, key);
  return ({ raw, repeated, key: was }) => {
    const record = records.parse(raw);
    // The record of a keyed list stays a reject until it has a key of its own.
    const now = source.keyed && key ? keyOf(key, record) : undefined;
    if (typeof now === 'object') return { item: now, origin: () => records.originOf(raw) };
    if (!repeated || now === undefined || now !== was) return { item: record, origin: () => records.originOf(raw) };
    return { item: repeatedKey(now), origin: () => ({ ...records.originOf(raw), repeated: true }) };
  };
}

/** The rejected records, read from their `raw` text, each with the index that it had in the run. */
export class RejectSource implements RecordSource {
  readonly #path: string;
  readonly #state: State;
  readonly #revive: Revive;
  #total = 0;

  static async open(
    path: string,
    state: State,
    key: KeyFunction | undefined,
    signal?: AbortSignal,
  ): Promise<RejectSource> {
    const source = new RejectSource(path, state, key);
    await forEachReject(path, state, () => source.#total++, signal);
    return source;
  }

  private constructor(path: string, state: State, key: KeyFunction | undefined) {
    this.#path = path;
    this.#state = state;
    this.#revive = state.source ? fromSource(state.source, key) : fromFiles(state, key);
  }

  readBefore(_index: number, finished: boolean): number | undefined {
    return finished ? this.#total : undefined;
  }

  fractionOf(read: number): number {
    return read / Math.max(this.#total, 1);
  }

  async *chunks(firstIndex: number, signal: AbortSignal): AsyncGenerator<RecordChunk, void> {
    for await (const all of rejectsOf(this.#path, this.#state, signal)) {
      const rejects = all.filter(({ index }) => index >= firstIndex);
      if (rejects.length === 0) continue;
      const revived = rejects.map(this.#revive);
      yield {
        items: revived.map(({ item }) => item),
        indexes: rejects.map(({ index }) => index),
        originOf: (offset) => (revived[offset] as ReturnType<Revive>).origin(),
      };
    }
  }
}
