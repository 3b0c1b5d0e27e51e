// What `gather` needs: the children of a `flatMap` stay in the stream until they reach it, and are one item from there.
import { addSuppressed, getSuppressed } from '@keepgoing/core';
import type { Family, Item } from './item.ts';

export const MOST_SUPPRESSED = 10;

/** Sends a child that has no value any more straight to its `gather`, which waits for it. */
export function empty(child: Item, family: Family): Item {
  child.place = undefined;
  child.passed = family.gatherAt - 1;
  return child;
}

/** Takes `item` to the `gather` at `position`. True if it goes on, as the whole of its parent or as it was. */
export function gather(item: Item, position: number): boolean {
  const { family, place } = item;
  item.passed = position;
  if (family?.gatherAt !== position) {
    // It had failed before the `flatMap`, and may have been recovered since.
    if (!item.failure) item.value = [item.value];
    return true;
  }
  if (place !== undefined) family.children[place] = { value: item.value, failure: item.failure, at: item.at };
  if (--family.pending > 0) return false;
  const { parent } = family;
  const children = family.children.filter(Boolean);
  const [first, ...others] = children.filter(({ failure }) => failure);
  item.state = first ? 'failed' : 'value';
  item.value = first ? first.value : children.map(({ value }) => value);
  item.at = first?.at ?? parent.at;
  item.failure = first?.failure && { ...first.failure };
  [item.family, item.place, item.context, item.signals] = [parent.family, parent.place, parent.context, parent.signals];
  for (const other of others) for (const error of errorsOf(other)) keepBeside(item, error);
  return true;
}

export function errorsOf({ failure }: Pick<Item, 'failure'>): unknown[] {
  return failure ? [failure.error, ...(failure.earlierErrors ?? [])] : [];
}

/** The first error stays itself, so what it cannot carry goes to the earlier errors. */
function keepBeside({ failure }: Item, other: unknown): void {
  if (!failure || other === failure.error || failure.earlierErrors?.includes(other)) return;
  const { error } = failure;
  if (Object.isExtensible(error) && getSuppressed(error).length < MOST_SUPPRESSED) addSuppressed(error, other);
  else (failure.earlierErrors ??= []).push(other);
}
