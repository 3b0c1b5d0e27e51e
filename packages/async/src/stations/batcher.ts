import { type Item, needsCall } from '@keepgoing/streams/internal';
import { GuardedCall } from '../calls/guarded-call.ts';
import { replay } from '../calls/remember.ts';
import { startTimer, type Timer } from '../policies/timer.ts';
import { Window } from './window.ts';

/** The `mapBatch` stage: it gathers values into batches, while failures only keep their place in the order. */
export class Batcher extends Window {
  #batch: Item[] = [];
  readonly #freeCalls: GuardedCall[] = [];
  #running = 0;
  #timer: Timer;
  #overdue = false;

  override end(): void {
    super.end();
    this.#startBatchIfDue();
  }

  override take(): Item | undefined {
    const item = super.take();
    if (item) this.#startBatchIfDue();
    return item;
  }

  override waitingItems(): Item[] {
    return [...super.waitingItems(), ...this.#batch];
  }

  protected canStart(): boolean {
    return this.#batch.length < this.settings.size;
  }

  protected start(item: Item): void {
    if (
      item.passed >= this.stage.position ||
      !needsCall(this.run, this.stage, item) ||
      replay(this.run, this.stage, item)
    ) {
      this.finish(item);
    } else if (this.#batch.push(item) === 1) {
      this.#timer = startTimer(this.settings.maxWait, () => {
        this.#overdue = true;
        this.carryOn();
      });
    }
    this.#startBatchIfDue();
  }

  #startBatchIfDue(): void {
    const { settings } = this;
    const batch = this.#batch;
    const first = batch[0];
    if (!first || !this.mayCall()) return;
    // With the window full of failures that wait behind this batch, it can grow no more.
    const isStuck = settings.ordered && this.isFull() && first.turn === this.queue.head;
    if (this.canStart() && !this.#overdue && !this.inputEnded && !isStuck) return;
    clearTimeout(this.#timer);
    this.#overdue = false;
    this.#batch = [];
    this.callBatch(batch);
  }

  protected get isGathering(): boolean {
    return this.#batch.length > 0;
  }

  protected mayCall(): boolean {
    return this.#running < this.settings.concurrency;
  }

  protected callBatch(batch: Item[]): void {
    this.#running++;
    (this.#freeCalls.pop() ?? this.#newCall()).start(batch);
  }

  #newCall(): GuardedCall {
    const call = new GuardedCall(this.run, this.stage, (items, isLast) => {
      for (const item of items) this.finish(item);
      this.run.scheduler.pump();
      if (!isLast) return;
      this.#freeCalls.push(call);
      this.#running--;
      this.carryOn();
    });
    return call;
  }

  protected carryOn(): void {
    this.#startBatchIfDue();
    this.run.scheduler.resume(this.inlet);
  }
}
