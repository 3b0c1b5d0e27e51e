import { type Declares, type ErrorOf, type Result, rethrow } from '@keepgoing/core';
import { type ValueOf, wrongArgument } from '@keepgoing/core/internal';
import { type Closable, closable } from './closable.ts';
import { Dispatcher, type Transport } from './dispatcher.ts';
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

export function batchFunction<F extends ItemFunction>(transport: Transport, notify: Notify): BatchFunctionOf<F> {
  const dispatcher = new Dispatcher(transport, notify);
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
    const call = dispatcher.run(values, controller.signal);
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
    await transport.close();
  }

  // Declaring no throws makes an outage stop the run, which can be resumed, where it would fail every item.
  return Object.assign(rethrow(run), closable(close)) as unknown as BatchFunctionOf<F>;
}
