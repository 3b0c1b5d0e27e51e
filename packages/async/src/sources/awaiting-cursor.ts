import { addSuppressed, err, ok, type Result } from '@keepgoing/core';
import { isThenable } from '@keepgoing/core/internal';
import { type Cursor, END, openCursor, WAIT } from '@keepgoing/streams/internal';
import type { AsyncRun } from '../run/async-run.ts';
import type { Runner } from '../run/scheduler.ts';

/** Reads a sync iterable whose entries may be promises, and waits for each. A rejection is the source's error. */
export class AwaitingCursor implements Cursor {
  readonly #entries: Cursor;
  readonly #wake: () => void;
  #settled: Result<unknown, unknown> | undefined;
  #state: 'idle' | 'pending' | 'closed' = 'idle';

  constructor(run: AsyncRun, lane: Runner, source: unknown) {
    const keepUnlessEcho = (error: unknown): void => {
      if (this.#settled?.ok === false) this.#settled = err(addSuppressed(this.#settled.error, error));
      else run.keepUnlessEcho(error);
    };
    this.#entries = openCursor({ keepUnlessEcho }, source);
    this.#wake = () => run.scheduler.resume(lane);
  }

  read(): unknown {
    const settled = this.#settled;
    this.#settled = undefined;
    if (settled) return settled.getOrThrow();
    if (this.#state !== 'idle') return this.#state === 'closed' ? END : WAIT;
    const entry = this.#entries.read();
    if (!isThenable(entry)) return entry;
    this.#state = 'pending';
    void Promise.resolve(entry)
      .then(ok, err)
      .then((result) => {
        if (this.#state === 'closed') return;
        this.#state = 'idle';
        this.#settled = result;
        if (!result.ok) this.close();
        this.#wake();
      });
    return WAIT;
  }

  hasGrown(lastChance: boolean): boolean {
    return this.#entries.hasGrown?.(lastChance) === true;
  }

  close(): boolean {
    if (this.#state === 'closed') return false;
    this.#state = 'closed';
    return this.#entries.close();
  }
}
