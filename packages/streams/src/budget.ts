import { type FailedItem, isFailed, type Item } from './item.ts';
import type { RunOptions } from './run-options.ts';
import type { Counts } from './summary.ts';

/** Gets the option that was exceeded, as text, and the failure that did it. */
type Broken = (limit: string, item: FailedItem) => void;

/** Judges `maxFailures`, `maxFailureRate` and `maxConsecutiveFailures`. */
export class Budget {
  readonly maxInRow: number;
  /** Set when the consumer leaves: what still finishes then is cut off, and must not stop the run. */
  onlyAtEnd = false;
  readonly #maxFailures: number;
  readonly #maxRate: number;
  readonly #minItems: number;
  readonly #broken: Broken;
  #failed = 0;
  #succeeded = 0;
  #inRow = 0;
  /** Values that wait with stages still ahead. Failures beside them are seen early, so the rate must count these. */
  #hopeful = 0;
  #latest: FailedItem | undefined;

  static of(options: RunOptions, broken: Broken): Budget | undefined {
    const limit = options.maxFailures ?? options.maxFailureRate ?? options.maxConsecutiveFailures;
    return limit === undefined ? undefined : new Budget(options, broken);
  }

  private constructor(options: RunOptions, broken: Broken) {
    this.#maxFailures = options.maxFailures ?? Infinity;
    this.#maxRate = options.maxFailureRate ?? 1;
    this.#minItems = options.minItems ?? 100;
    this.maxInRow = options.maxConsecutiveFailures ?? Infinity;
    this.#broken = broken;
  }

  /** An item has reached the terminal. */
  arrived(item: Item): void {
    if (isFailed(item)) {
      this.failed(item, ++this.#inRow);
    } else {
      this.#inRow = 0;
      this.valuesWaiting(1, true);
    }
  }

  /** A failure is certain, though it may still wait for its turn. `inRow` counts it and its failed neighbours. */
  failed(item: FailedItem, inRow: number): void {
    if (this.onlyAtEnd) return;
    if (!item.judged) this.#failed++;
    item.judged = true;
    this.#latest = item;
    if (this.#failed > this.#maxFailures) this.#broken(`maxFailures: ${this.#maxFailures}`, item);
    else if (inRow > this.maxInRow) this.#broken(`maxConsecutiveFailures: ${this.maxInRow}`, item);
    else this.#judgeRateSoFar();
  }

  /** Values have begun to wait for their turn, or, with a negative `change`, have moved on. */
  valuesWaiting(change: number, finished: boolean): void {
    if (finished) this.#succeeded += change;
    else this.#hopeful += change;
    if (finished && change > 0 && !this.onlyAtEnd) this.#judgeRateSoFar();
  }

  end({ failed, succeeded }: Counts): void {
    this.#judgeRate(failed, succeeded);
  }

  #judgeRateSoFar(): void {
    if (this.#failed + this.#succeeded >= this.#minItems)
      this.#judgeRate(this.#failed, this.#succeeded + this.#hopeful);
  }

  #judgeRate(failed: number, succeeded: number): void {
    if (this.#latest && failed / (failed + succeeded) > this.#maxRate) {
      this.#broken(`maxFailureRate: ${this.#maxRate}`, this.#latest);
    }
  }
}
