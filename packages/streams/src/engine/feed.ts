import { admit } from './admit.ts';
import { type Cursor, END, WAIT } from '../cursors/cursor.ts';
import { Item } from './item.ts';
import type { Run } from './run.ts';
import type { Stage } from './stage.ts';

/** Where a lane gets its items. */
export interface Feed {
  /** The next item; or nothing, if there is none yet or the feed has ended. */
  take(): Item | undefined;
  readonly ended: boolean;
  /** The lane that reads it, which sets this. */
  outlet?: object;
  /** Whether it has nothing to take yet, and will wake its lane when it has. */
  isWorking?(): boolean;
  /** Whether a value that `cursor` has read may be given to `accept`, in place of being taken. */
  isReading?(cursor: Cursor): boolean;
  accept?(value: unknown): Item | undefined;
}

/** Makes items of what a cursor reads, and closes it when its part of the run is stopped. */
export abstract class CursorFeed implements Feed {
  ended = false;
  protected readonly run: Run;
  protected readonly passed: number;
  /** None until the first item is taken. */
  protected cursor: Cursor | undefined;
  readonly #open: () => Cursor;
  #closed = false;

  constructor(run: Run, passed: number, open: () => Cursor) {
    this.run = run;
    this.passed = passed;
    this.#open = open;
  }

  /** Gives nothing if it has dealt with the value itself. Then `readsOn` says whether to read another. */
  protected abstract wrap(value: unknown, cursor: Cursor): Item | undefined;
  protected readsOn?(): boolean;
  /** The iterable has thrown. */
  protected abstract broke(error: unknown): Item | undefined;
  /** Nothing more is read: the iterable has ended, or was closed while it might have had more. */
  protected finished?(cutShort: boolean): void;

  protected mustClose(): boolean {
    return this.run.isStopped(this.passed);
  }

  /** Whether it has ended, and its collection has grown since. */
  hasGrown(lastChance: boolean): boolean {
    return this.ended && !this.#closed && this.cursor?.hasGrown?.(lastChance) === true;
  }

  isReading(cursor: Cursor): boolean {
    return cursor === this.cursor && !this.#closed && !this.mustClose();
  }

  accept(value: unknown): Item | undefined {
    try {
      return this.wrap(value, this.cursor as Cursor);
    } catch (error) {
      return this.#giveUp(error);
    }
  }

  take(): Item | undefined {
    if (this.ended) return undefined;
    try {
      const cursor = (this.cursor ??= this.#open());
      do {
        if (!this.#closed && this.mustClose()) this.#close(cursor);
        const value = cursor.read();
        if (typeof value === 'symbol' && (value === END || value === WAIT)) {
          if (value === END) this.#end();
          break;
        }
        const item = this.wrap(value, cursor);
        if (item) return item;
      } while (this.readsOn?.());
      return undefined;
    } catch (error) {
      return this.#giveUp(error) ?? this.take();
    }
  }

  #close(cursor: Cursor): void {
    this.#closed = true;
    const cutShort = cursor.close();
    this.finished?.(cutShort);
  }

  #end(): void {
    this.ended = true;
    if (!this.#closed) this.finished?.(false);
  }

  #giveUp(error: unknown): Item | undefined {
    const item = this.broke(error);
    if (!this.#closed) this.cursor?.close();
    this.#closed = true;
    this.ended = !this.cursor;
    return item;
  }
}

/** Feeds the pipeline's source, or what the operator of a `through` stage yields, and numbers the items. */
export class SourceFeed extends CursorFeed {
  nextIndex = 0;
  readonly #through: Stage | undefined;

  constructor(run: Run, open: () => Cursor, through?: Stage) {
    super(run, through?.position ?? 0, open);
    this.#through = through;
  }

  protected wrap(value: unknown, cursor: Cursor): Item | undefined {
    return admit(this.run, new Item(value, value, this.count(cursor), this.passed, cursor.origin));
  }

  /** Counts the value that `cursor` has just read, and gives its index. */
  count(cursor: Cursor): number {
    if (!this.#through) this.run.tally.read++;
    const index = cursor.index ?? this.nextIndex;
    this.nextIndex = index + 1;
    return index;
  }

  /** For the end of a run. Only a `through` keeps it from reading on, since its operator cannot be told twice that it is over. */
  refuseGrowth(): void {
    if (this.run.stop || this.run.wasCutShort || !this.hasGrown(true)) return;
    const cause = new Error('the source grew after a through stage had seen its end, so the new items were not run');
    this.run.blame({ reason: 'source', cause });
  }

  protected broke(cause: unknown): undefined {
    const { run } = this;
    if (run.disregards(this.passed, cause)) return;
    if (this.#through) run.halt({ reason: 'defect', cause, detail: `in ${this.#through.name}` });
    // No halt: the items already read finish first.
    else run.blame({ reason: 'source', cause });
  }
}
