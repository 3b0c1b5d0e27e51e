import type { Origin } from '../cursors/cursor.ts';
import type { Failure } from '../report/failure.ts';

/** A list of signals. One that is `shared`, as that of a batch or of a `flatMap` parent, serves other items too. */
export interface TakenSignal {
  readonly abort: (reason: unknown) => void;
  readonly shared: boolean;
  /** Where the item was when a call of its own took it. */
  readonly passed?: number;
  readonly earlier: TakenSignal | undefined;
}

/** One source item, or one `flatMap` child, on its way through the stages. */
export interface Item {
  /**
   * - `value`: `value` goes to the next stage.
   * - `failed`: `failure` goes to the next `recover` or `mapError`.
   * - `promised`: `value` is a promise that the source held.
   * - `parent`: `value` is what a `flatMap` callback returned, not yet iterated.
   * - `dropped`: skipped or cancelled, and counted as such.
   */
  state: 'value' | 'failed' | 'promised' | 'parent' | 'dropped';
  value: unknown;
  input: unknown;
  index: number;
  /** How many stages lie behind it, which makes `stages[passed]` its next. */
  passed: number;
  failure: Failure | undefined;
  origin: Origin | undefined;
  /** What the budget knows of it: nothing, that a stage holds it, or its outcome. */
  standing: 'free' | 'held' | 'judged';
  /** Set on a failure that passed a value which came before it, so that it begins a new row of failures. */
  overtook: boolean;
  /** From the failed attempts at its current stage. */
  earlierErrors: unknown[] | undefined;
  /** What its callbacks are given, from the first call on. In async runs it can be aborted. */
  context: { readonly index: number; abort?(reason: unknown): void } | undefined;
  /** The other signals that callbacks have taken for it. */
  signals: TakenSignal | undefined;
  /** Its place in the order of the concurrent stage that holds it. */
  turn: number;
}

export type FailedItem = Item & { failure: Failure };

export function newItem(value: unknown, input: unknown, index: number, passed: number, origin?: Origin): Item {
  return {
    state: 'value',
    value,
    input,
    index,
    passed,
    failure: undefined,
    origin,
    standing: 'free',
    overtook: false,
    earlierErrors: undefined,
    context: undefined,
    signals: undefined,
    turn: 0,
  };
}

export function isFailed(item: Item): item is FailedItem {
  return item.failure !== undefined;
}

/** Fires the signals that the item's callbacks took. What they opened, such as a response, may still be open. */
export function abortItem(item: Item, reason: unknown, sharedToo: boolean): void {
  const { context, signals } = item;
  // A `recover` or a `mapError` that follows gets a signal that has not fired.
  item.context = item.signals = undefined;
  context?.abort?.(reason);
  for (let taken = signals; taken; taken = taken.earlier) if (sharedToo || !taken.shared) taken.abort(reason);
}
