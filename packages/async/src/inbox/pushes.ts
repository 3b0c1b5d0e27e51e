import { err, LightError, ok, type Result } from '@keepgoing/core';
import { withErrorJSON } from '@keepgoing/core/internal';
import type { Failure } from '@keepgoing/streams';
import { type Cursor, END, isFailed, type Item, shownFailure, WAIT } from '@keepgoing/streams/internal';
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

class InboxError extends LightError {
  override readonly name = 'InboxError';
}

/** The failure of an item that the inbox has not seen through. */
export function notSettled(input: unknown, index: number, why: string, options?: { cause: unknown }): Failure {
  return withErrorJSON({ error: new InboxError(why, options), input, index, stage: 'inbox', attempts: 0 });
}

/**
 * The items of an inbox that are not settled yet: the source of its run, and its consumer. Each is answered once all
 * that came of it has ended.
 */
export class Pushes implements Cursor, Consumer {
  readonly pushes = true;
  isOpen = true;
  /** The index of the next to be pushed, and to be read. */
  count = 0;
  #read = 0;
  readonly #byIndex = new Map<number, Push>();
  /** Children may finish in any order, so each is numbered as it is made. */
  #children = 0;
  readonly #onSettled: () => void;
  readonly #causeOfStop: () => unknown;

  constructor(onSettled: () => void, causeOfStop: () => unknown) {
    this.#onSettled = onSettled;
    this.#causeOfStop = causeOfStop;
  }

  get size(): number {
    return this.#byIndex.size;
  }

  add(input: unknown): Promise<Answer> {
    return new Promise((resolve) => this.#byIndex.set(this.count++, { input, resolve, pending: 1, values: [] }));
  }

  /** After `close` it still hands out what it has, so that the run accounts for that. */
  read(): unknown {
    if (this.#read < this.count) return this.#of({ index: this.#read++ }).input;
    return this.isOpen ? WAIT : END;
  }

  close(): boolean {
    this.isOpen = false;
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
    const cause = this.#causeOfStop();
    push.failure ??= notSettled(push.input, item.index, "the inbox's run was stopped", { cause });
    this.ended(item);
  }

  ended(item: Item): void {
    const push = this.#of(item);
    if (--push.pending > 0) return;
    this.#byIndex.delete(item.index);
    const { failure, values } = push;
    push.resolve(failure ? err(failure) : ok(values.sort((a, b) => a.place - b.place).map(({ value }) => value)));
    this.#onSettled();
  }

  #of({ index }: { index: number }): Push {
    return this.#byIndex.get(index) as Push;
  }
}
