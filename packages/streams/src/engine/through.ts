import type { Cursor } from '../cursors/cursor.ts';
import { Queue } from '../cursors/queue.ts';
import { type Feed, SourceFeed } from './feed.ts';
import type { Item } from './item.ts';
import type { Lane } from './lane.ts';
import type { Run } from './run.ts';
import type { Stage } from './stage.ts';

/** What sync and async `through` stages share: values go into the operator, and failures around it. */
export abstract class Through<R extends Run = Run> implements Feed {
  abstract readonly ended: boolean;
  declare outlet: Lane;
  protected readonly run: R;
  readonly stage: Stage;
  /** The failures that have gone around the operator. */
  protected readonly waiting = new Queue<Item>();
  protected readonly output: Feed;
  /** For the budget, each output stands for one input. The other inputs stay undecided, and so count as successes. */
  #valuesInside = 0;
  #failedInRow = 0;

  constructor(run: R, stage: Stage) {
    const { call: operator, position } = stage;
    this.run = run;
    this.stage = stage;
    const open = (): Cursor => this.outlet.open(run.isStopped(position) ? [] : operator(this.input()), stage);
    this.output = new SourceFeed(run, open, stage);
  }

  abstract take(): Item | undefined;
  /** What the operator is given. After a stop it throws: if it ended, a part would be passed off as the whole. */
  protected abstract input(): unknown;

  /** Whether the value of `item` goes into the operator. If not, the item has been dealt with. */
  protected enters(item: Item): boolean {
    const { run } = this;
    if (item.failure) {
      item.passed = Math.max(item.passed, this.stage.position);
      this.waiting.push(item);
      item.overtook ||= this.#failedInRow === 0;
      this.#failedInRow = item.overtook ? 1 : this.#failedInRow + 1;
      // Else an endless source of failures would never meet its budget.
      if (run.isCertainFailure(item)) run.budget?.judge(item, this.#failedInRow);
      return false;
    }
    if (run.isStopped(item.passed)) {
      run.cancel(item);
      return false;
    }
    this.#failedInRow = 0;
    this.#valuesInside++;
    if (run.budget) run.budget.undecided++;
    return true;
  }

  /** What the operator yields next. Once it has ended, nothing before it is needed. */
  protected takeOutput(): Item | undefined {
    const { run, output } = this;
    const item = output.take();
    if (item && run.budget && this.#valuesInside > 0) {
      this.#valuesInside--;
      run.budget.undecided--;
    }
    if (output.ended && !run.isHalted) run.cut(this.stage.position);
    return item;
  }
}
