import type { Blame } from '../clients/blame.ts';

/** What an attempt weighs against the next one, which makes this a share of about the last 20. */
const KEPT = 0.95;

/** The share of recent first attempts that failed. */
export class Share {
  #attempts = 0;
  #latestFailure = 0;
  #shareThen = 0;

  answered(): void {
    this.#attempts++;
  }

  /** Gives the number by which `without` can leave this failure out. */
  failed(): number {
    this.#shareThen = this.without(undefined) * KEPT + (1 - KEPT);
    return (this.#latestFailure = ++this.#attempts);
  }

  without(failure: number | undefined): number {
    const own = failure === undefined ? 0 : (1 - KEPT) * KEPT ** (this.#attempts - failure);
    return this.#shareThen * KEPT ** (this.#attempts - this.#latestFailure) - own;
  }
}

/** How many first attempts must fail in a row to begin an outage. */
export const IN_A_ROW = 5;
/** A late answer to a call from before an outage ends it only if fewer than this many have failed since. */
const STRAY = 3;
const FIRST_WAIT = 100;
export const LONGEST_WAIT = 5000;

/** The time since a service last gave an answer, from its first failure on. */
export interface Trouble {
  readonly since: number;
  readonly firstCall: number;
  error: unknown;
  blame: Blame;
  inARow: number;
  isOutage: boolean;
  failedTrials: number;
  nextTrial: number;
  /** When the first call since began. A limit may have kept it waiting. */
  triedAt?: number;
}

/** Whether a service is answering. It knows no timer and no call, only their numbers and times. */
export class Health {
  readonly share = new Share();
  /** The number of the last call to begin that has been answered; 0 if there is none. */
  latestAnswered = 0;
  trouble: Trouble | undefined;

  get isOut(): boolean {
    return this.trouble?.isOutage === true;
  }

  /** Whether a trial call has failed too, so that this is no stray error. */
  get isSurelyOut(): boolean {
    return this.isOut && (this.trouble as Trouble).failedTrials > 0;
  }

  /** Gives the trouble that this has ended. */
  answered(call: number): Trouble | undefined {
    const { trouble } = this;
    if (call > this.latestAnswered) this.latestAnswered = call;
    if (!trouble || (call < trouble.firstCall && trouble.isOutage && trouble.inARow >= STRAY)) return undefined;
    this.trouble = undefined;
    return trouble;
  }

  failed(call: number, blame: Blame, error: unknown, isFirstAttempt: boolean, now: number): void {
    // A call that began later has been answered, so this says nothing of the present.
    if (call <= this.latestAnswered) return;
    const calm = { inARow: 0, isOutage: false, failedTrials: 0, nextTrial: now };
    const trouble = (this.trouble = { since: now, firstCall: call, ...calm, ...this.trouble, error, blame });
    if (isFirstAttempt) trouble.inARow++;
    trouble.isOutage ||= blame === 'down' || trouble.inARow >= IN_A_ROW;
  }

  trialFailed(now: number): void {
    const { trouble } = this;
    if (trouble?.isOutage) trouble.nextTrial = now + Math.min(FIRST_WAIT * 2 ** trouble.failedTrials++, LONGEST_WAIT);
  }
}
