import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

/** Runs the built package in a process whose heap is too small for anything that grows with the items. */
async function in64MB(expression: string): Promise<unknown> {
  const program = `
    import { defineService, err, from, fromAsync } from 'keepgoing';
    function* count(length) { for (let n = 0; n < length; n++) yield n; }
    const half = (n) => (n % 2 ? err('item ' + n + ' is odd') : n);
    const { signal } = new AbortController();
    console.log(JSON.stringify((await ${expression}).summary));`;
  const flags = ['--max-old-space-size=64', '--input-type=module', '--eval', program];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, flags);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test.each([
  [1e7, 'fromAsync(count(1e7)).map(async (n) => half(n), { concurrency: 16 }).drain()'],
  [1e7, 'from(count(1e7)).map(half).drain()'],
  [
    1e6,
    `fromAsync(count(1e6)).map(async (n, context) => {
      context.signal.addEventListener('abort', () => {});
      return half(n);
    }, { concurrency: 16, timeout: 60000 }).drain({ signal })`,
  ],
  [1e6, 'fromAsync(count(1e6)).map(async (n) => half(n), { service: defineService(), serviceKey: String }).drain()'],
  [
    4e6,
    `fromAsync(fromAsync(count(4e6)).mapBatch((batch) => batch.map(half), { size: 100 }).results())
      .through(async function* (values) { yield* values; }).drain({ signal })`,
  ],
])('%i items, half failing, pass in 64 MB: %s', async (read, expression) => {
  expect(await in64MB(expression)).toMatchObject({ read, succeeded: read / 2, failed: read / 2 });
});
