import { asResult, err, LightError, ok, toError, wrongArgument } from '@keepgoing/core/internal';
import { type Item, settleDefect, settleFailed, settleReturned } from '@keepgoing/streams/internal';
import type { Standing } from '../run/consumer.ts';
import type { Ending, Verdict } from './caller.ts';
import { StageCaller } from './stage-caller.ts';

/**
 * What an item of a stage with `once` fails with if its call may or may not have been executed. Its `cause` is the
 * call's error, unless that call was an earlier run's. It has no stack trace.
 *
 * @example
 * const toCheckByHand = failures.filter(({ error }) => error instanceof UnsureError);
 */
export class UnsureError extends LightError {
  override readonly name = 'UnsureError';
}

const UNSURE = 'the call may have been executed, so it is not made again';

/** An item that has a key to itself, and whether a call of its may have had an effect. */
type Claim = { readonly key: string; hasBegun: boolean };

/** A stage with `once`: it makes a call only if none for that key may have been executed. */
export class OnceCaller extends StageCaller {
  readonly #ledger = this.run.follower?.ledger;
  readonly #claims = new Map<Item, Claim>();
  /** The keys that are claimed. Without a job's ledger, also those that are spent, since no item comes twice. */
  readonly #taken = new Map<string, Standing>();

  override admit(item: Item): boolean {
    const { run, stage } = this;
    const key = super.admit(item) ? this.#keyOf(item) : undefined;
    if (key === undefined) return false;
    try {
      const standing = this.#taken.get(key) ?? this.#ledger?.look(stage, key, item) ?? 'free';
      if (standing === 'free') {
        this.#claims.set(item, { key, hasBegun: false });
        this.#taken.set(key, 'doneForAnother');
        return true;
      }
      if (standing === 'doneForAnother') run.skip(item, stage);
      else settleReturned(run, stage, item, standing === 'unsure' ? err(new UnsureError(UNSURE)) : ok(standing.answer));
    } catch (cause) {
      settleDefect(run, stage, item, cause);
    }
    return false;
  }

  async beforeAttempt(item: Item): Promise<void> {
    const claim = this.#claims.get(item) as Claim;
    await this.#ledger?.begin(this.stage, claim.key, item);
    claim.hasBegun = true;
  }

  refused(item: Item): void {
    const claim = this.#claims.get(item) as Claim;
    if (claim.hasBegun) this.#write(() => this.#ledger?.free(this.stage, claim.key, item));
    claim.hasBegun = false;
  }

  override succeed(item: Item, returned: unknown): void {
    const { key } = this.#release(item, 'doneForAnother');
    this.#write(() => this.#ledger?.done(this.stage, key, item, asResult(returned).getOrElse(undefined)));
    super.succeed(item, returned);
  }

  override settle(item: Item, ending: Ending, verdict: Verdict): void {
    const isUnsure = this.#release(item, 'unsure').hasBegun && ending !== 'stopped' && ending !== 'defect';
    if (!isUnsure || verdict.ok) super.settle(item, ending, verdict);
    else super.settle(item, 'threw', err(new UnsureError(UNSURE, { cause: verdict.error })));
  }

  /** To abort a call would only make it unsure. */
  protected override awaitsAnswers(): boolean {
    return true;
  }

  /** Fails the item if it has no key. */
  #keyOf(item: Item): string | undefined {
    try {
      const key = this.stage.settings.once?.(item.value);
      const isNumber = typeof key === 'bigint' || Number.isFinite(key);
      if (!isNumber && (typeof key !== 'string' || key === ''))
        wrongArgument('what once returns', 'a non-empty string or a number', key);
      return String(key);
    } catch (thrown) {
      settleFailed(this.run, this.stage, item, toError(thrown));
      return undefined;
    }
  }

  #release(item: Item, standing: Standing): Claim {
    const claim = this.#claims.get(item) as Claim;
    this.#claims.delete(item);
    if (claim.hasBegun && !this.#ledger) this.#taken.set(claim.key, standing);
    else this.#taken.delete(claim.key);
    return claim;
  }

  #write(write: () => void): void {
    try {
      write();
    } catch (cause) {
      this.stop(cause, this.stage.name);
    }
  }
}
