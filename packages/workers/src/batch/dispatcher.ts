import { err } from '@keepgoing/core';
import { messageOf } from '@keepgoing/core/internal';
import type { Notify } from './notice.ts';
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

/** Sends batches, and keeps an item that cannot be sent, or that kills whoever runs it, from harming the others. */
export class Dispatcher {
  readonly #transport: Transport;
  readonly #notify: Notify;
  readonly #sending = new Set<Promise<unknown>>();
  #gate: Promise<unknown> = Promise.resolve();

  constructor(transport: Transport, notify: Notify) {
    this.#transport = transport;
    this.#notify = notify;
  }

  async run(values: unknown[], signal: AbortSignal): Promise<Results> {
    let request: Uint8Array;
    try {
      request = packValues(values);
    } catch (error) {
      const refusals = values.map((value) => refusal(value, 'item'));
      const rest = values.filter((_, position) => !refusals[position]);
      if (rest.length === values.length) throw error;
      const results = rest.length > 0 ? (await this.run(rest, signal)).reverse() : [];
      return refusals.map((refused) => refused ?? results.pop()) as Results;
    }
    const reply = await this.#send(request, signal);
    if (!(reply instanceof Error)) return unpackResults(reply);

    // Halving would cost a death for each level, and on a queue each death takes a process and a wait.
    this.#notify(`${messageOf(reply)}; running the items of its batch again, one by one`);
    const results: Results = [];
    for (const value of values) results.push(...(await this.#runSuspect(packValues([value]), signal)));
    return results;
  }

  async #runSuspect(request: Uint8Array, signal: AbortSignal): Promise<Results> {
    let reply = await this.#send(request, signal);
    // A worker may run several batches at once, so a death proves an item's guilt only if nothing else was out.
    if (reply instanceof Error) reply = await this.#send(request, signal, { alone: true });
    return reply instanceof Error ? [err(reply)] : unpackResults(reply);
  }

  async #send(request: Uint8Array, signal: AbortSignal, { alone = false } = {}): Promise<Uint8Array | Error> {
    const turn = alone ? Promise.allSettled(this.#sending) : this.#gate;
    const sending = turn.then(() => {
      signal.throwIfAborted();
      return this.#transport.send(request, signal);
    });
    this.#sending.add(sending);
    if (alone) this.#gate = Promise.allSettled([sending]);
    try {
      return await sending;
    } finally {
      this.#sending.delete(sending);
    }
  }
}
