import type { Cursor } from '@keepgoing/streams/internal';
import { Pacer } from './pacer.ts';

/** A cursor whose values come later. */
export type Waiting = Cursor & {
  /** Asks for the next value unless it has, and says whether that is all which `read` would do. */
  request(): boolean;
};

/** A lane, as the scheduler sees it. */
export interface Runner {
  /** Moves items on, until another runner is woken. */
  step(): void;
  awake: boolean;
  /** The runner that was woken before it. */
  below: Runner | undefined;
  /** Takes the value that `cursor` has waited for, if it can at once. Else it is woken to read it. */
  offer(value: unknown, cursor: Waiting): boolean;
}

/**
 * Steps the lanes of one run until none can move. Lanes wake each other and never call each other, so the stack stays
 * flat however many stages there are. The latest woken goes first, which takes an item to the terminal before the
 * next is read.
 */
export class Scheduler {
  readonly runners: Runner[] = [];
  readonly pacer = new Pacer(() => this.resumeAll());
  #top: Runner | undefined;
  #pumping = false;

  wake(runner: Runner): void {
    if (runner.awake) return;
    runner.awake = true;
    runner.below = this.#top;
    this.#top = runner;
  }

  /** Wakes `runner`, to step after those that are awake. */
  wakeLast(runner: Runner): void {
    let last = this.#top;
    if (!last || runner.awake) return this.wake(runner);
    while (last.below) last = last.below;
    [last.below, runner.below, runner.awake] = [runner, undefined, true];
  }

  /** Whether `runner` would be stepped next. It then goes on by itself, which saves the way through `pump`. */
  goesOn(runner: Runner): boolean {
    if (this.#top !== runner) return false;
    this.#top = runner.below;
    runner.awake = false;
    return true;
  }

  wakeAll(): void {
    for (const runner of this.runners) this.wake(runner);
  }

  /** Whether no lane waits for its step. */
  get isIdle(): boolean {
    return this.#top === undefined;
  }

  /**
   * Lets the caller move items by itself, which saves a step of each lane, until it calls `release`. Says no while any
   * lane is stepping or awake, since that goes first.
   */
  hold(): boolean {
    if (this.#pumping || this.#top !== undefined) return false;
    return (this.#pumping = true);
  }

  release(): void {
    if (this.#top !== undefined) this.#stepAll();
    this.#pumping = false;
  }

  /** Whatever wakes a lane from a timer, a promise or a listener calls this last. */
  pump(): void {
    if (this.#pumping) return;
    this.#pumping = true;
    this.release();
  }

  resume(runner: Runner): void {
    this.wake(runner);
    this.pump();
  }

  resumeAll(): void {
    this.wakeAll();
    this.pump();
  }

  #stepAll(): void {
    for (let runner; (runner = this.#top) !== undefined;) {
      this.#top = runner.below;
      runner.awake = false;
      runner.step();
    }
  }
}
