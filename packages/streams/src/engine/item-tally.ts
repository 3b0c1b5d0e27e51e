import type { Failure } from '../report/failure.ts';
import { FailureGroups } from '../report/failure-groups.ts';
import { type FailedItem, type Item, shownFailure } from './item.ts';
import type { Counts, Summary } from '../report/summary.ts';

/** Counts the items of a run, and keeps what its report needs. */
export class ItemTally implements Counts {
  read = 0;
  succeeded = 0;
  failed = 0;
  skipped = 0;
  cancelled = 0;
  /** How many of the failed a `divert` has dealt with. */
  diverted = 0;
  readonly failures: Failure[] = [];
  readonly #keepFailures: number;
  #groups: FailureGroups | undefined;
  readonly #cancelledItems: Item[] = [];

  constructor(keepFailures: number) {
    this.#keepFailures = keepFailures;
  }

  addFailure(item: Pick<FailedItem, 'failure' | 'value' | 'state'>): void {
    const { failure } = item;
    this.failed++;
    if (item.state === 'diverted') this.diverted++;
    else if (this.failures.length < this.#keepFailures) this.failures.push(shownFailure(item));
    (this.#groups ??= new FailureGroups()).addFailure(failure.stage, failure.error, failure.index);
  }

  addCancelled(item: Item): void {
    this.cancelled++;
    this.#cancelledItems.push(item);
  }

  counts(): Counts {
    const { read, succeeded, failed, skipped, cancelled } = this;
    return { read, succeeded, failed, skipped, cancelled };
  }

  summary(): Summary {
    return Object.assign(this.counts(), { groups: this.#groups?.list() ?? [] });
  }

  /** The cancelled inputs in source order; each once, however many of its children were cancelled. */
  unfinished(): unknown[] {
    return this.#cancelledItems
      .sort((a, b) => a.index - b.index)
      .filter(({ index, input }, i, items) => index !== items[i - 1]?.index || !Object.is(input, items[i - 1]?.input))
      .map((item) => item.input);
  }
}
