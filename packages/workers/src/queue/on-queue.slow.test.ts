import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ok } from '@keepgoing/core';
import { expect, test, vi } from 'vitest';
import { closedAfter, dist, eventually, linesOf, runScript, tempFolder, work } from '../../test/harness.ts';
import { describeWithRedis, startRedis } from '../../test/redis-server.ts';
import { onQueue, serveQueue } from '../queue.ts';
import { range } from '../../../../test/values.ts';

describeWithRedis('onQueue', () => {
  test('keeps apart the batches of two coordinators, and leaves neither jobs nor data in Redis', async () => {
    const { connection, port, leftovers, ask } = await startRedis();
    const worker = await serveQueue('work', work, { connection, concurrency: 4 });
    const runs = [onQueue('work', { connection }), onQueue('work', { connection: { host: '127.0.0.1', port } })];
    const numbers = range(200);
    expect(await Promise.all(numbers.map((n) => runs[n % 2]!([n])))).toEqual(numbers.map((n) => [ok(n * 2)]));
    await Promise.all([worker, ...runs].map((resource) => resource.close()));
    expect(await leftovers()).toEqual([]);
    expect(await ask('XLEN', 'keepgoing:work:events')).toBeLessThan(300);
  });

  test('gives one notice while the queue has no worker, and goes on when one starts', async () => {
    const { connection } = await startRedis();
    closedAfter(await serveQueue('work', work, { connection: `${connection}/1` }));
    const onNotice = vi.fn();
    const run = closedAfter(onQueue('work', { connection, onNotice }));
    const batches = Promise.all([run([1]), run([2])]);
    await eventually(() => expect(onNotice).toHaveBeenCalled());
    closedAfter(await serveQueue('work', work, { connection }));
    expect(await batches).toEqual([[ok(2)], [ok(4)]]);
    expect(onNotice.mock.calls).toEqual([['queue work has no worker; its batches wait until one starts']]);
  });

  test.each(['abort', 'close'])('%s withdraws the waiting batches', async (how) => {
    const { connection, leftovers, ask } = await startRedis();
    const run = closedAfter(onQueue('work', { connection, onNotice: vi.fn() }));
    const controller = new AbortController();
    const batches = Promise.allSettled([run([1], controller), run([2], controller)]);
    await eventually(async () => expect(await ask('LLEN', 'keepgoing:work:wait')).toBe(2));
    if (how === 'abort') controller.abort('enough');
    else await run.close();
    const reason = how === 'abort' ? 'enough' : { message: 'the batch function was closed' };
    expect(await batches).toMatchObject([{ reason }, { reason }]);
    expect(await leftovers()).toEqual([]);
  });

  test('a batch that is aborted while it runs leaves nothing behind', async () => {
    const { connection, leftovers } = await startRedis();
    const [log, release] = ['log', 'release'].map((name) => join(tempFolder(), name)) as [string, string];
    const worker = await serveQueue('work', work, { connection });
    const controller = new AbortController();
    const batch = closedAfter(onQueue('work', { connection }))([{ do: 'waitFor', with: release, log }], controller);
    await eventually(() => expect(linesOf(log)).toHaveLength(1));
    controller.abort('enough');
    await expect(batch).rejects.toBe('enough');
    writeFileSync(release, '');
    await worker.close();
    expect(await leftovers()).toEqual([]);
  });

  test('a worker gives up a long batch that was aborted', async () => {
    const { connection } = await startRedis();
    const log = join(tempFolder(), 'log');
    closedAfter(await serveQueue('work', work, { connection, stallTimeout: 2000 }));
    const run = closedAfter(onQueue('work', { connection }));
    const controller = new AbortController();
    const batch = run(Array(3000).fill({ do: 'spin', with: 10, log }), controller);
    await eventually(() => expect(linesOf(log)).not.toEqual([]));
    controller.abort('enough');
    await expect(batch).rejects.toBe('enough');
    expect(await run([1])).toEqual([ok(2)]);
    expect(linesOf(log).length).toBeLessThan(3000);
  });

  test.each(['await run.close()', ''])('the process exits by itself after "%s"', async (ending) => {
    const { connection } = await startRedis();
    closedAfter(await serveQueue('work', work, { connection }));
    const ended = await runScript(`
      import { onQueue } from '${dist}queue.js';
      const run = onQueue('work', { connection: '${connection}' });
      for (const n of [1, 2]) console.log((await run([n]))[0].value);
      ${ending}`);
    expect(ended).toEqual({ code: 0, stdout: '2\n4\n', stderr: '' });
  });
});
