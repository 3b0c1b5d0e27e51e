import { collectItem, type Item, type Terminal } from '@keepgoing/streams/internal';
import type { AsyncRun } from '../run/async-run.ts';
import type { Consumer } from '../run/consumer.ts';
import type { Receiver } from './station.ts';

/** The end of the last lane: counts each item, hands it to the consumer or else the terminal, and ends the run. */
export class Sink implements Receiver {
  readonly #run: AsyncRun;
  readonly #terminal: Terminal;
  readonly #consumer: Consumer | undefined;
  /** Where values go that need no more than to be counted. */
  readonly #values: unknown[] | undefined;
  #onEnd: (() => void) | undefined;
  #reported = false;

  constructor(run: AsyncRun, terminal: Terminal, onEnd: () => void) {
    this.#run = run;
    this.#terminal = terminal;
    this.#consumer = run.follower;
    this.#values = (run.follower ?? terminal.each) ? undefined : terminal.values;
    this.#onEnd = onEnd;
  }

  hasRoom(): boolean {
    const run = this.#run;
    return (
      !run.isHeldBack && (this.#consumer === undefined || this.#consumer.wants() || run.isStopped(run.stages.length))
    );
  }

  put(item: Item): void {
    if (this.#values === undefined || item.failure !== undefined) return this.#hand(item);
    this.#run.countSucceeded(item.standing === 'judged');
    this.#values.push(item.value);
  }

  #hand(item: Item): void {
    if (!this.#run.arrive(item)) return;
    try {
      if (this.#consumer) this.#consumer.accept(item);
      else collectItem(this.#terminal, item);
    } catch (error) {
      this.#run.hookFailed('the terminal', error);
    }
  }

  end(): void {
    const run = this.#run;
    if (!this.#reported && !run.isHeldBack) {
      this.#reported = true;
      run.reportProgress(0);
    }
    const onEnd = this.#onEnd;
    if (!onEnd || run.hooks?.idle === false) return;
    this.#onEnd = undefined;
    run.release();
    onEnd();
  }
}
