import type { Item } from '@keepgoing/streams/internal';
import type { RunEvent } from '../policies/run-options.ts';
import type { AsyncStage } from '../policies/stage-options.ts';
import type { Pacer } from '../run/pacer.ts';
import type { Reply } from './reply.ts';

/**
 * Who makes calls: a stage of a run, a single `retry`, or the fetch of a page. Calls and gates know no more of it.
 * Only a stage has the optional members.
 */
export interface Caller {
  readonly kind: 'stage' | 'single' | 'page';
  readonly stage: AsyncStage;
  readonly pacer: Pacer;
  isStopped(): boolean;
  /** Settles an item with a value or an `ok`. `passOn` follows once its call has left the gate. */
  succeed(item: Item, returned: unknown): void;
  /** Settles the item at `offset` of those that `reply` is for. */
  settle(item: Item, reply: Reply, offset: number): void;
  /** Stops the run, for a throw in the user's `hook`, or else because its service gave up. */
  stop(cause: unknown, hook?: string): void;
  /** Whether a user follows its progress or its events, which then want news while calls wait. */
  readonly isWatched?: boolean;
  /** Whether an item's first attempt is made although the run is stopped. */
  outlastsStop?(): boolean;
  /** Whether an untried item may come soon. */
  expectsMore?(): boolean;
  /** Whether the item is a job's reject, and so known to have failed before. */
  wasRejected?(item: Item): boolean;
  /** An attempt is about to be made. It waits for a promise, whose rejection is a defect. */
  beforeAttempt?(item: Item, isRetry: boolean): Promise<void> | undefined;
  /** The attempt surely had no effect, or was not made after all. */
  refused?(item: Item): void;
  passOn?(item: Item): void;
  /** Keeps an error whose item may never show it. */
  suppress?(error: unknown): void;
  emit?(event: Omit<RunEvent, 'stage'>): void;
  /** Lets the run go on: items may be settled, or there may be room. `isWaiting` asks for a report of the progress. */
  moveOn?(isWaiting?: boolean): void;
}

/** What a gate makes of an attempt that failed. */
export interface Decision {
  /** The errors whose items go again. The other items are settled. */
  readonly again: ReadonlySet<unknown>;
  /** The ms of their backoff. */
  readonly wait: number;
  /** Whether a batch that does not go again may still be sent in halves. */
  readonly mayHalve: boolean;
  /** Whether the call surely had no effect. */
  readonly wasRefused: boolean;
}

/**
 * Says when a call may start, and whether it goes again. It calls `start` on the call, always in the async context of
 * its own run. An attempt ends with `again`, `split` or `leave`, after `answered` or `failed` if it came to either.
 */
export interface Gate<Call> {
  /** How many earlier errors an item keeps. */
  readonly keptErrors: number;
  /** The most that one call may cost. */
  readonly maxCost: number;
  /** Whether another call would start soon. */
  hasRoom(): boolean;
  /** Whether it needs untried items from beyond a full window, to tell an outage from bad items. */
  needsUntried(): boolean;
  /** What calls are waiting for, and how many are under way, where the gate can tell. */
  report?(progress: { running?: number; status?: string }): void;
  enter(call: Call): void;
  answered(call: Call): void;
  /** `hasValues` says that other items of the batch have succeeded. */
  failed(call: Call, errors: readonly unknown[], hasValues: boolean): Decision;
  again(call: Call, wait: number): void;
  /** `call` is over, and its items go on in `halves`. */
  split(call: Call, halves: readonly [Call, Call]): void;
  leave(call: Call): void;
  /** The run is stopped: ends every wait. */
  close(): void;
}
