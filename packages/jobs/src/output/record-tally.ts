import { type Failure, type FailureGroup, FailureGroups, type Summary } from '@keepgoing/streams/internal';
import type { Place, SavedSummary } from '../folder/state.ts';

const EXAMPLES = 3;

/** Counts whole records, where a run counts items: a record with several failures is grouped by its first. */
export class RecordTally {
  succeeded = 0;
  failed = 0;
  readonly #examples = new WeakMap<FailureGroup, Place[]>();
  readonly #groups = new FailureGroups((into, group) => this.#addExamples(into, this.#examples.get(group) ?? []));

  constructor(from?: SavedSummary) {
    if (!from) return;
    this.succeeded = from.succeeded;
    this.failed = from.failed;
    for (const { examples, ...group } of from.groups) this.#addExamples(this.#groups.addGroup(group), examples);
  }

  addFailure({ stage, error, index, location }: Failure): void {
    this.failed++;
    const group = this.#groups.addFailure(stage, error, index);
    if (location) this.#addExamples(group, [location]);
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

  #addExamples(group: FailureGroup, more: readonly Place[]): void {
    const examples = this.#examples.get(group) ?? [];
    if (examples.length < EXAMPLES) this.#examples.set(group, [...examples, ...more].slice(0, EXAMPLES));
  }
}
