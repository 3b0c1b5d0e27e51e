import type { Follower, Item, Stage } from '@keepgoing/streams/internal';

/** What a run hands its values and failures to, in place of a terminal: a loop, an inbox or a job. */
export interface Consumer extends Follower {
  /** While this is false the run holds back, unless it is stopped. */
  wants(): boolean;
  accept(item: Item): void;
  /** Whether its items are pushed, each by someone who waits for the answer and not for further items. */
  readonly pushes?: boolean;
  /** Whether the item at `index` has failed in an earlier run, so that its failures say nothing of a service. */
  wasRejected?(index: number): boolean;
  readonly memory?: Memory | undefined;
  readonly ledger?: Ledger | undefined;
}

/** The answer of a `mapBatch` callback that returned nothing: the item goes on with the value that it has. */
export const SAME_VALUE = /* @__PURE__ */ Symbol('same value');

/** Where a job keeps the answers of its stages that have `remember`. A throw from either method is a defect. */
export interface Memory {
  /** Asked once, before the callback sees the item's value and can change it. */
  recall(stage: Stage, item: Item): { answer: unknown } | undefined;
  /** Told of a success as it arrives, also after a stop. `answer` is no Result and no promise. */
  keep(stage: Stage, item: Item, answer: unknown): void;
}

/** What is known of a key of a stage with `once`, as one item sees it. */
export type Standing = 'free' | 'doneForAnother' | 'unsure' | { answer: unknown };

/** Which calls of the stages with `once` have been made. A job's lasts. A throw from any method is a defect. */
export interface Ledger {
  /** Asked once for an item, and never while another item of the run has that key. Begun and not ended is `unsure`. */
  look(stage: Stage, key: string, item: Item): Standing;
  /** Before each attempt, which waits until this is stored. */
  begin(stage: Stage, key: string, item: Item): Promise<void> | undefined;
  /** Told of a success as it arrives, also after a stop. `answer` is no Result and no promise. */
  done(stage: Stage, key: string, item: Item, answer: unknown): void;
  /** The attempt that began last surely had no effect. */
  free(stage: Stage, key: string, item: Item): void;
}
