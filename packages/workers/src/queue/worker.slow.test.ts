import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ok } from '@keepgoing/core';
import { expect, test, vi } from 'vitest';
import { closedAfter, dist, eventually, linesOf, startNode, tempFolder } from '../../test/harness.ts';
import { describeWithRedis, startRedis } from '../../test/redis-server.ts';
import { startWorkerProcess, superviseWorker } from '../../test/worker-process.ts';
import { onQueue } from '../queue.ts';

const stallTimeout = 2000;

async function setUp() {
  const redis = await startRedis();
  const folder = tempFolder();
  const [log, releaseFile] = [join(folder, 'log'), join(folder, 'release')];
  const onNotice = vi.fn();
  return {
    ...redis,
    log,
    onNotice,
    run: closedAfter(onQueue('work', { connection: redis.connection, onNotice })),
    held: { do: 'waitFor', with: releaseFile, log },
    release: () => writeFileSync(releaseFile, ''),
  };
}

describeWithRedis('worker processes', () => {
  test('SIGKILL in mid-batch loses no item', async () => {
    const { connection, run, held, log, release, onNotice, leftovers } = await setUp();
    const doomed = await startWorkerProcess({ connection, stallTimeout });
    const batch = run([1, held, 2]);
    await eventually(() => expect(linesOf(log)).toHaveLength(1));
    doomed.child.kill('SIGKILL');
    await doomed.ended;
    release();
    await startWorkerProcess({ connection, stallTimeout });
    expect(await batch).toEqual([ok(2), ok('released'), ok(4)]);
    expect(onNotice).toHaveBeenCalledWith(expect.stringContaining('the worker died'));
    await eventually(async () => expect(await leftovers()).toEqual([]));
  });

  test('the batch of a killed worker is sent again without waiting for its stallTimeout', async () => {
    const { connection, run, held, log, release } = await setUp();
    const options = { connection, stallTimeout: 3_600_000 };
    const doomed = await startWorkerProcess(options);
    const batch = run([1, held]);
    await eventually(() => expect(linesOf(log)).toHaveLength(1));
    await startWorkerProcess(options);
    doomed.child.kill('SIGKILL');
    release();
    await eventually(() => expect(linesOf(log)).toHaveLength(2));
    expect(await batch).toEqual([ok(2), ok('released')]);
  });

  test('a Redis that denies INFO and the other dangerous commands serves as any other', async () => {
    const { connection, run, ask } = await setUp();
    await ask('ACL', 'SETUSER', 'default', '-@dangerous');
    const worker = await startWorkerProcess({ connection });
    expect(await run([1, 2])).toEqual([ok(2), ok(4)]);
    worker.child.kill('SIGTERM');
    expect(await worker.ended).toEqual({ code: 0, stdout: 'ready\nclosing\nclosed\n', stderr: '' });
  });

  test('a worker that Redis refuses says so, asks again slowly, and ends on SIGTERM', async () => {
    const { connection, ask } = await setUp();
    await ask('ACL', 'SETUSER', 'default', '-@scripting');
    const worker = await startWorkerProcess({ connection });
    await eventually(() => expect(worker.output.stderr).toContain('NOPERM'));
    await sleep(1200);
    worker.child.kill('SIGTERM');
    expect((await worker.ended).code).toBe(0);
    const refusals = /errorstat_NOPERM:count=(\d+)/.exec((await ask('INFO', 'errorstats')) as string)?.[1];
    expect(Number(refusals)).toBeLessThan(60);
  });

  test('an item that always kills its worker fails, and those that shared the worker do not', async () => {
    const { connection, run, log } = await setUp();
    const supervised = superviseWorker({ connection, stallTimeout, concurrency: 4 });
    const batches = await Promise.all([run([1, { do: 'die', log }, 2]), run([3, 4]), run([5, 6])]);
    expect(batches.flat()).toMatchObject([ok(2), { error: { name: 'CrashError' } }, ...[4, 6, 8, 10, 12].map(ok)]);
    expect(supervised.deaths).toBe(linesOf(log).length);
    expect(supervised.deaths).toBeLessThanOrEqual(3);
  });

  test('a batch of sync calls that outlasts the stallTimeout runs once', async () => {
    const { connection, run, log, onNotice } = await setUp();
    await Promise.all([1, 2].map(() => startWorkerProcess({ connection, stallTimeout })));
    expect(await run(Array(100).fill({ do: 'spin', with: 50, log }))).toEqual(Array(100).fill(ok('spun')));
    expect(linesOf(log)).toHaveLength(100);
    expect(onNotice).not.toHaveBeenCalled();
  });

  test('a reply may be larger than the 32 MiB that Redis buffers for a subscriber', async () => {
    const { connection, run } = await setUp();
    await startWorkerProcess({ connection });
    const bytes = Buffer.alloc(34 * 2 ** 20, 7);
    const [result] = await run([{ do: 'echo', with: bytes }]);
    expect(bytes.equals(result!.get() as Buffer)).toBe(true);
  });

  test('SIGTERM lets a worker finish its batch and take no other, and then it exits by itself', async () => {
    const { connection, run, held, log, release, ask } = await setUp();
    const worker = await startWorkerProcess({ connection });
    const batch = run([held, 1]);
    await eventually(() => expect(linesOf(log)).toHaveLength(1));
    run([held]).catch(() => undefined);
    await eventually(async () => expect(await ask('LLEN', 'keepgoing:work:wait')).toBe(1));
    worker.child.kill('SIGTERM');
    await eventually(() => expect(worker.output.stdout).toContain('closing'));
    release();
    expect(await batch).toEqual([ok('released'), ok(2)]);
    expect(await worker.ended).toEqual({ code: 0, stdout: 'ready\nclosing\nclosed\n', stderr: '' });
    expect(linesOf(log)).toHaveLength(1);
  });

  test.each(['idle', 'busy'])('a worker that is %s exits on SIGTERM while Redis is down', async (state) => {
    const { connection, run, held, log, release, stop } = await setUp();
    const worker = await startWorkerProcess({ connection });
    if (state === 'busy') {
      run([held]).catch(() => undefined);
      await eventually(() => expect(linesOf(log)).toHaveLength(1));
    }
    await stop();
    await eventually(() => expect(worker.output.stderr).toContain('has trouble with Redis'));
    worker.child.kill('SIGTERM');
    release();
    expect(await worker.ended).toMatchObject({ code: 0, stdout: 'ready\nclosing\nclosed\n' });
  });

  test('the batches of a killed coordinator are dropped without being run', async () => {
    const { connection, log, ask, leftovers } = await setUp();
    const script = `
      import { onQueue } from '${dist}queue.js';
      const run = onQueue('work', { connection: '${connection}' });
      await Promise.all([1, 2, 3].map(() => run([${JSON.stringify({ do: 'echo', log })}])));`;
    const coordinator = startNode(['--input-type=module', '--eval', script]);
    await eventually(async () => expect(await ask('LLEN', 'keepgoing:work:wait')).toBe(3));
    coordinator.child.kill('SIGKILL');
    await coordinator.ended;
    await startWorkerProcess({ connection });
    await eventually(async () => expect(await leftovers()).toEqual([]));
    expect(linesOf(log)).toEqual([]);
  });
});
