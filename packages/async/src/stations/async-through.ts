import { ignore } from '@keepgoing/core/internal';
import { type Item, Queue, Through } from '@keepgoing/streams/internal';
import type { AsyncRun } from '../run/async-run.ts';
import type { AsyncLane, Station } from './async-lane.ts';

/** The operator's `next()` calls make room for one value each. Failures go on as they come. */
export class AsyncThrough extends Through<AsyncRun> implements Station {
  declare inlet: AsyncLane;
  declare outlet: AsyncLane;
  readonly #requests = new Queue<{ resolve(step: IteratorResult<unknown>): void; reject(reason: unknown): void }>();
  #inputEnded = false;

  get ended(): boolean {
    return this.#inputEnded && this.output.ended && this.waiting.size === 0;
  }

  hasRoom(): boolean {
    this.#answerIfOver();
    return (this.#requests.size > 0 && this.waiting.size === 0) || this.run.isStopped(this.stage.position - 1);
  }

  put(item: Item): void {
    if (this.enters(item)) this.#requests.shift()?.resolve({ done: false, value: item.value });
    else this.run.scheduler.wake(this.outlet);
  }

  end(): void {
    if (this.#inputEnded) return;
    this.#inputEnded = this.run.sourceEndSeen = true;
    this.#answerIfOver();
    this.run.scheduler.wake(this.outlet);
  }

  take(): Item | undefined {
    const failed = this.waiting.shift();
    if (failed) this.run.scheduler.wake(this.inlet);
    return failed ?? this.takeOutput();
  }

  waitingItems(): Item[] {
    return this.waiting.entries();
  }

  protected input(): AsyncIterable<unknown> {
    const next = (): Promise<IteratorResult<unknown>> => {
      const step = new Promise<IteratorResult<unknown>>((resolve, reject) => this.#requests.push({ resolve, reject }));
      // An operator that reads ahead may never look at this step.
      step.catch(ignore);
      this.#answerIfOver();
      if (!this.#inputEnded) this.run.scheduler.resume(this.inlet);
      return step;
    };
    const iterator = { next, [Symbol.asyncIterator]: () => iterator };
    return iterator;
  }

  #answerIfOver(): void {
    const isStopped = this.run.isStopped(this.stage.position);
    if (!isStopped && !this.#inputEnded) return;
    for (let request; (request = this.#requests.shift());) {
      if (isStopped) request.reject(this.run.abortReason);
      else request.resolve({ done: true, value: undefined });
    }
  }
}
