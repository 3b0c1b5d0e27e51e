import { err, LightError, ok, type Result, withErrorJSON } from '@keepgoing/core/internal';
import type { Failure } from '@keepgoing/streams';
import {
  type Cursor,
  END,
  isFailed,
  type Item,
  Queue,
  type Run,
  shownFailure,
  WAIT,
} from '@keepgoing/streams/internal';
import type { Consumer } from '../run/consumer.ts';

type Answer = Result<unknown[], Failure>;

interface Push {
  readonly input: unknown;
  readonly resolve: (answer: Answer) => void;
  /** The item or its children, as far as they are still on their way. */
  pending: number;
  readonly values: { value: unknown; place: number }[];
  failure?: Failure;
}

const STOPPED = "the inbox's run was stopped";

class InboxError extends LightError {
  override readonly name = 'InboxError';
}

/** The failure of an item that the inbox has not seen through. */
function notSettled(input: unknown, index: number, why: string, options?: { cause: unknown }): Failure {
  return withErrorJSON({ error: new InboxError(why, options), input, index, stage: 'inbox', attempts: 0 });
}

/**
 * The items of an inbox that are not settled yet: the source of its run, and its consumer. Each is answered once all
 * that came of it has ended.
 */
export class Pushes implements Cursor, Consumer {
  readonly pushes = true;
  /** The run that reads them, which is made after this. */
  declare run: Run;
  readonly #capacity: number;
  #isOpen = true;
  /** The index of the next to be pushed, and to be read. */
  #count = 0;
  #read = 0;
  readonly #byIndex = new Map<number, Push>();
  /** Children may finish in any order, so each is numbered as it is made. */
  #children = 0;
  /** Those who wait for room. */
  readonly #waiting = new Queue<() => void>();
  #isLettingIn = false;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  get size(): number {
    return this.#byIndex.size;
  }

  /** The failure of an item that it cannot take now. */
  refusalOf(input: unknown): Failure | undefined {
    const { stop, isHalted } = this.run;
    let why;
    if (isHalted) why = STOPPED;
    else if (!this.#isOpen) why = 'the inbox is closed';
    else if (this.size >= this.#capacity) why = `the inbox is full, with ${this.#capacity} items`;
    return why === undefined ? undefined : notSettled(input, this.#count, why, stop);
  }

  add(input: unknown): Promise<Answer> {
    return new Promise((resolve) => this.#byIndex.set(this.#count++, { input, resolve, pending: 1, values: [] }));
  }

  ready(): Promise<void> {
    return new Promise((resolve) => {
      this.#waiting.push(resolve);
      this.#letIn();
    });
  }

  /** After `close` it still hands out what it has, so that the run accounts for that. */
  read(): unknown {
    if (this.#read < this.#count) return this.#of({ index: this.#read++ }).input;
    return this.#isOpen ? WAIT : END;
  }

  close(): boolean {
    this.#isOpen = false;
    this.#letIn();
    return true;
  }

  wants(): boolean {
    return true;
  }

  began(child: Item): void {
    this.#of(child).pending++;
    child.place = this.#children++;
  }

  accept(item: Item): void {
    const push = this.#of(item);
    if (isFailed(item)) push.failure ??= shownFailure(item);
    else push.values.push({ value: item.value, place: item.place ?? 0 });
    this.ended(item);
  }

  cancelled(item: Item): void {
    const push = this.#of(item);
    push.failure ??= notSettled(push.input, item.index, STOPPED, this.run.stop);
    this.ended(item);
  }

  ended(item: Item): void {
    const push = this.#of(item);
    if (--push.pending > 0) return;
    this.#byIndex.delete(item.index);
    const { failure, values } = push;
    push.resolve(failure ? err(failure) : ok(values.sort((a, b) => a.place - b.place).map(({ value }) => value)));
    this.#letIn();
  }

  /** One at a time, so that each has pushed before the room is counted for the next. */
  #letIn(): void {
    if (this.#isLettingIn || this.#waiting.size === 0) return;
    this.#isLettingIn = true;
    queueMicrotask(() => {
      this.#isLettingIn = false;
      if (this.#isOpen && this.size >= this.#capacity) return;
      this.#waiting.shift()?.();
      this.#letIn();
    });
  }

  #of({ index }: { index: number }): Push {
    return this.#byIndex.get(index) as Push;
  }
}
