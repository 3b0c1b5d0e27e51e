import { from, PipelineError } from '@keepgoing/streams';
import { express } from '@keepgoing/streams/internal';
import { afterAll, beforeAll, describe, expect } from 'vitest';
import { fromAsync } from '../src/index.ts';

/** Runs `suite` against each kind of pipeline. It is typed as the async one, and the suite awaits every terminal. */
export function forBoth(title: string, suite: (start: typeof fromAsync) => void) {
  describe(`${title}, sync`, () => suite(from as unknown as typeof fromAsync));
  describe(`${title}, async`, () => suite(fromAsync));
  describe(`${title}, in a generated loop`, () => {
    const { after } = express;
    beforeAll(() => void (express.after = 0));
    afterAll(() => void (express.after = after));
    describe('sync', () => suite(from as unknown as typeof fromAsync));
    describe('async', () => suite(fromAsync));
  });
}

/** The `PipelineError` that `run` throws or rejects with. */
export async function errorOf(run: Promise<unknown> | (() => unknown)): Promise<PipelineError> {
  try {
    await (typeof run === 'function' ? run() : run);
  } catch (error) {
    if (!(error instanceof PipelineError)) throw error;
    const { read, succeeded, failed, skipped, cancelled } = error.summary;
    expect(Math.min(read, succeeded, failed, skipped, cancelled)).toBeGreaterThanOrEqual(0);
    return error;
  }
  throw new Error('the run did not throw');
}

export async function gather<T>(items: Iterable<T> | AsyncIterable<T>): Promise<T[]> {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** An iterable of 0, 1, 2… that counts how it is used. */
export function counter(length = Infinity, onClose?: () => void) {
  const source = {
    pulls: 0,
    closes: 0,
    [Symbol.iterator]: (): Iterator<number> => ({
      next: () => (source.pulls < length ? { done: false, value: source.pulls++ } : { done: true, value: undefined }),
      return() {
        source.closes++;
        onClose?.();
        return { done: true, value: undefined };
      },
    }),
  };
  return source;
}

export const counts = (read: number, succeeded: number, failed: number, skipped = 0, cancelled = 0) => ({
  read,
  succeeded,
  failed,
  skipped,
  cancelled,
});
