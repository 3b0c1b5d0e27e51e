import { err, messageOf } from '@keepgoing/core/internal';
import type { Notify } from './options.ts';
import { packValues, refusal, type Results, unpackResults } from './wire.ts';

/** A way to the threads or to the workers. */
export interface Transport {
  /** Gives the reply, or a `crash` error if whoever ran the batch died. A rejection stops the run. */
  send(request: Uint8Array, signal: AbortSignal): Promise<Uint8Array | Error>;
  /** Called when no `send` is pending. */
  close(): Promise<void>;
}

export function crash(message: string, options?: ErrorOptions): Error {
  return Object.assign(new Error(message, options), { name: 'CrashError' });
}

type Dispatch = (values: unknown[], signal: AbortSignal) => Promise<Results>;

/** Sends batches, and keeps an item that cannot be sent, or that kills whoever runs it, from harming the others. */
export function dispatcher(open: () => Promise<Transport>, notify: Notify): Dispatch {
  const pending = new Set<Promise<unknown>>();
  let gate: Promise<unknown> = Promise.resolve();

  function send(request: Uint8Array, signal: AbortSignal, { alone = false } = {}): Promise<Uint8Array | Error> {
    const turn = alone ? Promise.allSettled(pending) : gate;
    const sending = turn.then(async () => {
      signal.throwIfAborted();
      return (await open()).send(request, signal);
    });
    pending.add(sending);
    if (alone) gate = Promise.allSettled([sending]);
    return sending.finally(() => pending.delete(sending));
  }

  async function runSuspect(request: Uint8Array, signal: AbortSignal): Promise<Results> {
    let reply = await send(request, signal);
    // A worker may run several batches at once, so a death proves an item's guilt only if nothing else was out.
    if (reply instanceof Error) reply = await send(request, signal, { alone: true });
    return reply instanceof Error ? [err(reply)] : unpackResults(reply);
  }

  return async function run(values, signal): Promise<Results> {
    let request: Uint8Array;
    try {
      request = packValues(values);
    } catch (error) {
      const refusals = values.map((value) => refusal(value, 'item'));
      const rest = values.filter((_, position) => !refusals[position]);
      if (rest.length === values.length) throw error;
      const results = rest.length > 0 ? (await run(rest, signal)).reverse() : [];
      return refusals.map((refused) => refused ?? results.pop()) as Results;
    }
    const reply = await send(request, signal);
    if (!(reply instanceof Error)) return unpackResults(reply);

    // Halving would cost a death for each level, and on a queue each death takes a process and a wait.
    notify(`${messageOf(reply)}; running the items of its batch again, one by one`);
    const results: Results = [];
    for (const value of values) results.push(...(await runSuspect(packValues([value]), signal)));
    return results;
  };
}
