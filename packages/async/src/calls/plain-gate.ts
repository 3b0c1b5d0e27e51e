import { Queue } from '@keepgoing/streams/internal';
import { Limits } from '../policies/rate-limit.ts';
import { openGate } from '../policies/stage-options.ts';
import { Clock, startTimer, type Timer } from '../policies/timer.ts';
import { type Call, type Decision, Gate } from './call.ts';
import type { Caller } from './caller.ts';

/** A `rateLimit`, and the calls that wait for it, in the order they asked. */
type Limiter = { readonly limits: Limits; readonly clock: Clock; readonly line: Set<Call> };

/** The gate of a stage without a service: its `concurrency`, its `rateLimit` and its backoff. */
class PlainGate extends Gate {
  readonly #limiter: Limiter | undefined;
  /** A call keeps its place until it leaves, also through a backoff. */
  #places: number;
  readonly #queued = new Queue<Call>();
  /** They go before the queue, and the next is the last. */
  readonly #halves: Call[] = [];
  /** The calls that wait for a time, with their timers. */
  #waiting: Map<Call, Timer> | undefined;

  constructor(caller: Caller) {
    super(caller);
    const { concurrency, rateLimit } = caller.stage.settings;
    this.#places = concurrency;
    this.#limiter = rateLimit && { limits: new Limits([rateLimit]), clock: new Clock(), line: new Set() };
  }

  hasRoom(): boolean {
    return this.#places > 0 || this.#queued.size < this.caller.stage.settings.prefetch;
  }

  enter(call: Call): void {
    if (this.#places === 0) return void this.#queued.push(call);
    this.#places--;
    this.#start(call);
  }

  failed({ attempt, whole }: Call, errors: readonly unknown[]): Decision {
    const { caller } = this;
    const { retry } = caller.stage.settings;
    const again = new Set<unknown>();
    let wait = 0;
    for (const error of errors) {
      if (!retry || whole || attempt > retry.retries || caller.isStopped()) break;
      try {
        if (retry.wants(error, attempt) === false) continue;
        wait = Math.max(wait, retry.delay(error, attempt));
        again.add(error);
      } catch (cause) {
        caller.stop(cause, `the retry of ${caller.stage.name}`);
      }
    }
    return { again, wait, mayHalve: true };
  }

  again(call: Call, wait: number): void {
    // Retries without a delay must not keep timers from firing either.
    if (wait <= 0 && this.caller.pacer.mayStep()) return this.#start(call);
    const timer = startTimer(wait, () => {
      this.#waiting?.delete(call);
      this.#start(call);
    });
    (this.#waiting ??= new Map()).set(call, timer);
  }

  split(_call: Call, [first, second]: readonly [Call, Call]): void {
    this.#halves.push(second, first);
    this.leave();
  }

  leave(): void {
    const next = this.#halves.length > 0 ? this.#halves.pop() : this.#queued.size > 0 && this.#queued.shift();
    if (next) this.#start(next);
    else this.#places++;
  }

  close(): void {
    for (const [call, timer] of this.#waiting ?? []) {
      clearTimeout(timer);
      call.cancel();
    }
    this.#waiting = undefined;
    this.#limiter?.line.clear();
  }

  #start(call: Call): void {
    if (this.#limiter === undefined || this.caller.isStopped()) return call.start();
    (this.#waiting ??= new Map()).set(call, undefined);
    if (this.#limiter.line.add(call).size === 1) this.#release(this.#limiter);
  }

  /** A call stays in the line while it starts, so that none which it lets in is started before it is counted. */
  #release(limiter: Limiter): void {
    const { limits, clock, line } = limiter;
    for (const call of line) {
      const wait = limits.waitFor(1, clock.now());
      const again = (): void => this.#release(limiter);
      if (wait > 0) return void this.#waiting?.set(call, clock.after(wait, again));
      this.#waiting?.delete(call);
      call.start();
      line.delete(call);
      limits.spend(1, clock);
    }
  }
}

/** The gate of the service that `caller` has, or else a plain one. */
export function gateOf(caller: Caller): Gate {
  const service = caller.stage.settings.service as { [openGate]: (caller: Caller) => Gate } | undefined;
  return service ? service[openGate](caller) : new PlainGate(caller);
}
