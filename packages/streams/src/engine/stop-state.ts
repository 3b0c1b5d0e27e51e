import { causes, LightError, nameOf } from '@keepgoing/core/internal';
import type { Stop } from '../report/error-text.ts';
import type { Item } from './item.ts';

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

/**
 * How far a run is stopped, and why. A place in the run is the number of stages that an item has passed.
 *
 * A run ends early in two ways. A *halt* stops every stage and is reported. A *cut*, by `take` or `break`, stops
 * what lies before it and is not.
 */
export abstract class StopState {
  isHalted = false;
  /** Why the run will throw, so far. A broken source is a reason, and no halt. */
  stop: Stop | undefined;
  /** The lowest index that a halt may have harmed: that of a cancelled item, or of a failure after the halt. */
  firstHarmed = Infinity;
  protected stoppedBefore = 0;
  protected cutAt = 0;
  /** The item that broke the budget. A later `mapError` may still change its error. */
  #culprit: Item | undefined;
  #suppressed: Set<unknown> | undefined;
  protected abstract readonly signal: AbortSignal | undefined;

  /** What lies before `position` has just been stopped. */
  protected stopped?(position: number): void;

  /** What stopped work is aborted with. */
  get abortReason(): unknown {
    return this.stop?.reason === 'aborted' ? this.stop.cause : new AbortError('the run was stopped');
  }

  /** Whether an item at this place may start no more. */
  isStopped(passed: number): boolean {
    return passed < this.stoppedBefore;
  }

  /** Whether nobody wants an item at this place any more. */
  isCutOff(passed: number): boolean {
    return passed < this.cutAt;
  }

  /** Whether `error`, from work that was stopped, is just the answer to the abort. */
  isEcho(error: unknown): boolean {
    return answersAbort(error, this.signal);
  }

  /** Whether `error` comes from work that was cut off, or is the answer of stopped work to its abort. */
  disregards(passed: number, error: unknown): boolean {
    return this.isCutOff(passed) || (this.isStopped(passed) && this.isEcho(error));
  }

  /** Records why the run will throw. The first reason stands, and later errors are kept beside it. */
  blame(stop: Stop, culprit?: Item): void {
    if (!this.stop) [this.stop, this.#culprit] = [stop, culprit];
    else if (stop.reason !== 'budget' && stop.cause !== this.stop.cause) this.keepError(stop.cause);
  }

  /** Keeps an error that belongs to no failure. */
  keepError(error: unknown): void {
    (this.#suppressed ??= new Set()).add(error);
  }

  keepUnlessEcho(error: unknown): void {
    if (!this.isEcho(error)) this.keepError(error);
  }

  noteHarm(index: number): void {
    this.firstHarmed = Math.min(this.firstHarmed, index);
  }

  halt(stop: Stop, culprit?: Item): void {
    this.blame(stop, culprit);
    this.isHalted = true;
    this.#stopBefore(BEYOND);
  }

  cut(position: number): void {
    this.cutAt = Math.max(this.cutAt, position);
    this.#stopBefore(position);
  }

  /** What a run that has ended throws for, if anything, and the errors that stand beside it. */
  verdict(): { stop: Stop | undefined; suppressedErrors: unknown[] } {
    const suppressedErrors = this.#suppressed ? [...this.#suppressed] : [];
    let stop = this.stop ?? (this.#suppressed && { reason: 'cleanup', cause: suppressedErrors.shift() });
    if (stop && this.#culprit?.failure) stop = { ...stop, cause: this.#culprit.failure.error };
    return { stop, suppressedErrors };
  }

  #stopBefore(position: number): void {
    if (position <= this.stoppedBefore) return;
    this.stoppedBefore = position;
    this.stopped?.(position);
  }
}
