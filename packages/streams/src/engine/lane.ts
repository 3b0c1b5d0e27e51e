import type { Cursor } from '../cursors/cursor.ts';
import { ChildFeed } from './child-feed.ts';
import { gather } from './family.ts';
import type { Feed } from './feed.ts';
import type { Item } from './item.ts';
import type { Run } from './run.ts';
import { needsCall } from './settle.ts';
import type { Stage } from './stage.ts';

/**
 * A stretch of stages that handle one item at a time. It is one loop, with no generator per stage and no
 * recursion, and it pulls an item only when asked for one.
 */
export abstract class Lane<R extends Run = Run> implements Feed {
  protected readonly run: R;
  /** The children of the `flatMap`s that are under way, innermost last. */
  protected readonly children: ChildFeed[] = [];
  protected readonly feed: Feed;
  /** The position of its last stage. */
  protected readonly end: number;
  /** How many values each `take` has let through, by position. */
  readonly #taken: Record<number, number> = {};
  /** The feed that it reads now. */
  protected current: Feed;

  constructor(run: R, feed: Feed, end: number) {
    this.run = run;
    this.feed = this.current = feed;
    this.end = end;
    feed.outlet = this;
  }

  /** Settles `item` with what `stage` returned for it. False if that will happen later. */
  abstract settle(stage: R['stages'][number], item: Item, returned: unknown): boolean;
  /** The context for the calls that are about to be made for an item. */
  abstract contextFor(index: number, input: unknown): NonNullable<Item['context']>;
  /** False while the lane must not take a new item. */
  abstract mayPull(): boolean;
  /** Calls a stage and settles the item. False if that will happen later. */
  protected abstract call(stage: R['stages'][number], item: Item): boolean;
  /** Opens what `stage` has returned, for this lane to read. */
  abstract open(iterable: unknown, stage: Stage): Cursor;
  /** Deals with a promise from the source. True if it is handed on as it is. */
  protected passesPromise?(item: Item): boolean;

  get ended(): boolean {
    return this.current === this.feed && this.feed.ended;
  }

  take(): Item | undefined {
    while (this.mayPull()) {
      const feed = this.current;
      const item = feed.take();
      if (item) {
        if (this.walk(item)) return item;
      } else if (feed !== this.feed && feed.ended) {
        this.children.pop();
        this.current = this.children.at(-1) ?? this.feed;
      } else {
        break;
      }
    }
    return undefined;
  }

  /** Moves `item` through the stages. True if it came out at the end. */
  protected walk(item: Item): boolean {
    const { run } = this;
    for (;;) {
      const { state, passed } = item;
      if (state !== 'value' && state !== 'failed') return this.#setAside(item);
      if (run.isCutOff(passed)) {
        run.cancel(item);
        return false;
      }
      if (passed >= this.end) return true;
      const stage = run.stages[passed] as Stage;
      if (stage.kind === 'take') this.#count(stage, item);
      else if (stage.kind === 'gather') {
        if (item.family?.isCancelled) run.cancel(item);
        else if (!gather(item, stage.position)) return false;
      } else if (needsCall(run, stage, item) && !this.call(stage, item)) return false;
    }
  }

  #setAside(item: Item): boolean {
    if (item.state === 'diverted') return true;
    if (item.state === 'parent') this.children.push((this.current = new ChildFeed(this.run, item, this)));
    return item.state === 'promised' && this.passesPromise?.(item) === true;
  }

  #count({ position, count }: Stage, item: Item): void {
    item.passed = position;
    if (item.state === 'value' && (this.#taken[position] = (this.#taken[position] ?? 0) + 1) === count) {
      this.run.cut(position);
    }
  }
}
