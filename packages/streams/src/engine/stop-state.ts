import type { Failure } from '../report/failure.ts';
import type { Stop } from '../report/error-text.ts';
import { causes, LightError } from '@keepgoing/core';
import { nameOf } from '@keepgoing/core/internal';

/** What work is aborted with when the run stops for a reason of its own. */
export class AbortError extends LightError {
  override readonly name = 'AbortError';
}

/** Whether `error` is an `AbortError` or the reason of `signal`, or was caused by one. */
export function answersAbort(error: unknown, signal: AbortSignal | undefined): boolean {
  return causes(error).some((cause) => nameOf(cause) === 'AbortError' || (signal?.aborted && cause === signal.reason));
}

/** More stages than any pipeline has, and still a small integer to the engine. */
export const BEYOND = 0x3fffffff;

/** The item that broke the budget. A later `mapError` may still change its error. */
type Culprit = { readonly failure: Failure | undefined };

/**
 * How far a run is stopped, and why. A place in the run is the number of stages that an item has passed.
 *
 * A run ends early in two ways. A *halt* stops every stage and is reported. A *cut*, by `take` or `break`, stops
 * what lies before it and is not. Stopped work is *abandoned* once its grace period is over.
 */
export class StopState {
  /** An item at a place before this may start no more. It is read several times for each item. */
  stoppedBefore: number;
  isHalted = false;
  /** Why the run will throw, so far. A broken source is a reason, and no halt. */
  reason: Stop | undefined;
  /** The lowest index that a halt may have harmed: that of a cancelled item, or of a failure after the halt. */
  firstHarmed = Infinity;
  #cutAt: number;
  #abandonedBefore = 0;
  #culprit: Culprit | undefined;
  #suppressed: Set<unknown> | undefined;

  /** A `take(0)` cuts a run before it begins. */
  constructor(cutAt: number) {
    this.#cutAt = this.stoppedBefore = cutAt;
  }

  /** Whether nobody wants an item at this place any more. */
  isCutOff(passed: number): boolean {
    return passed < this.#cutAt;
  }

  /** Whether work on an item at this place is no longer waited for. */
  isAbandoned(passed: number): boolean {
    return passed < this.#abandonedBefore;
  }

  /** Records why the run will throw. The first reason stands, and later errors are kept beside it. */
  blame(stop: Stop, culprit?: Culprit): void {
    if (!this.reason) [this.reason, this.#culprit] = [stop, culprit];
    else if (stop.reason !== 'budget' && stop.cause !== this.reason.cause) this.suppress(stop.cause);
  }

  /** Takes back a reason that halted nothing. */
  forgive(): void {
    if (!this.isHalted) this.reason = undefined;
  }

  /** Keeps an error that belongs to no failure. */
  suppress(error: unknown): void {
    (this.#suppressed ??= new Set()).add(error);
  }

  noteHarm(index: number): void {
    this.firstHarmed = Math.min(this.firstHarmed, index);
  }

  /** Says whether that stopped anything which was still going. So do `cut` and `stopBefore`. */
  halt(): boolean {
    this.isHalted = true;
    return this.stopBefore(BEYOND);
  }

  cut(position: number): boolean {
    this.#cutAt = Math.max(this.#cutAt, position);
    return this.stopBefore(position);
  }

  stopBefore(position: number): boolean {
    if (position <= this.stoppedBefore) return false;
    this.stoppedBefore = position;
    return true;
  }

  abandonBefore(position: number): void {
    this.#abandonedBefore = position;
  }

  /** What a run that has ended throws for, if anything, and the errors that stand beside it. */
  verdict(): { stop: Stop | undefined; suppressed: unknown[] } {
    const suppressed = this.#suppressed ? [...this.#suppressed] : [];
    const failure = this.#culprit?.failure;
    let stop = this.reason;
    if (stop && failure) stop = { ...stop, cause: failure.error };
    if (!stop && suppressed.length > 0) stop = { reason: 'cleanup', cause: suppressed.shift() };
    return { stop, suppressed };
  }
}
