import { err, LightError, ok } from '@keepgoing/core';
import { asResult, toError, wrongArgument } from '@keepgoing/core/internal';
import { type Item, settleDefect, settleReturned } from '@keepgoing/streams/internal';
import type { Ledger, Standing } from '../run/consumer.ts';
import { type Reply, verdictAt } from './reply.ts';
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

/** The ledger of one stage of a run that is no job, in which no item comes twice. */
function ledgerInMemory(): Ledger {
  const standings = new Map<string, Standing>();
  return {
    look: (_, key) => standings.get(key) ?? 'free',
    begin: (_, key) => void standings.set(key, 'unsure'),
    done: (_, key) => void standings.set(key, 'doneForAnother'),
    free: (_, key) => void standings.delete(key),
  };
}

/** A stage with `once`: it makes a call only if none for that key may have been executed. */
export class OnceCaller extends StageCaller {
  /** The items that have a key to themselves, and whether a call of theirs may have had an effect. */
  readonly #claims = new Map<Item, { key: string; hasBegun: boolean }>();
  readonly #claimed = new Set<string>();
  #ownLedger: Ledger | undefined;

  override admit(item: Item): boolean {
    if (!super.admit(item)) return false;
    const { run, stage } = this;
    const key = this.#keyOf(item);
    if (key === undefined) return false;
    try {
      const standing = this.#claimed.has(key) ? 'doneForAnother' : this.#ledger.look(stage, key, item);
      if (standing === 'free') {
        this.#claims.set(item, { key, hasBegun: false });
        this.#claimed.add(key);
        return true;
      }
      if (standing === 'doneForAnother') run.skip(item, stage);
      else settleReturned(run, stage, item, standing === 'unsure' ? err(new UnsureError(UNSURE)) : ok(standing.answer));
    } catch (cause) {
      settleDefect(run, stage, item, cause);
    }
    return false;
  }

  override async beforeAttempt(item: Item, isRetry: boolean): Promise<void> {
    void super.beforeAttempt(item, isRetry);
    const claim = this.#claimOf(item);
    await this.#ledger.begin(this.stage, claim.key, item);
    claim.hasBegun = true;
  }

  refused(item: Item): void {
    const claim = this.#claimOf(item);
    if (claim.hasBegun) this.#write(() => this.#ledger.free(this.stage, claim.key, item));
    claim.hasBegun = false;
  }

  override succeed(item: Item, returned: unknown): void {
    const { key } = this.#release(item);
    this.#write(() => this.#ledger.done(this.stage, key, item, asResult(returned).getOrElse(undefined)));
    super.succeed(item, returned);
  }

  override settle(item: Item, reply: Reply, offset: number): void {
    const verdict = this.#release(item).hasBegun && 'verdict' in reply && verdictAt(reply, offset);
    if (!verdict || verdict.ok) return super.settle(item, reply, offset);
    super.settle(item, { kind: 'threw', verdict: err(new UnsureError(UNSURE, { cause: verdict.error })) }, offset);
  }

  /** To abort a call would only make it unsure. */
  protected override awaitsAnswers(): boolean {
    return true;
  }

  get #ledger(): Ledger {
    return this.run.follower?.ledger ?? (this.#ownLedger ??= ledgerInMemory());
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
      this.settleItem(item, { kind: 'threw', verdict: err(toError(thrown)) }, 0);
      return undefined;
    }
  }

  #claimOf(item: Item): { key: string; hasBegun: boolean } {
    return this.#claims.get(item) as { key: string; hasBegun: boolean };
  }

  #release(item: Item): { key: string; hasBegun: boolean } {
    const claim = this.#claimOf(item);
    this.#claims.delete(item);
    this.#claimed.delete(claim.key);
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
