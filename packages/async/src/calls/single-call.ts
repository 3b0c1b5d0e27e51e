import { addSuppressed, ThrownValueError } from '@keepgoing/core';
import { asResult, isServiceError } from '@keepgoing/core/internal';
import { AbortError, answersAbort, Item } from '@keepgoing/streams/internal';
import { checkedCost } from '../policies/rate-limit.ts';
import { GRACE_PERIOD } from '../policies/run-options.ts';
import type { AsyncStage } from '../policies/stage-options.ts';
import { startTimer, type Timer } from '../policies/timer.ts';
import { Pacer } from '../run/pacer.ts';
import { watchSignal } from '../run/watch-signal.ts';
import { type Call, Calls } from './call.ts';
import type { Caller } from './gate.ts';
import { gateOf } from './plain-gate.ts';
import { type Reply, verdictAt } from './reply.ts';

interface Options {
  readonly signal?: AbortSignal | undefined;
  readonly serviceKey?: unknown;
  readonly cost?: number | undefined;
}

function withSuppressed(error: unknown, others: readonly unknown[]): unknown {
  const own = error instanceof ThrownValueError ? error.cause : error;
  // A string cannot carry a list, and must still come out as itself.
  return Object.isExtensible(own) ? others.reduce(addSuppressed, own) : own;
}

/** One call with no run around it. A stop aborts it and waits for it, as a run would. */
export class SingleCall implements Caller {
  readonly kind: 'single' | 'page';
  readonly stage: AsyncStage;
  readonly pacer = new Pacer(() => undefined);
  readonly #calls: Calls;
  readonly #item = new Item(undefined, undefined, 0, 0);
  #call: Call | undefined;
  #signal: AbortSignal | undefined;
  #stop: { cause: unknown } | undefined;
  #graceTimer: Timer;
  #end: ((errors: unknown[], value?: unknown) => void) | undefined;

  constructor(kind: 'single' | 'page', stage: AsyncStage) {
    this.kind = kind;
    this.stage = stage;
    this.#calls = new Calls(this, gateOf(this));
  }

  /** Gives the value, or rejects with the last error, which has the earlier ones as its suppressed errors. */
  make({ signal, serviceKey, cost }: Options): Promise<unknown> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const { gate } = this.#calls;
      this.#item.cost = cost && checkedCost(cost, gate.maxCost);
      const unwatch = (this.#signal = signal) && watchSignal(signal, () => this.stop(signal.reason));
      this.#end = (errors, value) => {
        this.#end = undefined;
        unwatch?.();
        clearTimeout(this.#graceTimer);
        this.pacer.stop();
        const stop = this.#stop;
        // Where a service gave up on a `retry`, the call's own last error says more.
        const hasOwnError = errors.length > 0 && (!stop || (this.kind === 'single' && isServiceError(stop.cause)));
        if (hasOwnError || stop) reject(withSuppressed(hasOwnError ? errors.at(-1) : stop?.cause, errors));
        else resolve(value);
      };
      gate.enter((this.#call = this.#calls.make([this.#item], serviceKey)));
    });
  }

  isStopped(): boolean {
    return this.#stop !== undefined;
  }

  succeed(_item: Item, returned: unknown): void {
    this.#end?.([], asResult(returned).getOrElse(undefined));
  }

  settle({ earlierErrors = [] }: Item, reply: Reply): void {
    const errors = [...earlierErrors];
    const verdict = 'verdict' in reply ? verdictAt(reply, 0) : undefined;
    const last = reply.kind === 'defect' ? { error: reply.cause } : verdict?.ok === false && verdict;
    if (last && !(this.#stop && answersAbort(last.error, this.#signal))) errors.push(last.error);
    this.#end?.(errors);
  }

  stop(cause: unknown): void {
    if (this.#stop || !this.#end) return;
    this.#stop = { cause };
    this.#calls.gate.close();
    this.#graceTimer = startTimer(GRACE_PERIOD, () => this.#call?.abandon());
    this.#call?.abort(this.#signal?.aborted ? cause : new AbortError('the call was stopped'));
  }
}
