import type { Cursor } from '../cursors/cursor.ts';
import { admit } from './admit.ts';
import { type Loop, loopFor } from './express-loop.ts';
import { SourceFeed } from './feed.ts';
import { Item } from './item.ts';
import type { Lane } from './lane.ts';
import type { Run } from './run.ts';
import { settleThrown } from './settle.ts';
import type { Stage } from './stage.ts';
import type { Terminal } from './terminal.ts';

/** How many items a run takes through its lane before a loop of its own is worth the making. Tests set it to 0. */
export const express = { after: 64 };

/**
 * The source of a run that is one lane and a terminal that only collects. Its loop takes plain values all the way, in
 * local variables, since an `Item` costs more than light callbacks do. A value becomes an item, and goes on in the lane,
 * as soon as anything else happens to it: a Result, a promise, a throw, a stop, or a stage that does more than call.
 * The loop calls the public methods by name.
 */
export class ExpressFeed extends SourceFeed {
  declare lane: Lane;
  readonly #terminal: Terminal;
  #countdown = express.after;
  #loop: Loop | undefined;

  constructor(run: Run, open: () => Cursor, terminal: Terminal, firstIndex?: number) {
    super(run, open, undefined, firstIndex);
    this.#terminal = terminal;
  }

  protected override readsOn(): boolean {
    return this.lane.mayPull();
  }

  protected override wrap(input: unknown, cursor: Cursor): Item | undefined {
    if (this.#countdown >= 0 && this.#countdown-- === 0)
      this.#loop = loopFor({ feed: this, run: this.run, lane: this.lane, terminal: this.#terminal });
    return this.#loop ? this.#loop(input, cursor) : super.wrap(input, cursor);
  }

  admit(input: unknown, index: number): Item {
    return admit(this.run, this.itemAt(0, input, input, index, undefined));
  }

  itemAt(passed: number, value: unknown, input: unknown, index: number, context: Item['context']): Item {
    const item = new Item(value, input, index, passed, this.cursor?.origin);
    item.context = context;
    return item;
  }

  returned(item: Item, returned: unknown): Item | undefined {
    return this.lane.settle(this.run.stages[item.passed] as Stage, item, returned) ? item : undefined;
  }

  threw(item: Item, thrown: unknown): Item {
    settleThrown(this.run, this.run.stages[item.passed] as Stage, item, thrown);
    return item;
  }
}
