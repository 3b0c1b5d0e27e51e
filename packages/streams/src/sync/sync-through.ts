import type { Feed } from '../engine/feed.ts';
import type { Item } from '../engine/item.ts';
import type { Run } from '../engine/run.ts';
import type { Stage } from '../engine/stage.ts';
import { Through } from '../engine/through.ts';

/** The operator pulls as it likes, so failures wait here until it yields or ends. */
export class SyncThrough extends Through {
  ended = false;
  readonly #upstream: Feed;

  constructor(run: Run, stage: Stage, upstream: Feed) {
    super(run, stage);
    this.#upstream = upstream;
  }

  take(): Item | undefined {
    const { waiting } = this;
    if (waiting.size === 0 && !this.ended) {
      const item = this.takeOutput();
      if (item) waiting.push(item);
      // Being stopped, what lies before only closes its sources now.
      else Array.from(this.#values());
    }
    const next = waiting.shift();
    this.ended = !next;
    return next;
  }

  protected *input(): Generator {
    yield* this.#values();
    if (this.run.isStopped(this.stage.position)) throw this.run.abortReason;
  }

  *#values(): Generator {
    for (let item; (item = this.#upstream.take());) if (this.enters(item)) yield item.value;
  }
}
