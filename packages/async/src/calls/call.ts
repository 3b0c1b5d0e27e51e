import { type Err, err } from '@keepgoing/core';
import type { Item, Progress } from '@keepgoing/streams/internal';
import type { Deadline } from '../policies/timer.ts';
import { Attempts } from './attempts.ts';
import type { Caller, Ending, Verdict } from './caller.ts';

const NONE: readonly Item[] = [];

/** What a gate makes of an attempt that failed. */
export interface Decision {
  /** The errors whose items go again. The other items are settled. */
  readonly again: ReadonlySet<unknown>;
  /** The ms of their backoff. */
  readonly wait: number;
  /** Whether a batch that does not go again may still be sent in halves. */
  readonly mayHalve: boolean;
}

/**
 * Has the calls of one caller, and says when each may start and whether it goes again. It calls `start` always in the
 * async context of its own run. An attempt ends with `again`, `split` or `leave`, after `answered` or `failed` if it
 * came to either.
 */
export abstract class Gate {
  readonly caller: Caller;
  /** That of the latest attempt. */
  deadline: Deadline | undefined = undefined;
  /** One that has ended is used again, so that a call costs no closure. */
  readonly calls: Call[] = [];
  free: Call | undefined = undefined;
  /** How many earlier errors an item keeps. */
  readonly keptErrors: number = Infinity;
  /** The most that one call may cost. */
  readonly maxCost: number = Infinity;

  constructor(caller: Caller) {
    this.caller = caller;
  }

  /** A call for `items`, which has not entered yet. */
  callFor(items: readonly Item[], key?: unknown): Call {
    const call = this.free ?? new Call(this);
    this.free = call.nextFree;
    call.items = items;
    call.key = key;
    return call;
  }

  /** Whether another call would start soon. */
  abstract hasRoom(): boolean;
  /** Whether it needs untried items from beyond a full window, to tell an outage from bad items. */
  needsUntried?(): boolean;
  /** Adds what calls are waiting for, and how many are under way. */
  report?(progress: Progress): void;
  abstract enter(call: Call): void;
  answered?(call: Call): void;
  /** `hasValues` says that other items of the batch have succeeded. */
  abstract failed(call: Call, errors: readonly unknown[], hasValues: boolean): Decision;
  abstract again(call: Call, wait: number): void;
  /** `call` is over, and its items go on in `halves`. */
  abstract split(call: Call, halves: readonly [Call, Call]): void;
  abstract leave(call: Call): void;
  /** The run is stopped: ends every wait. */
  abstract close(): void;
}

/**
 * An item or a batch, from its first attempt until it is settled: its attempts, their timeout, its earlier errors,
 * and its halves. Its gate says when it starts and whether it goes again.
 */
export class Call extends Attempts {
  items = NONE;
  /** The `serviceKey`. */
  key: unknown = undefined;
  /** The number of its latest attempt. A half goes on from that of its batch. */
  attempt = 0;
  /** The error of the batch that it is a half of. */
  whole: { error: unknown } | undefined = undefined;
  /** What its gate knows of it. */
  ticket: unknown = undefined;
  nextFree: Call | undefined = undefined;
  protected readonly caller: Caller;
  readonly #gate: Gate;
  /** The last reply, while it waits to go again. */
  #failed: [Ending, readonly Verdict[]] | undefined = undefined;

  constructor(gate: Gate) {
    super();
    this.caller = gate.caller;
    this.#gate = gate;
    gate.calls.push(this);
  }

  /** What it takes from a `costLimit`. */
  get cost(): number {
    let sum = 0;
    for (const { cost = 1 } of this.items) sum += cost;
    return sum;
  }

  /** Makes the next attempt. */
  start(): void {
    const { caller } = this;
    if (caller.isStopped() && !(this.attempt === 0 && caller.outlastsStop?.())) return this.cancel();
    if (this.#failed !== undefined) {
      this.#keepErrors();
      if (caller.run) caller.run.retried++;
    }
    const ready = caller.beforeAttempt?.(this.items[0] as Item);
    this.attempt++;
    if (ready) this.#startAfter(ready);
    else this.makeAttempt(this.attempt, this.#gate);
  }

  /** Ends the next attempt with `error` before it is made. */
  refuse(error: unknown): void {
    this.#keepErrors();
    this.attempt++;
    this.failAll('threw', error);
  }

  /** Ends its wait: it fails with its last error, or with `error` if it has none. */
  fail(error?: unknown): void {
    this.#giveUp(...(this.#failed ?? ['threw', this.items.map(() => err(error))]), true);
  }

  /** Ends its wait for a stop, though never at once. */
  cancel(): void {
    this.#keepErrors();
    queueMicrotask(() => this.failAll('stopped'));
  }

  protected succeeded(returned: unknown): void {
    const item = this.items[0] as Item;
    this.#gate.answered?.(this);
    this.caller.succeed(item, returned);
    this.#gate.leave(this);
    this.#recycle();
    this.caller.host?.passOn(item);
  }

  protected replied(ending: Ending, verdicts: readonly Verdict[]): void {
    const { caller, items } = this;
    // The item to blame may be among those that are cancelled now.
    if (this.whole && caller.run?.isHalted) caller.run.keepUnlessEcho(this.whole.error);
    if (ending === 'stopped' || ending === 'defect') return this.#giveUp(ending, verdicts, false);
    const errors = verdicts.filter((one) => !one.ok).map(({ error }) => error);
    // An unfit answer would come again, and the work behind it was probably done.
    if (errors.length === 0 || ending === 'unfit') {
      this.#gate.answered?.(this);
      return this.#giveUp(ending, verdicts, false);
    }
    const hasValues = errors.length < items.length;
    const { again, wait, mayHalve } = this.#gate.failed(this, [...new Set(errors)], hasValues);
    if (again.size === 0) return this.#giveUp(ending, verdicts, mayHalve);
    const stays = verdicts.map((one) => !one.ok && again.has(one.error));
    this.items = items.filter((_, offset) => stays[offset]);
    this.#settle(items, ending, verdicts, stays);
    this.#failed = [ending, verdicts.filter((_, offset) => stays[offset])];
    const event = { type: 'retry', index: this.items[0]?.index as number, key: this.key, wait, error: [...again][0] };
    if (!caller.isStopped()) caller.run?.emit(caller.stage, event);
    if (caller.isStopped()) this.cancel();
    else this.#gate.again(this, wait);
    caller.host?.moveOn();
  }

  #startAfter(ready: Promise<void>): void {
    ready.then(
      () => {
        if (!this.caller.isStopped()) return this.makeAttempt(this.attempt, this.#gate);
        this.caller.refused?.(this.items[0] as Item);
        this.failAll('stopped');
      },
      (cause: unknown) => this.failAll('defect', cause),
    );
  }

  #settle(items: readonly Item[], ending: Ending, verdicts: readonly Verdict[], stays?: boolean[]): void {
    for (const [offset, item] of items.entries()) {
      if (stays?.[offset]) continue;
      this.caller.settle(item, ending, verdicts[offset] as Verdict);
      this.caller.host?.finish(item);
    }
  }

  /**
   * Settles the items; but a batch that failed as a whole is halved, where its stage isolates. Not after a timeout: its
   * call may still be writing.
   */
  #giveUp(ending: Ending, verdicts: readonly Verdict[], mayHalve: boolean): void {
    const { items, caller } = this;
    const gate = this.#gate;
    const isWhole = ending === 'returned' || ending === 'threw';
    if (mayHalve && isWhole && items.length > 1 && caller.stage.settings.isolate) {
      const middle = Math.ceil(items.length / 2);
      const halves = [gate.callFor(items.slice(0, middle)), gate.callFor(items.slice(middle))] as const;
      for (const half of halves) [half.whole, half.attempt] = [verdicts[0] as Err<unknown>, this.attempt - 1];
      this.items = NONE;
      gate.split(this, halves);
    } else {
      this.#settle(items, ending, verdicts);
      this.items = NONE;
      gate.leave(this);
    }
    this.#recycle();
    caller.host?.moveOn();
  }

  #recycle(): void {
    this.items = NONE;
    this.attempt = 0;
    this.key = this.whole = this.ticket = this.#failed = undefined;
    this.nextFree = this.#gate.free;
    this.#gate.free = this;
  }

  /** Makes the last errors earlier ones. Of too many, the first and the latest stay. */
  #keepErrors(): void {
    for (const [offset, verdict] of this.#failed?.[1].entries() ?? []) {
      const earlier = ((this.items[offset] as Item).earlierErrors ??= []);
      if (earlier.push((verdict as Err<unknown>).error) > this.#gate.keptErrors) earlier.splice(1, 1);
    }
    this.#failed = undefined;
  }
}
