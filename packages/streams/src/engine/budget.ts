import { type FailedItem, isFailed, type Item } from './item.ts';
import type { RunOptions } from '../options/run-options.ts';

/** Hears which limit was exceeded, and by which failure. */
type Broken = (limit: string, item: FailedItem) => void;

/**
 * Judges a run's failures against its limits. It may see an item before its turn at the terminal, and counts it once.
 *
 * Failures tend to finish first: they skip stages, and batches. So the rate takes the items that are still being
 * worked on for successes, or a healthy run would be stopped by its first hundred failures.
 */
export class Budget {
  readonly maxInRow: number;
  /** How many items stages hold whose outcome is not known yet. */
  undecided = 0;
  readonly #maxFailures: number;
  readonly #maxRate: number;
  readonly #minItems: number;
  readonly #broken: Broken;
  #failed = 0;
  #succeeded = 0;
  #inRow = 0;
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

  valueArrived(wasJudged: boolean): void {
    this.#inRow = 0;
    if (!wasJudged) this.#succeeded++;
    this.#judgeRateSoFar();
  }

  failureArrived(item: FailedItem): void {
    this.#inRow = item.overtook ? 1 : this.#inRow + 1;
    this.judge(item, this.#inRow);
  }

  /** A stage has taken the item in. */
  hold(item: Item): void {
    if (item.standing !== 'free') return;
    item.standing = 'held';
    this.undecided++;
  }

  release(item: Item): void {
    if (item.standing !== 'held') return;
    item.standing = 'free';
    this.undecided--;
  }

  /** The item's outcome is certain. For a failure, `inRow` counts it and its failed neighbours. */
  judge(item: Item, inRow: number): void {
    if (item.standing !== 'judged') {
      this.release(item);
      item.standing = 'judged';
      if (item.failure) this.#failed++;
      else this.#succeeded++;
    }
    if (isFailed(item)) {
      this.#latest = item;
      if (this.#failed > this.#maxFailures) return this.#broken(`maxFailures: ${this.#maxFailures}`, item);
      if (inRow > this.maxInRow) return this.#broken(`maxConsecutiveFailures: ${this.maxInRow}`, item);
    }
    this.#judgeRateSoFar();
  }

  judgeRate(failed = this.#failed, succeeded = this.#succeeded): void {
    if (this.#latest && failed / (failed + succeeded + this.undecided) > this.#maxRate) {
      this.#broken(`maxFailureRate: ${this.#maxRate}`, this.#latest);
    }
  }

  #judgeRateSoFar(): void {
    if (this.#failed + this.#succeeded >= this.#minItems) this.judgeRate();
  }
}
