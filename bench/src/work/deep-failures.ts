import { equal } from 'node:assert/strict';
import { isResult } from 'keepgoing';
import { type Trial, trial } from '../suite.ts';
import { checkError } from './ways-to-fail.ts';

export const DEPTHS = { 'depth 1': 1, 'depth 10': 10, 'depth 50': 50 };

/** Fails `count` times, `depth` calls below the loop that keeps the errors. */
export function deepFailures(fail: () => unknown, depth: number, count: number): Trial {
  const descend = (left: number): unknown => (left > 1 ? descend(left - 1) : fail());
  const call = depth > 1 ? descend : fail;

  const collect = (done: (kept: unknown[]) => void): void => {
    const kept = new Array<unknown>(count);
    for (let index = 0; index < count; index++) {
      try {
        kept[index] = call(depth - 1);
      } catch (error) {
        kept[index] = error;
      }
    }
    done(kept);
  };

  return trial({
    items: count,
    // On a stack of its own, or the harness's frames would be in every trace.
    run: () => new Promise<unknown[]>((resolve) => setImmediate(collect, resolve)),
    check(kept) {
      equal(kept.length, count);
      for (const one of kept) checkError(isResult(one) && !one.ok ? one.error : one);
    },
  });
}
