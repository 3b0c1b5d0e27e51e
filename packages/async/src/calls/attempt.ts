import { err } from '@keepgoing/core';
import { asResult } from '@keepgoing/core/internal';
import { callStage, errorOfThrow, isExpected, type Item } from '@keepgoing/streams/internal';
import { clearDeadline, type Deadline, type Timed } from '../policies/deadlines.ts';
import type { AsyncStage } from '../policies/stage-options.ts';
import { TimeoutError } from '../policies/timeout-error.ts';
import type { AsyncRun } from '../run/async-run.ts';
import { CallContext } from '../run/context.ts';
import { callBatch, type Verdict } from './batch-call.ts';
import { remembers } from './remember.ts';
import { type Reply, STOPPED } from './reply.ts';

export type Handlers = Record<'fulfilled' | 'rejected', (result: unknown) => void>;

/** Makes one call at a time for an item or a batch, under the stage's timeout. It never replies within `start`. */
export class Attempt implements Timed {
  deadline: Deadline | undefined = undefined;
  readonly #run: AsyncRun;
  readonly #stage: AsyncStage;
  readonly #owner: { replied(reply: Reply): void };
  #items: readonly Item[] = [];
  /** That of the call under way. */
  #context: CallContext | undefined;
  #handlers: Handlers | undefined;

  constructor(run: AsyncRun, stage: AsyncStage, owner: { replied(reply: Reply): void }) {
    this.#run = run;
    this.#stage = stage;
    this.#owner = owner;
  }

  start(items: readonly Item[], number: number): void {
    const stage = this.#stage;
    const first = items[0] as Item;
    const context = (this.#context = new CallContext(first.index, number));
    const { fulfilled, rejected } = (this.#handlers ??= this.#newHandlers());
    this.#items = items;
    this.#run.deadlines[stage.position - 1]?.add(this);
    try {
      const returned = stage.kind === 'mapBatch' ? callBatch(stage, items, context) : callStage(stage, first, context);
      Promise.resolve(returned).then(fulfilled, rejected);
    } catch (thrown) {
      queueMicrotask(() => rejected(thrown));
    }
  }

  abort(reason: unknown): void {
    // An answer that has been paid for gets the grace period to arrive.
    if (!remembers(this.#run, this.#stage)) this.#fire(this.#context, reason);
  }

  abandon(): void {
    this.#fire(this.#context, this.#run.abortReason);
    this.#giveUp(STOPPED);
  }

  expire(): void {
    const context = this.#context;
    const error = new TimeoutError(`timed out after ${this.#stage.settings.timeout} ms`);
    context?.abort(error);
    this.#giveUp({ kind: 'timedOut', verdict: err(error) });
  }

  #fire(context: CallContext | undefined, reason: unknown): void {
    if (!context) return;
    context.abort(reason);
    for (const item of this.#items) this.#run.abortWorkOn(item, reason);
  }

  /** Handlers that have been replaced do nothing, which drops a late result. */
  #giveUp(reply: Reply): void {
    if (!this.#context) return;
    this.#handlers = undefined;
    this.#end(reply);
  }

  #newHandlers(): Handlers {
    const handlers: Handlers = {
      fulfilled: (returned) => {
        if (handlers === this.#handlers) this.#end(this.#replyTo(returned));
      },
      rejected: (thrown) => {
        if (handlers === this.#handlers) this.#end(this.#replyToThrow(thrown));
      },
    };
    return handlers;
  }

  #replyTo(returned: unknown): Reply {
    try {
      if (this.#stage.kind !== 'mapBatch') return { kind: 'returned', verdict: asResult(returned) };
      return returned instanceof RangeError
        ? { kind: 'unfit', verdict: err(returned) }
        : { kind: 'returned', verdict: returned as Verdict };
    } catch (thrown) {
      // A proxy can throw when it is looked at.
      return this.#replyToThrow(thrown);
    }
  }

  #replyToThrow(cause: unknown): Reply {
    const stage = this.#stage;
    return isExpected(stage, cause)
      ? { kind: 'threw', verdict: err(errorOfThrow(stage, cause)) }
      : { kind: 'defect', cause };
  }

  #end(reply: Reply): void {
    const context = this.#context as CallContext;
    this.#context = undefined;
    clearDeadline(this);
    // The children of a `flatMap` are read later, and may take the signal only then.
    if (this.#handlers && (CallContext.isTaken(context) || this.#stage.kind === 'flatMap'))
      keepSignal(this.#items, context);
    this.#owner.replied(reply);
  }
}

/** Only the latest attempt of a stage can have left something open that the item still needs. */
function keepSignal(items: readonly Item[], context: CallContext): void {
  const abort = (reason: unknown): void => context.abort(reason);
  for (const item of items) {
    const earlier = item.signals?.passed === item.passed ? item.signals.earlier : item.signals;
    item.signals = { abort, shared: items.length > 1, passed: item.passed, earlier };
  }
}
