const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Ctrl-C also kills the programs that callbacks have started, and their failures can come before Node has told anyone
 * of the signal: `execFileSync` throws without a turn of the event loop. So a failure is in doubt until the loop has
 * looked for signals, and for good if one came and stopped the run.
 */
export class SignalGuard {
  /** The index of the first failure that is in doubt. */
  firstInDoubt = Infinity;
  readonly #stop: AbortSignal | undefined;
  readonly #watched: string[];
  #signalled = false;
  /** The first failure since the latest look began, which that look cannot clear. */
  #next = Infinity;
  #looking: Promise<void> | undefined;

  constructor(stop: AbortSignal | undefined) {
    this.#stop = stop;
    // A listener of ours alone would keep a signal from ending the process.
    this.#watched = stop ? SIGNALS.filter((name) => process.listenerCount(name) > 0) : [];
    for (const name of this.#watched) process.prependOnceListener(name as 'SIGINT', this.#onSignal);
  }

  noteFailure(index: number): void {
    if (this.#watched.length === 0) return;
    this.firstInDoubt = Math.min(this.firstInDoubt, index);
    this.#next = Math.min(this.#next, index);
    this.#looking ??= this.#look();
  }

  /** Resolves when each failure is either cleared or in doubt for good. */
  async close(): Promise<void> {
    await this.#looking;
    for (const name of this.#watched) process.off(name, this.#onSignal);
  }

  readonly #onSignal = (): void => {
    this.#signalled = true;
  };

  async #look(): Promise<void> {
    while (this.#next < Infinity) {
      this.#next = Infinity;
      // Signals are read between two rounds of immediates.
      await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
      if (this.#signalled && this.#stop?.aborted) return;
      this.firstInDoubt = this.#next;
    }
    this.#looking = undefined;
  }
}
