import { Pacer } from './pacer.ts';

/** A lane, as the scheduler sees it. */
export interface Runner {
  /** Moves items on, until another runner is woken. */
  step(): void;
  awake: boolean;
  /** The runner that was woken before it. */
  below: Runner | undefined;
}

/**
 * Steps the lanes of one run until none can move. Lanes wake each other and never call each other, so the stack stays
 * flat however many stages there are. The latest woken goes first, which takes an item to the terminal before the
 * next is read.
 */
export class Scheduler {
  readonly runners: Runner[] = [];
  readonly pacer = new Pacer(() => {
    this.wakeAll();
    this.pump();
  });
  #top: Runner | undefined;
  #pumping = false;

  wake(runner: Runner): void {
    if (runner.awake) return;
    runner.awake = true;
    runner.below = this.#top;
    this.#top = runner;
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

  /** Whatever wakes a lane from a timer, a promise or a listener calls this last. */
  pump(): void {
    if (this.#pumping) return;
    this.#pumping = true;
    for (let runner; (runner = this.#top);) {
      this.#top = runner.below;
      runner.awake = false;
      runner.step();
    }
    this.#pumping = false;
  }

  resume(runner: Runner): void {
    this.wake(runner);
    this.pump();
  }
}
