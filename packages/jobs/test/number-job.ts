import { err } from '@keepgoing/core';
import { defineJob } from '../src/index.ts';

/** A job over `numbers` that rejects the multiples of `every`, and notes each call. */
export function numberJob(every = 3, onCall?: (n: number) => unknown) {
  const calls: number[] = [];
  const job = defineJob({
    read: { columns: ['n'] },
    process: (records) =>
      records.map(
        async (row) => {
          const n = Number(row.n);
          calls.push(n);
          await onCall?.(n);
          return n % every === 0 ? err(`${n} is a multiple`) : n;
        },
        { name: 'sieve' },
      ),
  });
  return { job, calls };
}

/** Like `numberJob`, with a signal that aborts during the call for `at`. */
export function stoppingJob(at: number, every = 3) {
  const controller = new AbortController();
  return { ...numberJob(every, (n) => n === at && controller.abort()), signal: controller.signal };
}
