import type { Result } from '@keepgoing/core';
import type { Item } from '@keepgoing/streams/internal';
import type { AsyncStage } from '../policies/stage-options.ts';
import type { AsyncRun } from '../run/async-run.ts';
import type { Pacer } from '../run/pacer.ts';

export type Verdict = Result<unknown, unknown>;

/** How an attempt ended. Only a batch that was `answered` item by item has verdicts that differ. */
export type Ending = 'answered' | 'returned' | 'threw' | 'timedOut' | 'unfit' | 'defect' | 'stopped';

/** The lane or the station that a stage stands in. */
export interface Host {
  /** The item is settled. */
  finish(item: Item): void;
  /** It may have room again, or items to pass on. */
  moveOn(): void;
  /** Both in one. */
  passOn(item: Item): void;
  /** Whether an untried item may come soon. A lane has one item at a time. */
  expectsMore?(): boolean;
}

/** Who makes calls: a stage of a run, a single `retry`, or the fetch of a page. Only a stage has the optional members. */
export interface Caller {
  readonly kind: 'stage' | 'single' | 'page';
  readonly stage: AsyncStage;
  readonly pacer: Pacer;
  readonly run?: AsyncRun;
  readonly host?: Host;
  isStopped(): boolean;
  /** Settles an item with a value or an `ok`. */
  succeed(item: Item, returned: unknown): void;
  settle(item: Item, ending: Ending, verdict: Verdict): void;
  /** Stops the run, for a throw in the user's `hook`, or else because its service gave up. */
  stop(cause: unknown, hook?: string): void;
  /** Whether an item's first attempt is made although the run is stopped. */
  outlastsStop?(): boolean;
  /** Each attempt waits for this. A rejection is a defect. */
  beforeAttempt?(item: Item): Promise<void>;
  /** The attempt surely had no effect, or was not made after all. */
  refused?(item: Item): void;
}
