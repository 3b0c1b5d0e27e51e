// What each terminal collects and returns, in sync and async runs alike.
import { checkFunction, err, ok, type Result } from '@keepgoing/core/internal';
import type { Report } from '../report/error-text.ts';
import type { Failure } from '../report/failure.ts';
import { isFailed, type Item, shownFailure } from './item.ts';
import { adapt, type StageKind } from './stage.ts';

export interface Terminal {
  /** Whether failed items make it throw. */
  readonly strict: boolean;
  /** Where it collects the values, if it does; it then keeps every failure too. */
  readonly values?: unknown[];
  /** The last stage that its callback makes. */
  stage?: readonly [kind: StageKind, callback: unknown];
  readonly add?: (value: unknown) => void;
  /** Gets the failures too. */
  readonly each?: (item: Item) => void;
  readonly partial?: () => unknown;
  readonly result?: (report: Report) => unknown;
  /** Set where it hands its items out one by one. */
  readonly present?: (item: Item) => unknown;
}

/** `[]` begins as a list of integers, and a `push` that has seen such lists change their kind is never inlined. */
function emptyList(): unknown[] {
  return [undefined].slice(1);
}

export function partition(): Terminal {
  const list = emptyList();
  return { strict: false, values: list, result: ({ failures, summary }) => ({ values: list, failures, summary }) };
}

export function toArray(): Terminal {
  const list = emptyList();
  return { strict: true, values: list, result: () => list };
}

export const drain: Terminal = { strict: false, result: (report) => report };

export function forEach(fn: unknown): Terminal {
  return { strict: true, stage: ['forEach', fn] };
}

export function reduce(fn: unknown, initial: unknown, hasInitial: boolean): Terminal {
  checkFunction('the callback of reduce', fn);
  if (!hasInitial) throw new TypeError('reduce needs an initial value as its second argument');
  let total = initial;
  return {
    strict: true,
    stage: ['reduce', adapt(fn, (reducer) => (value, context) => reducer(total, value, context))],
    add: (value) => (total = value),
    partial: () => total,
    result: () => total,
  };
}

export function groupBy(keyOf: unknown): Terminal {
  const groups = new Map<unknown, unknown[]>();
  const add = (entry: unknown): void => {
    const [key, value] = entry as [unknown, unknown];
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  };
  return { strict: true, stage: ['groupBy', keyOf], add, partial: () => groups, result: () => groups };
}

function resultOf(item: Item): Result<unknown, Failure> {
  return isFailed(item) ? err(shownFailure(item)) : ok(item.value);
}

/** For a run in which each item has one outcome. */
export function settled(): Terminal {
  const all: unknown[] = [];
  return {
    ...toArray(),
    strict: false,
    each: (item) => (all[item.index] = resultOf(item)),
    result: () => all,
  };
}

export const results: Terminal = { strict: false, present: resultOf };

/** For a pipeline that a `flatMap` callback has returned. */
export const items: Terminal = { strict: false, present: (item) => item };

/** Being strict, it is shown no failures. */
export const values: Terminal = { strict: true, present: (item) => item.value };

export function collectItem(terminal: Terminal, item: Item): void {
  terminal.each?.(item);
  if (item.failure) return;
  if (terminal.values) terminal.values.push(item.value);
  else terminal.add?.(item.value);
}
