import { err, errorCode, from, fromAsync, ok, type Result, safe, steps, toResult } from 'keepgoing';
import { z } from 'zod';

declare const half: (n: number) => Result<number, 'odd'>;
declare const plain: IterableIterator<number>;

export const missing = errorCode('ENOENT');
export const read = safe((path: string) => path, missing);
export const parsed: Result<number, z.ZodError<number>> = toResult(z.number().safeParse(1));

export const chained = steps(function* (take) {
  return (yield* take(half(1))) ? ok('a') : err('zero');
});
export const later: Promise<Result<number, 'odd'>> = steps(async function* (take) {
  return yield* take(Promise.resolve(half(1)));
});

// These compile with no `esnext.disposable` in `lib`.
export let values = from([1]).values();
values = plain;
export const batched = <R extends unknown[]>(fn: (batch: number[]) => Promise<R>): unknown =>
  fromAsync([1]).mapBatch(fn, { size: 2 });
// @ts-expect-error -- neither an array nor nothing
fromAsync([1]).mapBatch(() => Promise.resolve({ rows: 1 }), { size: 2 });
