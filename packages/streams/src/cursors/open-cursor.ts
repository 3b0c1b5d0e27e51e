import { wrongArgument } from '@keepgoing/core/internal';
import { hasMethod } from '../options/checks.ts';
import { type Cursor, END } from './cursor.ts';
import { KeyedCursor } from './keyed-cursor.ts';

/** The run that reads. */
type Owner = { keepUnlessEcho(error: unknown): void };

class ArrayCursor implements Cursor {
  #values: readonly unknown[];
  #offset = 0;

  constructor(values: readonly unknown[]) {
    this.#values = values;
  }

  read(): unknown {
    return this.#offset < this.#values.length ? this.#values[this.#offset++] : END;
  }

  hasGrown(): boolean {
    return this.#offset < this.#values.length;
  }

  close(): boolean {
    const hasMore = this.hasGrown();
    this.#values = [];
    return hasMore;
  }
}

class IteratorCursor implements Cursor {
  readonly #run: Owner;
  readonly #iterator: Iterator<unknown>;
  #ended = false;

  constructor(run: Owner, iterator: Iterator<unknown>) {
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
      this.#run.keepUnlessEcho(error);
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

/** A subclass may iterate in a way of its own. */
function isKeyed(iterable: unknown): iterable is Set<unknown> | Map<unknown, unknown> {
  const type: unknown = (iterable as object | undefined)?.constructor;
  return type === Set || type === Map;
}

/** `stage` names the stage that returned `iterable`, unless it is the pipeline's source. */
export function openCursor(run: Owner, iterable: unknown, stage?: string): Cursor {
  if (Array.isArray(iterable)) return new ArrayCursor(iterable);
  if (stage === undefined && isKeyed(iterable)) return new KeyedCursor(iterable);
  if (!hasMethod(iterable, Symbol.iterator))
    wrongArgument(`what ${stage ?? 'the source'} returns`, 'iterable', iterable);
  const iterator = (iterable as Iterable<unknown>)[Symbol.iterator]();
  return new IteratorCursor(run, stage === undefined ? claim(iterator) : iterator);
}
