import { join } from 'node:path';
import { fromAsync } from '@keepgoing/async';
import { expect, test, vi } from 'vitest';
import { closedAfter, eventually, inThreads, linesOf, tempFolder, workModule } from './harness.ts';
import { freePort } from './redis-server.ts';
import { onQueue } from '../src/queue.ts';

const open = () => closedAfter(inThreads(workModule, { threads: 2, onNotice: vi.fn() }));

test('every item is accounted for, in order, whatever its neighbours do', async () => {
  const items = [1, { do: 'quota' }, 2, { do: 'die' }, 3, () => 1, 4];
  const { values, failures } = await fromAsync(items).mapBatch(open(), { size: 3, concurrency: 2 }).partition();
  expect(values).toEqual([2, 4, 6, 8]);
  expect(failures).toMatchObject([
    { index: 1, input: items[1], error: { name: 'QuotaError' } },
    { index: 3, input: items[3], error: { name: 'CrashError' } },
    { index: 5, input: items[5], error: { name: 'DataCloneError' } },
  ]);
});

test('retry sends only the failed items again', async () => {
  const log = join(tempFolder(), 'log');
  const { failures } = await fromAsync(['echo', 'quota'].map((action) => ({ do: action, log })))
    .mapBatch(open(), { size: 2, retry: { retries: 2, delay: 0 } })
    .partition();
  expect(failures).toMatchObject([{ index: 1, attempts: 3 }]);
  expect(linesOf(log)).toEqual(['echo', 'quota', 'quota', 'quota']);
});

test('a timeout ends an endless loop', async () => {
  const { failures } = await fromAsync([{ do: 'spin', with: Infinity }])
    .mapBatch(open(), { size: 1, timeout: 200 })
    .partition();
  expect(failures).toMatchObject([{ error: { name: 'TimeoutError' } }]);
});

test('a stop cancels the items that are out', async () => {
  const log = join(tempFolder(), 'log');
  const controller = new AbortController();
  const running = fromAsync([1, { do: 'spin', with: Infinity, log }])
    .mapBatch(open(), { size: 2 })
    .partition({ signal: controller.signal });
  await eventually(() => expect(linesOf(log)).toHaveLength(1));
  controller.abort();
  await expect(running).rejects.toMatchObject({ reason: 'aborted', summary: { failed: 0, cancelled: 2 } });
});

test('an unreachable Redis stops the run and fails no item', async () => {
  const run = closedAfter(onQueue('work', { connection: `redis://127.0.0.1:${await freePort()}` }));
  await expect(fromAsync([1, 2, 3]).mapBatch(run, { size: 2, retry: 3 }).partition()).rejects.toMatchObject({
    reason: 'defect',
    message: expect.stringContaining('cannot connect to Redis'),
    summary: { failed: 0 },
  });
});
