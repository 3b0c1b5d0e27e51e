import { inspect } from 'node:util';
import { ok } from '@keepgoing/core';
import { Redis } from 'ioredis';
import { expect, test } from 'vitest';
import { closedAfter, work } from '../../test/harness.ts';
import { describeWithRedis, freePort, startRedis } from '../../test/redis-server.ts';
import { onQueue, type RedisConnection, serveQueue } from '../queue.ts';

const password = 'made-up-secret';

async function expectRefusal(connection: RedisConnection, message: string) {
  for (const start of [() => onQueue('work', { connection })([1]), () => serveQueue('work', work, { connection })]) {
    const error = await start().catch((thrown: unknown) => thrown);
    expect(error).toMatchObject({ message: expect.stringContaining(message) });
    expect(inspect(error, { depth: 9, showHidden: true })).not.toContain(password);
  }
}

test('an unreachable Redis is an error that names the address and not the password', async () => {
  const port = await freePort();
  const message = `cannot connect to Redis at 127.0.0.1:${port}: connect ECONNREFUSED`;
  await expectRefusal(`redis://:${password}@127.0.0.1:${port}`, message);
  await expectRefusal({ host: '127.0.0.1', port, password }, message);
});

test('refuses wrong arguments at the call, without showing a password', async () => {
  const address = `:${password}@127.0.0.1:${await freePort()}`;
  const connection = `redis://${address}`;
  const cases: [string, unknown, RegExp][] = [
    ['', { connection }, /name must be a non-empty string/],
    ['a:b', { connection }, /name must be a queue name without ":"/],
    ['work', connection, /options must be an object with a connection/],
    ['work', {}, /connection must be a redis:.*; received undefined/],
    ['work', { url: connection }, /unknown option url/],
    ['work', { connection: address }, /connection must be/],
    ['work', { connection: `http://${address}` }, /connection must be/],
    ['work', { connection: 'redis://' }, /connection must be/],
    ['work', { connection: { password } }, /connection must be/],
    ['work', { connection: new URL(connection) }, /received a URL object/],
    ['work', { connection: new Redis(connection, { lazyConnect: true }) }, /received a Redis client/],
    ['work', { connection, onNotice: true }, /onNotice must be a function; received true/],
  ];
  for (const [name, options, message] of cases) {
    // `onQueue` connects only for a batch, so even a check that let these through would reach no default address.
    const call = () => onQueue(name, options as never);
    expect(call).toThrow(message);
    expect(call).not.toThrow(password);
  }
  expect(() => serveQueue('a:b', work, { connection })).toThrow('name must be a queue name');
  expect(() => onQueue('work', { connection, outageTimeout: Infinity })).toThrow(RangeError);
  expect(() => serveQueue('work', work, { connection, concurrency: 0 })).toThrow(RangeError);
  expect(() => serveQueue('work', 'work.js' as never, { connection })).toThrow('fn must be a function');
});

describeWithRedis('connecting', () => {
  test('takes the right password, and refuses a wrong or missing one and a database that is not there', async () => {
    const { port } = await startRedis('right');
    const connection = `redis://:right@127.0.0.1:${port}`;
    await expectRefusal(`redis://:${password}@127.0.0.1:${port}`, 'WRONGPASS');
    await expectRefusal(`redis://127.0.0.1:${port}`, 'NOAUTH');
    await expectRefusal(`${connection}/99`, 'DB index is out of range');
    closedAfter(await serveQueue('work', work, { connection }));
    expect(await closedAfter(onQueue('work', { connection }))([1])).toEqual([ok(2)]);
  });

  test('a later batch tries again after a failure to connect', async () => {
    const { connection, stop, start } = await startRedis();
    const run = closedAfter(onQueue('work', { connection }));
    await stop();
    await expect(run([1])).rejects.toThrow('cannot connect');
    await start();
    closedAfter(await serveQueue('work', work, { connection }));
    expect(await run([1])).toEqual([ok(2)]);
  });
});

test.each(['redis://me:12#34@127.0.0.1', 'redis://:a@b/c@127.0.0.1', 'redis://:a?b@127.0.0.1'])(
  'refuses %s, where a part of the password would pass for the address',
  (connection) => {
    expect(() => onQueue('q', { connection })).toThrow(/^connection must have the signs .* like %2F$/);
  },
);
