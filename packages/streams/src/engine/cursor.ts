import { wrongArgument } from '@keepgoing/core/internal';
import { hasMethod } from '../options/checks.ts';
import type { Origin } from './item.ts';
import type { Run } from './run.ts';

export const END = Symbol('end');
/** Only async cursors say this. They wake their lane when there is more. */
export const WAIT = Symbol('wait');

/** Reads one iterable, of whatever kind. */
export interface Cursor {
  /** The next value, `END` or `WAIT`. Throws what the iterable throws. */
  read(): unknown;
  /** Closes the iterable unless it has ended, and says whether it might have had more. Called at most once. */
  close(): boolean;
  /** Where the latest value came from, if that was a file. */
  readonly origin?: Origin | undefined;
  /** The latest value's index, where the source numbers its own items. */
  readonly index?: number | undefined;
}

class ArrayCursor implements Cursor {
  #values: readonly unknown[];
  #offset = 0;

  constructor(values: readonly unknown[]) {
    this.#values = values;
  }

  read(): unknown {
    return this.#offset < this.#values.length ? this.#values[this.#offset++] : END;
  }

  close(): boolean {
    const hasMore = this.#offset < this.#values.length;
    this.#values = [];
    return hasMore;
  }
}

class IteratorCursor implements Cursor {
  readonly #run: Run;
  readonly #iterator: Iterator<unknown>;
  #ended = false;

  constructor(run: Run, iterator: Iterator<unknown>) {
    this.#run = run;
    this.#iterator = iterator;
  }

  read(): unknown {
    if (this.#ended) return END;
    // An iterator that throws has ended, and is not closed.
    this.#ended = true;
    const step = this.#iterator.next();
    if (step.done) return END;
    this.#ended = false;
    return step.value;
  }

  close(): boolean {
    if (this.#ended) return false;
    this.#ended = true;
    try {
      this.#iterator.return?.();
    } catch (error) {
      this.#run.cleanupFailed(error);
    }
    return true;
  }
}

const spent = new WeakSet<object>();

/** Refuses a generator, an iterator or a stream that a run has had before: it would look like an empty source. */
export function claim<T extends object>(oneShot: T, hasEnded = false): T {
  if (hasEnded || spent.has(oneShot))
    throw new TypeError('the source is spent: it can be read only once, and was read already');
  spent.add(oneShot);
  return oneShot;
}

/** `stage` names the stage that returned `iterable`, unless it is the pipeline's source. */
export function openCursor(run: Run, iterable: unknown, stage?: string): Cursor {
  if (Array.isArray(iterable)) return new ArrayCursor(iterable);
  if (!hasMethod(iterable, Symbol.iterator))
    wrongArgument(`what ${stage ?? 'the source'} returns`, 'iterable', iterable);
  const iterator = (iterable as Iterable<unknown>)[Symbol.iterator]();
  return new IteratorCursor(run, stage === undefined ? claim(iterator) : iterator);
}
