import type { Feed, Item } from '@keepgoing/streams/internal';
import type { Runner } from '../run/scheduler.ts';

/** Where a lane puts its items. */
export interface Receiver {
  /** Asked before the lane starts on an item, so that it never has to hold one back. */
  hasRoom(): boolean;
  put(item: Item): void;
  /** No more items come. It is told again whenever its lane wakes. */
  end(): void;
  /** Takes `end` back, as the source has grown. A receiver without this cannot go on after its end. */
  reopen?(): void;
  /** Whether it awaits a source's promises itself, several at once. */
  readonly takesPromises?: boolean;
}

/** A stage that holds items, and so stands between two lanes. It wakes `inlet` for room and `outlet` for items. */
export interface Station extends Receiver, Feed {
  inlet: Runner;
  outlet: Runner;
  /** The items that wait in it. */
  waitingItems(): readonly Item[];
}
