import { fromAsync } from '@keepgoing/async';
import { onQueue } from '@keepgoing/workers/queue';
import { expect, onTestFinished, test } from 'vitest';
import { describeWithRedis, freePort, startRedis } from '../../../workers/test/redis-server.ts';
import { sandbox } from '../../../jobs/test/sandbox.ts';

const double = `
const stopping = new Promise((resolve) => process.once('SIGTERM', resolve));
export default async (n: number) => {
  console.log('working');
  await stopping;
  return n * 2;
};`;

describeWithRedis('keepgoing worker', () => {
  test('finishes its batch after SIGTERM, and exits with 0', async () => {
    const { connection } = await startRedis();
    const worker = sandbox({ 'double.ts': double }).launch('worker double.ts --queue q', { REDIS_URL: connection });
    await worker.printed('Serving the queue q');
    const send = onQueue('q', { connection });
    onTestFinished(() => send.close());
    const values = fromAsync([1, 2, 3]).mapBatch(send, { size: 3 }).toArray();
    await worker.printed('working');
    worker.child.kill('SIGTERM');
    expect(await values).toEqual([2, 4, 6]);
    expect((await worker.exit).code).toBe(0);
  });
});

test('a Redis that is out of reach gets one line, without the password', async () => {
  const redis = `redis://:hunter2@127.0.0.1:${await freePort()}`;
  const { code, stderr } = await sandbox({ 'double.ts': double }).cli(`worker double.ts --queue q --redis ${redis}`);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^error: .*127\.0\.0\.1.*\n$/)]);
  expect(stderr).not.toContain('hunter2');
});
