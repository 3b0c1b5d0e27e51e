import { isPlain } from './admit.ts';
import type { Cursor } from '../cursors/cursor.ts';
import { SourceFeed } from './feed.ts';
import { type Item, newItem } from './item.ts';
import type { Lane } from './lane.ts';
import type { Run } from './run.ts';
import { settleThrown } from './settle.ts';
import type { Stage } from './stage.ts';
import { collectValue, type Terminal } from './terminal.ts';

/**
 * The source of a run that is one lane and a terminal that only collects. It takes plain values all the way itself, in
 * local variables, since an `Item` costs more than light callbacks do. A value becomes an item, and goes on in the lane,
 * as soon as anything else happens to it: a Result, a promise, a throw, a stop, or a stage that does more than call.
 */
export class ExpressFeed extends SourceFeed {
  declare lane: Lane;
  readonly #terminal: Terminal;

  constructor(run: Run, open: () => Cursor, terminal: Terminal, firstIndex?: number) {
    super(run, open, undefined, firstIndex);
    this.#terminal = terminal;
  }

  protected override readsOn(): boolean {
    return this.lane.mayPull();
  }

  protected override wrap(input: unknown, cursor: Cursor): Item | undefined {
    if (!isPlain(input)) return super.wrap(input, cursor);
    const { run, lane } = this;
    const { stages } = run;
    const index = this.count(cursor);
    const context = lane.contextFor(index);
    let value = input;
    for (let passed = 0; passed < stages.length; passed++) {
      const stage = stages[passed] as Stage;
      if (!stage.isPlain || run.isStopped(passed)) {
        const item = newItem(value, input, index, passed, cursor.origin);
        item.context = context;
        return item;
      }
      const { call } = stage;
      let returned;
      try {
        returned = call(value, context);
        if (!isPlain(returned)) {
          const item = newItem(value, input, index, passed, cursor.origin);
          item.context = context;
          return lane.settle(stage, item, returned) ? item : undefined;
        }
      } catch (thrown) {
        const item = newItem(value, input, index, passed, cursor.origin);
        settleThrown(run, stage, item, thrown);
        return item;
      }
      if (!stage.keepsValue) {
        value = returned;
      } else if (!returned && stage.kind === 'filter') {
        run.countSkipped();
        return undefined;
      }
    }
    run.countSucceeded();
    collectValue(this.#terminal, value);
    return undefined;
  }
}
