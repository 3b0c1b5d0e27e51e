import { setTimeout as sleep } from 'node:timers/promises';
import { ok } from '@keepgoing/core';
import { expect, test, vi } from 'vitest';
import { closedAfter, dist, eventually, startNode, work } from './harness.ts';
import { describeWithRedis, startRedis } from './redis-server.ts';
import { startWorkerProcess } from './worker-process.ts';
import { onQueue, serveQueue } from '../src/queue.ts';

const onNotice = vi.fn();

describeWithRedis('trouble with Redis', () => {
  test.each(['drops every connection', 'restarts empty'])('no item is lost or doubled when it %s', async (trouble) => {
    const { connection, ask, stop, start, leftovers } = await startRedis();
    await Promise.all([1, 2].map(() => startWorkerProcess({ connection, stallTimeout: 2000 })));
    const run = closedAfter(onQueue('work', { connection, onNotice }));
    let next = 0;
    let troubled = true;
    const results: unknown[] = [];
    const lanes = Array.from({ length: 6 }, async () => {
      while (troubled) {
        const n = next++;
        results[n] = await run([n, { do: 'spin', with: 1 }]);
      }
    });
    for (let round = 0; round < 4; round++) {
      const goal = next + 50;
      await eventually(() => expect(next).toBeGreaterThan(goal));
      if (trouble === 'restarts empty') await stop().then(start);
      else for (const type of ['pubsub', 'normal']) await ask('CLIENT', 'KILL', 'TYPE', type);
    }
    troubled = false;
    await Promise.all(lanes);
    expect(results).toEqual(Array.from({ length: next }, (_, n) => [ok(n * 2), ok('spun')]));
    await eventually(async () => expect(await leftovers()).toEqual([]));
  });

  test.each(['is down', 'is frozen'])('a batch throws when it %s for too long, and a later one works', async (how) => {
    const { connection, port, stop, start, signal } = await startRedis();
    await startWorkerProcess({ connection });
    const run = closedAfter(onQueue('work', { connection, outageTimeout: 1500, onNotice }));
    await run([1]);
    await (how === 'is down' ? stop() : signal('SIGSTOP'));
    await expect(run([2])).rejects.toThrow(`queue work cannot use Redis at 127.0.0.1:${port}: no answer in 1500 ms`);
    // Long enough for the idle connections to give up.
    await sleep(1500);
    await (how === 'is down' ? start() : signal('SIGCONT'));
    expect(await run([3])).toEqual([ok(6)]);
  });

  test('a Redis that accepts and never answers is an error', async () => {
    const { connection, signal } = await startRedis();
    signal('SIGSTOP');
    await expect(serveQueue('work', work, { connection })).rejects.toThrow(/cannot connect.*no answer in 5000 ms/);
  });

  test('a batch that keeps vanishing is an error, not a loop', async () => {
    const { connection, ask } = await startRedis();
    const notices = vi.fn();
    await ask('ACL', 'SETUSER', 'mute', 'on', '>pw', '~*', '&*', '+@all', '-pubsub');
    const asMute = connection.replace('//', '//mute:pw@');
    closedAfter(await serveQueue('work', work, { connection: asMute, onNotice: notices }));
    await expect(closedAfter(onQueue('work', { connection }))([1])).rejects.toThrow('a batch vanished 5 times');
    expect(notices.mock.calls).toEqual([[expect.stringContaining('NOPERM')]]);
  });

  test.each(['is down', 'is frozen'])('an abort and close end the process while it %s', async (how) => {
    const { connection, ask, stop, signal } = await startRedis();
    const script = `
      import { onQueue } from '${dist}queue.js';
      const run = onQueue('work', { connection: '${connection}', outageTimeout: 2 ** 30, onNotice() {} });
      const controller = new AbortController();
      process.once('SIGTERM', () => controller.abort('enough'));
      await run([1], controller).catch(console.log);
      await run.close();`;
    const coordinator = startNode(['--input-type=module', '--eval', script]);
    await eventually(async () => expect(await ask('LLEN', 'keepgoing:work:wait')).toBe(1));
    await (how === 'is down' ? stop() : signal('SIGSTOP'));
    await sleep(1200);
    coordinator.child.kill('SIGTERM');
    await eventually(() => expect(coordinator.child.exitCode).toBe(0));
    expect(await coordinator.ended).toEqual({ code: 0, stdout: 'enough\n', stderr: '' });
  });
});
