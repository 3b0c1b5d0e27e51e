import { isThenable } from '@keepgoing/core/internal';
import { openCursor } from './cursor.ts';
import { ChildFeed } from './feed.ts';
import type { Item } from './item.ts';
import { Lane } from './lane.ts';
import { callStage, settleDefect, settleReturned, settleThrown } from './settle.ts';
import type { Stage } from './stage.ts';
import { strayPromise } from './sync-run.ts';

export class SyncLane extends Lane {
  protected call(stage: Stage, item: Item): boolean {
    const { run } = this;
    try {
      const returned = callStage(stage, item, { index: item.index });
      if (isThenable(returned)) settleDefect(run, stage, item, strayPromise(stage.name, returned));
      else settleReturned(run, stage, item, returned);
    } catch (thrown) {
      settleThrown(run, stage, item, thrown);
    }
    return true;
  }

  protected openChildren(parent: Item): ChildFeed {
    return new ChildFeed(this.run, parent, (stage) => openCursor(this.run, parent.value, stage.name));
  }
}
