import type { Timer } from '../policies/timer.ts';

/** How long a run may keep timers from firing. */
const SLICE = 10;
const LONGEST_STRIDE = 64;

/**
 * Makes a run that never waits for anything real give way to timers and I/O. It sets a timer as a probe, and pauses
 * only when that is overdue, so a pause ends with the next turn of the event loop and a run with I/O never pauses.
 */
export class Pacer {
  readonly #resume: () => void;
  /** The clock is read once in this many steps; more often when steps are slow. */
  #stride = 1;
  #countdown = 0;
  #checkedAt = 0;
  #probe: Timer;
  #probedAt = 0;
  #begunAt: number | undefined;
  #stopped = false;

  constructor(resume: () => void) {
    this.#resume = resume;
  }

  /** After false, wait for `resume`. */
  mayStep(): boolean {
    return --this.#countdown > 0 || this.#check();
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#probe);
  }

  #check(): boolean {
    if (this.#stopped) return true;
    const now = performance.now();
    this.#stride = now - this.#checkedAt < 1 ? Math.min(this.#stride * 4, LONGEST_STRIDE) : 1;
    this.#checkedAt = now;
    // Most runs are over before a timer could fire, and setting one is much of their cost.
    this.#begunAt ??= now;
    if (this.#probe === undefined && now - this.#begunAt >= 1) {
      this.#probedAt = now;
      this.#probe = setTimeout(() => {
        this.#probe = undefined;
        if (this.#countdown <= 0) this.#resume();
      });
    }
    if (this.#probe !== undefined && now - this.#probedAt > SLICE) return false;
    this.#countdown = this.#stride;
    return true;
  }
}
