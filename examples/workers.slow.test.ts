import { expect, test } from 'vitest';
import { serveQueue } from '../packages/workers/src/queue.ts';
import { closedAfter } from '../packages/workers/test/harness.ts';
import { describeWithRedis, startRedis } from '../packages/workers/test/redis-server.ts';
import { startExample } from './test/run-example.ts';
import factorize from './workers/factorize.ts';

const stdout = `4294967297 = 641 * 6700417
360 = 2 * 2 * 2 * 3 * 3 * 5
8796093022207 = 431 * 9719 * 2099863
2147483647 = 2147483647
0.5 failed: not a whole number above 1
-7 failed: not a whole number above 1
`;

test('factorizes on threads', async () => {
  expect(await startExample('workers')).toEqual({ code: 0, stdout, stderr: '' });
});

describeWithRedis('given the URL of a Redis', () => {
  test('prints the same', async () => {
    const { connection } = await startRedis();
    closedAfter(await serveQueue('factorize', factorize, { connection }));
    expect(await startExample('workers', connection)).toEqual({ code: 0, stdout, stderr: '' });
  });
});
