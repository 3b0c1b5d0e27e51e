import { type Declares, type ErrorOf, type Result, rethrow } from '@keepgoing/core';
import { ignore, type ValueOf, wrongArgument } from '@keepgoing/core/internal';
import { type Closable, closable } from './closable.ts';
import { dispatcher, type Transport } from './dispatcher.ts';
import type { Notify } from './notice.ts';
import type { ItemFunction } from './run-batch.ts';
import type { Results } from './wire.ts';

/**
 * A function for `mapBatch` that maps each `T` to a `U` somewhere else. It returns every failure, so what it throws,
 * such as a Redis that is out of reach, stops the run. `close()` ends its batches and frees its threads or connections.
 * @example
 * const square: BatchFunction<number, number> = inThreads<(n: number) => number>(url);
 * await square([2, 3]); // [ok(4), ok(9)]
 */
export type BatchFunction<T, U, E = Error> = ((
  values: T[],
  context?: { readonly signal?: AbortSignal },
) => Promise<Result<U, E>[]>) &
  Declares<never> &
  Closable;

/** An error comes back with its name and fields, but not as an instance of its class. */
type Arrived<E> = E extends Error ? Error : E;

/** The batch function for the item function `F`. */
export type BatchFunctionOf<F extends ItemFunction> = BatchFunction<
  F extends (value: infer T) => unknown ? T : never,
  F extends (value: never) => infer R ? ValueOf<Awaited<R>> : never,
  Arrived<ErrorOf<F>> | Error
>;

/** How long an aborted batch waits to hear that it is withdrawn. */
const withdrawalTimeout = 1000;

/** A Redis that is away must not hold up a stop. Workers drop a batch that nobody waits for, so none is left over. */
function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined;
    signal.onabort = () => (timer = setTimeout(reject, withdrawalTimeout, signal.reason));
    work.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}

/** Calls `open` for the first batch, and again for a later one if that failed. */
export function batchFunction<F extends ItemFunction>(
  open: () => Promise<Transport>,
  notify: Notify,
): BatchFunctionOf<F> {
  let opening: Promise<Transport> | undefined;
  const openOnce = (): Promise<Transport> =>
    (opening ??= open().catch((error: unknown) => {
      opening = undefined;
      throw error;
    }));
  const dispatch = dispatcher(openOnce, notify);
  const calls = new Map<AbortController, Promise<unknown>>();
  let closed: Error | undefined;

  async function run(values: unknown[], context?: { signal?: AbortSignal }): Promise<Results> {
    if (!Array.isArray(values)) wrongArgument('a batch', 'an array: use mapBatch, not map', values);
    if (closed) throw closed;
    const signal = context?.signal;
    signal?.throwIfAborted();
    const controller = new AbortController();
    const abort = (): void => controller.abort(signal?.reason);
    signal?.addEventListener('abort', abort);
    const call = untilAborted(dispatch(values, controller.signal), controller.signal);
    calls.set(controller, call);
    try {
      return await call;
    } finally {
      calls.delete(controller);
      signal?.removeEventListener('abort', abort);
    }
  }

  async function close(): Promise<void> {
    closed = new Error('the batch function was closed');
    for (const controller of calls.keys()) controller.abort(closed);
    await Promise.allSettled(calls.values());
    const transport = await opening?.catch(ignore);
    await transport?.close();
  }

  // Declaring no throws makes an outage stop the run, which can be resumed, where it would fail every item.
  return Object.assign(rethrow(run), closable(close)) as unknown as BatchFunctionOf<F>;
}
