import { startTimer, type Timer } from '../policies/timer.ts';
import type { Scheduler } from './scheduler.ts';

/** The run whose hooks they are. */
interface Owner {
  readonly scheduler: Scheduler;
  readonly gracePeriod: number;
  readonly deadline: number | undefined;
  isHeldBack: boolean;
  hookFailed(hook: string, cause: unknown): void;
}

/**
 * Awaits what `onFailure`, `onProgress` and `onEvent` return. A stop may leave many failures to report, so after one each call
 * has a grace period of its own, until one outlasts it.
 */
export class Hooks {
  readonly #run: Owner;
  #pending = 0;
  #givenUp = false;
  #timer: Timer;

  constructor(run: Owner) {
    this.#run = run;
  }

  get idle(): boolean {
    return this.#pending === 0;
  }

  await(hook: string, promise: PromiseLike<unknown>): void {
    const blocks = hook === 'onFailure';
    const settled = (): void => {
      if (!this.#givenUp) this.#change(-1, this.#run.isHeldBack && !blocks);
    };
    Promise.resolve(promise).then(settled, (error: unknown) => {
      if (!this.#givenUp) this.#run.hookFailed(hook, error);
      settled();
    });
    if (!this.#givenUp) this.#change(1, this.#run.isHeldBack || blocks);
  }

  #change(by: number, blocking: boolean): void {
    this.#pending += by;
    this.#run.isHeldBack = blocking;
    if (this.#run.deadline !== undefined) this.restartTimer();
    if (by > 0) return;
    this.#run.scheduler.wakeAll();
    this.#run.scheduler.pump();
  }

  /** Only once the run is stopping. */
  restartTimer(): void {
    clearTimeout(this.#timer);
    if (this.idle) return;
    this.#timer = startTimer(this.#run.gracePeriod, () => {
      this.#givenUp = true;
      this.#change(-this.#pending, false);
    });
  }
}
