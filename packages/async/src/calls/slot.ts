import { asResult, isThenable } from '@keepgoing/core/internal';
import {
  admitResult,
  callStage,
  interrupt,
  type Item,
  settleReturned,
  settleThrown,
} from '@keepgoing/streams/internal';
import type { AsyncStage } from '../policies/stage-options.ts';
import type { AsyncRun, Work } from '../run/async-run.ts';
import { CallContext } from '../run/context.ts';
import type { Handlers } from './attempts.ts';

/** Awaits one promise at a time, of a stage that needs no gate or of a source. It is used again, so that a call costs no closure and no promise of ours. */
export class Slot implements Work {
  /** For its owner's list of the slots that are free. */
  nextFree: Slot | undefined = undefined;
  readonly #run: AsyncRun;
  readonly #settled: (item: Item, slot: Slot) => void;
  #item: Item | undefined;
  /** None while it waits for a promise that a source held. */
  #stage: AsyncStage | undefined;
  #handlers: Handlers | undefined;

  /** `settled` is called for each item that was not settled at once. */
  constructor(run: AsyncRun, settled: (item: Item, slot: Slot) => void) {
    this.#run = run;
    this.#settled = settled;
    run.works.push(this);
  }

  /** Calls `stage` for `item`. True if that has settled it already. */
  call(stage: AsyncStage, item: Item): boolean {
    // A callback may stop the run, which must then find its item.
    this.#item = item;
    this.#stage = stage;
    try {
      const returned = callStage(stage, item, (item.context ??= new CallContext(item.index, 1, item.input)));
      return returned instanceof Promise ? this.#await(item, returned) : this.settle(stage, item, returned);
    } catch (thrown) {
      this.#item = undefined;
      settleThrown(this.#run, stage, item, thrown);
      return true;
    }
  }

  /** Settles `item` with what `stage` returned for it, once that is no promise. True if that was now. */
  settle(stage: AsyncStage, item: Item, returned: unknown): boolean {
    if (isThenable(returned)) {
      this.#item = item;
      this.#stage = stage;
      return this.#await(item, returned);
    }
    this.#item = undefined;
    settleReturned(this.#run, stage, item, returned);
    return true;
  }

  /** Waits for the promise that `item` came as. True if it is settled already. */
  resolve(item: Item): boolean {
    this.#item = item;
    this.#stage = undefined;
    return this.#await(item, item.value);
  }

  unsettled(): Item[] {
    return this.#item ? [this.#item] : [];
  }

  abort(reason: unknown): void {
    const item = this.#item;
    if (item && this.#stage) return this.#run.abortWorkOn(item, reason);
    // A source's promise has no signal to answer. One that has settled already is still heard first.
    queueMicrotask(() => {
      if (this.#item === item && !this.#stage) this.abandon();
    });
  }

  abandon(): void {
    const item = this.#item;
    if (!item) return;
    this.#giveUp(item);
    this.#settled(item, this);
  }

  #await(item: Item, promise: unknown): boolean {
    const { fulfilled, rejected } = (this.#handlers ??= this.#newHandlers());
    Promise.resolve(promise).then(fulfilled, rejected);
    return this.#run.isStopped(item.passed) && this.#isTooLate(item);
  }

  #isTooLate(item: Item): boolean {
    if (this.#stage && item.passed >= this.#run.abandonedBefore) return false;
    this.#giveUp(item);
    return true;
  }

  #giveUp(item: Item): void {
    this.#item = undefined;
    this.#handlers = undefined;
    interrupt(this.#run, item);
  }

  /** Handlers that have been replaced do nothing, which drops the late result of an abandoned call. */
  #newHandlers(): Handlers {
    const handlers = {
      fulfilled: (value: unknown): void => {
        if (handlers === this.#handlers) this.#finish(true, value);
      },
      rejected: (thrown: unknown): void => {
        if (handlers === this.#handlers) this.#finish(false, thrown);
      },
    };
    return handlers;
  }

  #finish(fulfilled: boolean, result: unknown): void {
    const run = this.#run;
    const item = this.#item as Item;
    const stage = this.#stage;
    this.#item = undefined;
    try {
      if (!fulfilled) settleThrown(run, stage ?? run.stages[item.passed - 1], item, result);
      else if (stage) settleReturned(run, stage, item, result);
      else admitResult(run, item, asResult(result));
    } catch (thrown) {
      // A proxy can throw when it is looked at.
      settleThrown(run, stage ?? run.stages[item.passed - 1], item, thrown);
    }
    this.#settled(item, this);
  }
}
