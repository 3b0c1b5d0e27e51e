import type { Context } from '@keepgoing/streams';

/**
 * The last argument of a callback in an async pipeline.
 *
 * @example
 * fromAsync(urls).map((url, { signal }) => fetch(url, { signal }), { timeout: 5000 });
 */
export interface AsyncContext extends Context {
  /** Which attempt this is, from 1. */
  readonly attempt: number;
  /** Fires when this call times out or the run stops. It is a getter, so spreading the context leaves it out. */
  readonly signal: AbortSignal;
}

/** An `AbortController` costs as much as dozens of items, so one is made only when it is needed. */
export class CallContext implements AsyncContext {
  readonly index: number;
  readonly attempt: number;
  #controller: AbortController | undefined;

  constructor(index: number, attempt: number) {
    this.index = index;
    this.attempt = attempt;
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal;
  }

  abort(reason: unknown): void {
    (this.#controller ??= new AbortController()).abort(reason);
  }
}
