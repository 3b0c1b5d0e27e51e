import { type Declares, type ErrorOf, type Result, rethrow } from '@keepgoing/core';
import { ignore, type ValueOf, wrongArgument } from '@keepgoing/core/internal';
import { dispatcher, type Transport } from './dispatcher.ts';
import type { Notify } from './options.ts';
import type { ItemFunction } from './run-batch.ts';
import type { Results } from './wire.ts';

/** `AsyncDisposable` where the user's `lib` has it, and nothing where naming it would not compile. */
type MaybeDisposable = SymbolConstructor extends { asyncDispose: infer Key extends symbol }
  ? Record<Key, () => Promise<void>>
  : unknown;

export type Closable = { close(): Promise<void> } & MaybeDisposable;

/** Runs `release` once, however often and whichever way the result is closed. */
export function closable(release: () => Promise<void>): Closable {
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= release());
  return { close, [Symbol.asyncDispose]: close };
}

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

/**
 * How long an aborted batch waits to hear that it is withdrawn, since a Redis that is away must not hold up a stop.
 * Workers drop a batch that nobody waits for, so none is left over.
 */
const withdrawalTimeout = 1000;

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
  /** The batches that are out, by the function that aborts each. */
  const calls = new Map<() => void, Promise<unknown>>();
  let closed: Error | undefined;

  async function run(values: unknown[], context?: { signal?: AbortSignal }): Promise<Results> {
    if (!Array.isArray(values)) wrongArgument('a batch', 'an array: use mapBatch, not map', values);
    if (closed) throw closed;
    const signal = context?.signal;
    signal?.throwIfAborted();
    const controller = new AbortController();
    let giveUp: (reason: unknown) => void;
    let timer: NodeJS.Timeout | undefined;
    const call = new Promise<Results>((resolve, reject) => {
      dispatch(values, controller.signal).then(resolve, reject);
      giveUp = reject;
    });
    const abort = (): void => {
      controller.abort(signal?.aborted ? signal.reason : closed);
      timer ??= setTimeout(giveUp, withdrawalTimeout, controller.signal.reason);
    };
    signal?.addEventListener('abort', abort);
    calls.set(abort, call);
    try {
      return await call;
    } finally {
      clearTimeout(timer);
      calls.delete(abort);
      signal?.removeEventListener('abort', abort);
    }
  }

  async function close(): Promise<void> {
    closed = new Error('the batch function was closed');
    for (const abort of calls.keys()) abort();
    await Promise.allSettled(calls.values());
    const transport = await opening?.catch(ignore);
    await transport?.close();
  }

  // Declaring no throws makes an outage stop the run, which can be resumed, where it would fail every item.
  return Object.assign(rethrow(run), closable(close)) as unknown as BatchFunctionOf<F>;
}
