import { printable } from '@keepgoing/core/internal';
import { type Failure, type FailureGroup, FailureGroups, type Summary } from '@keepgoing/streams/internal';
import type { Place, SavedSummary } from '../store/state.ts';
import type { RecordOrigin } from './reject.ts';

/** A failure has the fields of its record's origin. */
type Located = Pick<RecordOrigin, 'location' | 'key'> & { index: number };

const NAME_LENGTH = 500;

export function placeOf({ location, key, index }: Located): Place {
  if (key === undefined) return location ?? { index };
  return { ...location, key: typeof key === 'string' ? key.slice(0, NAME_LENGTH) : key };
}

/** Safe for a terminal. */
export function placeText({ file, line, key, index }: Place): string {
  const where = file === undefined ? undefined : `${printable(file, NAME_LENGTH)}:${String(line)}`;
  if (key === undefined) return where ?? `index ${String(index)}`;
  return printable(String(key), NAME_LENGTH) + (where ? ` (${where})` : '');
}

const EXAMPLES = 3;
/** A key is what people look a record up by, so a group of a usual size names them all. */
const KEYED_EXAMPLES = 25;

/** Counts whole records, where a run counts items: a record with several failures is grouped by its first. */
export class RecordTally {
  succeeded = 0;
  failed = 0;
  readonly #examples = new WeakMap<FailureGroup, Place[]>();
  readonly #groups = new FailureGroups((into, group) => this.#addExamples(into, this.#examples.get(group)));

  constructor(...summaries: SavedSummary[]) {
    for (const { succeeded, failed, groups } of summaries) {
      this.succeeded += succeeded;
      this.failed += failed;
      for (const { examples, ...group } of groups) this.#addExamples(this.#groups.addGroup(group), examples);
    }
  }

  addFailure(failure: Failure): void {
    const { stage, error, index } = failure;
    this.failed++;
    this.#addExamples(this.#groups.addFailure(stage, error, index), [placeOf(failure)]);
  }

  /** Of the `read` records, those that neither succeeded nor failed were skipped. */
  counts(read = this.succeeded + this.failed): Omit<Summary, 'groups'> {
    const { succeeded, failed } = this;
    return { read, succeeded, failed, skipped: read - succeeded - failed, cancelled: 0 };
  }

  summary(read?: number): SavedSummary {
    const groups = this.#groups.list((copy, group) => ({ ...copy, examples: [...(this.#examples.get(group) ?? [])] }));
    return { ...this.counts(read), groups };
  }

  #addExamples(group: FailureGroup, places: readonly Place[] = []): void {
    let examples = this.#examples.get(group);
    if (!examples) this.#examples.set(group, (examples = []));
    for (const place of places)
      if (examples.length < (place.key === undefined ? EXAMPLES : KEYED_EXAMPLES)) examples.push(place);
  }
}

/** The summaries of several shards as one. */
export function summed(summaries: readonly SavedSummary[]): SavedSummary {
  if (summaries.length === 1) return summaries[0] as SavedSummary;
  return new RecordTally(...summaries).summary(summaries.reduce((sum, { read }) => sum + read, 0));
}
