import { addSuppressed, asResult, ignore, isServiceError, ThrownValueError } from '@keepgoing/core/internal';
import { AbortError, answersAbort, Item } from '@keepgoing/streams/internal';
import { checkedCost } from '../policies/rate-limit.ts';
import { GRACE_PERIOD } from '../policies/run-options.ts';
import type { AsyncStage } from '../policies/stage-options.ts';
import { startTimer, type Timer } from '../policies/timer.ts';
import { Pacer } from '../run/pacer.ts';
import { watchSignal } from '../run/watch-signal.ts';
import type { Caller } from './caller.ts';
import { gateOf } from './plain-gate.ts';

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

/**
 * Makes one call with no run around it. Gives the value, or rejects with the last error, which has the earlier ones as
 * its suppressed errors. A stop aborts the call and waits for it, as a run would.
 */
export function singleCall(kind: 'single' | 'page', stage: AsyncStage, options: Options): Promise<unknown> {
  const { signal, serviceKey, cost } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    let stop: { cause: unknown } | undefined;
    let graceTimer: Timer;
    let hasEnded = false;
    const end = (errors: unknown[], value?: unknown): void => {
      hasEnded = true;
      unwatch?.();
      clearTimeout(graceTimer);
      caller.pacer.stop();
      // Where a service gave up on a `retry`, the call's own last error says more.
      const hasOwnError = errors.length > 0 && (!stop || (kind === 'single' && isServiceError(stop.cause)));
      if (hasOwnError || stop) reject(withSuppressed(hasOwnError ? errors.at(-1) : stop?.cause, errors));
      else resolve(value);
    };
    const caller: Caller = {
      kind,
      stage,
      pacer: new Pacer(ignore),
      isStopped: () => stop !== undefined,
      succeed: (_, returned) => end([], asResult(returned).getOrElse(undefined)),
      settle({ earlierErrors = [] }, ending, verdict) {
        const isOwn = !verdict.ok && ending !== 'stopped' && !(stop && answersAbort(verdict.error, signal));
        end(isOwn ? [...earlierErrors, verdict.error] : earlierErrors);
      },
      stop(cause) {
        if (stop || hasEnded) return;
        stop = { cause };
        gate.close();
        graceTimer = startTimer(GRACE_PERIOD, () => call.abandon());
        call.abort(signal?.aborted ? cause : new AbortError('the call was stopped'));
      },
    };
    const gate = gateOf(caller);
    const item = new Item(undefined, undefined, 0, 0);
    item.cost = cost && checkedCost(cost, gate.maxCost);
    const call = gate.callFor([item], serviceKey);
    const unwatch = signal && watchSignal(signal, () => caller.stop(signal.reason));
    gate.enter(call);
  });
}
