import { openCursor } from './cursor.ts';
import { type Feed, SourceFeed } from './feed.ts';
import type { Item } from './item.ts';
import type { Run } from './run.ts';
import type { Stage } from './stage.ts';

/** Sends values through an operator. It pulls as it likes, so failures wait here until it yields or ends. */
export class SyncThrough implements Feed {
  ended = false;
  readonly #run: Run;
  readonly #stage: Stage;
  readonly #upstream: Feed;
  readonly #output: Feed;
  #waiting: Item[] = [];
  #offset = 0;
  #valuesInside = 0;

  constructor(run: Run, stage: Stage, upstream: Feed) {
    const { call: operator } = stage;
    this.#run = run;
    this.#stage = stage;
    this.#upstream = upstream;
    this.#output = new SourceFeed(run, () => openCursor(run, operator(this.#values()), stage.name), stage);
  }

  take(): Item | undefined {
    if (this.#offset === this.#waiting.length && !this.ended) this.#refill();
    return this.#offset < this.#waiting.length ? this.#waiting[this.#offset++] : undefined;
  }

  #refill(): void {
    this.#waiting = [];
    this.#offset = 0;
    const item = this.#output.take();
    this.#run.budget?.valuesWaiting(-this.#valuesInside, false);
    this.#valuesInside = 0;
    if (item) {
      this.#waiting.push(item);
      return;
    }
    if (!this.#run.halted) this.#run.cut(this.#stage.position);
    // Being stopped, what lies before only closes its sources now.
    Array.from(this.#values());
    this.ended = this.#waiting.length === 0;
  }

  *#values(): Generator {
    const run = this.#run;
    let failedInRow = 0;
    for (let item; (item = this.#upstream.take());) {
      if (item.failure) {
        item.passed = Math.max(item.passed, this.#stage.position);
        this.#waiting.push(item);
        // Else an endless source of failures would never meet its budget.
        if (run.isCertainFailure(item)) run.budget?.failed(item, ++failedInRow);
      } else if (run.isStopped(item.passed)) {
        run.cancel(item);
      } else {
        failedInRow = 0;
        this.#valuesInside++;
        run.budget?.valuesWaiting(1, false);
        yield item.value;
      }
    }
  }
}
