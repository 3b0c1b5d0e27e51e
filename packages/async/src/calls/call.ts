import { err } from '@keepgoing/core';
import type { Item } from '@keepgoing/streams/internal';
import { Deadlines } from '../policies/timeout.ts';
import { Attempts } from './attempts.ts';
import type { Caller, Gate } from './gate.ts';
import { type Ended, errorsOf, type Reply, STOPPED, verdictAt, wholeFailure } from './reply.ts';

const NONE: readonly Item[] = [];

/** The calls of one caller. One that has ended is used again, so that a call costs no closure. */
export class Calls {
  readonly all: Call[] = [];
  free: Call | undefined = undefined;
  readonly caller: Caller;
  readonly gate: Gate<Call>;
  readonly deadlines: Deadlines | undefined;

  constructor(caller: Caller, gate: Gate<Call>) {
    this.caller = caller;
    this.gate = gate;
    const { timeout } = caller.stage.settings;
    this.deadlines = timeout < Infinity ? new Deadlines(timeout) : undefined;
  }

  /** A call for `items`, which has not entered the gate yet. */
  make(items: readonly Item[], key?: unknown): Call {
    const call = this.free ?? new Call(this);
    this.free = call.nextFree;
    call.items = items;
    call.key = key;
    return call;
  }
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
  readonly #calls: Calls;
  readonly #caller: Caller;
  readonly #gate: Gate<Call>;
  /** The last reply, while it waits to go again. */
  #failed: Ended | undefined = undefined;

  constructor(calls: Calls) {
    super(calls.caller.stage, calls.deadlines);
    this.#calls = calls;
    this.#caller = calls.caller;
    this.#gate = calls.gate;
    calls.all.push(this);
  }

  /** What it takes from a `costLimit`. */
  get cost(): number {
    let sum = 0;
    for (const { cost = 1 } of this.items) sum += cost;
    return sum;
  }

  /** Makes the next attempt. */
  start(): void {
    const caller = this.#caller;
    if (caller.isStopped() && !(this.attempt === 0 && caller.outlastsStop?.())) return this.cancel();
    const isRetry = this.#failed !== undefined;
    if (isRetry) this.#keepErrors();
    const ready = caller.beforeAttempt?.(this.items[0] as Item, isRetry);
    this.attempt++;
    if (ready) this.#startAfter(ready);
    else this.makeAttempt(this.attempt);
  }

  /** Ends the next attempt with `error` before it is made. */
  refuse(error: unknown): void {
    this.#keepErrors();
    this.attempt++;
    this.replied({ kind: 'threw', verdict: err(error) });
  }

  /** Ends its wait: it fails with its last error, or with `error` if it has none. */
  fail(error?: unknown): void {
    this.#giveUp(this.#failed ?? { kind: 'threw', verdict: err(error) }, true);
  }

  /** Ends its wait for a stop, though never at once. */
  cancel(): void {
    this.#keepErrors();
    queueMicrotask(() => this.replied(STOPPED));
  }

  protected succeeded(returned: unknown): void {
    const item = this.items[0] as Item;
    this.#gate.answered(this);
    this.#caller.succeed(item, returned);
    this.#gate.leave(this);
    this.#recycle();
    this.#caller.passOn?.(item);
  }

  protected replied(reply: Reply): void {
    // The item to blame may be among those that are cancelled now.
    if (this.whole) this.#caller.suppress?.(this.whole.error);
    if (!('verdict' in reply)) return this.#settle(reply);
    // An unfit answer would come again, and the work behind it was probably done.
    const errors = reply.kind === 'unfit' ? [] : errorsOf(reply);
    if (errors.length === 0) {
      this.#gate.answered(this);
      return this.#settle(reply);
    }
    const hasValues = Array.isArray(reply.verdict) && reply.verdict.some(({ ok }) => ok);
    const { again, wait, mayHalve, wasRefused } = this.#gate.failed(this, errors, hasValues);
    if (wasRefused) this.#caller.refused?.(this.items[0] as Item);
    if (again.size === 0) return this.#giveUp(reply, mayHalve);
    this.#failed = this.#settleAllBut(reply, again);
    const { index } = this.items[0] as Item;
    if (!this.#caller.isStopped())
      this.#caller.emit?.({ type: 'retry', index, key: this.key, wait, error: [...again][0] });
    if (this.#caller.isStopped()) this.cancel();
    else this.#gate.again(this, wait);
    this.#caller.moveOn?.();
  }

  #startAfter(ready: Promise<void>): void {
    ready.then(
      () => {
        if (!this.#caller.isStopped()) return this.makeAttempt(this.attempt);
        this.#caller.refused?.(this.items[0] as Item);
        this.replied(STOPPED);
      },
      (cause: unknown) => this.replied({ kind: 'defect', cause }),
    );
  }

  /** Gives the reply for the items that are left. */
  #settleAllBut(reply: Ended, again: ReadonlySet<unknown>): Ended {
    const { verdict } = reply;
    if (!Array.isArray(verdict)) return reply;
    const { items } = this;
    const stays = verdict.map((one) => !one.ok && again.has(one.error));
    this.items = items.filter((_, offset) => stays[offset]);
    for (const [offset, item] of items.entries()) if (!stays[offset]) this.#caller.settle(item, reply, offset);
    return { kind: 'returned', verdict: verdict.filter((_, offset) => stays[offset]) };
  }

  /** Fails the items; but a batch that failed as a whole is halved, where its stage isolates. */
  #giveUp(reply: Ended, mayHalve: boolean): void {
    const { items } = this;
    const whole = mayHalve && items.length > 1 && this.#caller.stage.settings.isolate && wholeFailure(reply);
    if (!whole) return this.#settle(reply);
    const middle = Math.ceil(items.length / 2);
    const halves = [this.#calls.make(items.slice(0, middle)), this.#calls.make(items.slice(middle))] as const;
    for (const half of halves) [half.whole, half.attempt] = [whole, this.attempt - 1];
    this.items = NONE;
    this.#gate.split(this, halves);
    this.#recycle();
    this.#caller.moveOn?.();
  }

  #settle(reply: Reply): void {
    for (const [offset, item] of this.items.entries()) this.#caller.settle(item, reply, offset);
    this.items = NONE;
    this.#gate.leave(this);
    this.#recycle();
    this.#caller.moveOn?.();
  }

  #recycle(): void {
    this.items = NONE;
    this.attempt = 0;
    this.key = this.whole = this.ticket = this.#failed = undefined;
    this.nextFree = this.#calls.free;
    this.#calls.free = this;
  }

  /** Makes the last errors earlier ones. Of too many, the first and the latest stay. */
  #keepErrors(): void {
    const failed = this.#failed;
    if (!failed) return;
    this.#failed = undefined;
    for (const [offset, item] of this.items.entries()) {
      const verdict = verdictAt(failed, offset);
      const earlier = (item.earlierErrors ??= []);
      if (!verdict.ok && earlier.push(verdict.error) > this.#gate.keptErrors) earlier.splice(1, 1);
    }
  }
}
