import type { RunOptions } from '../options/run-options.ts';
import { type FailedItem, isFailed, type Item } from './item.ts';
import type { StopState } from './stop-state.ts';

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
  readonly #run: StopState;
  #failed = 0;
  #succeeded = 0;
  #inRow = 0;
  #latest: FailedItem | undefined;

  constructor(options: RunOptions, run: StopState) {
    this.#maxFailures = options.maxFailures ?? Infinity;
    this.#maxRate = options.maxFailureRate ?? 1;
    this.#minItems = options.minItems ?? 100;
    this.maxInRow = options.maxConsecutiveFailures ?? Infinity;
    this.#run = run;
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
      if (this.#failed > this.#maxFailures) return this.#broken(`maxFailures: ${this.#maxFailures}`);
      if (inRow > this.maxInRow) return this.#broken(`maxConsecutiveFailures: ${this.maxInRow}`);
    }
    this.#judgeRateSoFar();
  }

  judgeRate(failed = this.#failed, succeeded = this.#succeeded): void {
    if (failed / (failed + succeeded + this.undecided) > this.#maxRate)
      this.#broken(`maxFailureRate: ${this.#maxRate}`);
  }

  #broken(detail: string): void {
    const culprit = this.#latest;
    if (culprit) this.#run.halt({ reason: 'budget', cause: culprit.failure.error, detail }, culprit);
  }

  #judgeRateSoFar(): void {
    if (this.#failed + this.#succeeded >= this.#minItems) this.judgeRate();
  }
}
