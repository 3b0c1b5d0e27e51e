// How long a service is waited for, and who is blamed then.
import { describe, expect, test } from 'vitest';
import { range } from '../../../../test/values.ts';
import { defineService, fromAsync, mapConcurrent, retry } from '../../src/index.ts';
import { errorOf } from '../both.ts';
import { sleep, until, useFakeClock } from '../clock.ts';
import { httpError, inputsOf, type Outage, refused, simulate } from './api.ts';

useFakeClock();

const DAY = { 'retry-after': '86400' };
type Call = ReturnType<typeof simulate>['call'];

describe('near the end of the input', () => {
  test.each([
    [503, 3, 10],
    [503, 50, 100],
    [429, 3, 10],
    [429, 90, 100],
  ])('an item that always gets %d (%d of %d) fails, since later calls were answered', async (status, bad, count) => {
    const api = simulate({ statusOf: (n) => (n === bad ? status : undefined) });
    const outcome = await until(mapConcurrent(range(count), api.call, { service: defineService() }));
    expect(inputsOf(outcome)).toEqual([bad]);
  });

  test('a slow call that an outage cuts off is not blamed for the answers before it', async () => {
    const call = async (n: number) => {
      await sleep(n === 0 ? 100 : 10);
      if (Date.now() >= 100) throw httpError(503);
    };
    const error = await errorOf(until(mapConcurrent(range(10), call, { service: defineService() })));
    expect(error).toMatchObject({ cause: { reason: 'outage' }, failures: [], unfinished: [0] });
  });

  test('one answer between two outages blames none of many items', async () => {
    const call = async (n: number) => {
      await sleep(n === 9 ? 100 : 10);
      if (n < 9) throw httpError(503);
    };
    const error = await errorOf(until(mapConcurrent(range(10), call, { service: defineService() })));
    expect(error).toMatchObject({ cause: { reason: 'outage' }, failures: [], unfinished: range(9) });
  });

  test('single calls that share an outage share its time', async () => {
    const service = defineService({ outageTimeout: 30_000 });
    await retry(() => 1, { service });
    const { call } = simulate({ statusOf: () => 500 });
    const calls = range(20).map((n) => retry((context) => call(n, context as never), { service }));
    expect((await until(Promise.allSettled(calls))).map(({ status }) => status)).toEqual(Array(20).fill('rejected'));
    expect(Date.now()).toBeLessThan(31_000);
  });
});

describe('a hint that is longer than outageTimeout', () => {
  test('stops the run even if a later call has been answered', async () => {
    const call = (n: number) => sleep(n === 0 ? 30 : 20).then(() => n || Promise.reject(httpError(429, DAY)));
    const error = await errorOf(until(mapConcurrent(range(50), call, { service: defineService() })));
    expect(error).toMatchObject({ failures: [], cause: { reason: 'outage', cause: { status: 429 } } });
    expect(Date.now()).toBeLessThan(100);
  });

  test('stops the next run too, before any call', async () => {
    const service = defineService();
    const call = (n: number) => sleep(n === 0 ? 1 : 20).then(() => n || Promise.reject(httpError(429, DAY)));
    await errorOf(until(mapConcurrent(range(50), call, { service })));
    const api = simulate();
    expect((await errorOf(until(mapConcurrent([1], api.call, { service })))).message).toContain('asks to wait 24 h');
    expect(api.log.calls).toEqual([]);
  });
});

test('the wait for a rate limit is no outage, however long it is', async () => {
  const api = simulate({ outage: { kind: '503', from: 0, to: 1 } });
  const service = defineService({ rateLimit: { limit: 1, interval: 3_600_000 } });
  expect((await until(mapConcurrent(range(3), api.call, { service }))).values).toEqual(range(3));
});

test('a long pause at the very start leaves no crawl behind', async () => {
  const api = simulate({ limiter: (now) => Math.max(0, 60_000 - now), retryAfter: true });
  expect((await until(mapConcurrent(range(1000), api.call, { service: defineService() }))).failures).toEqual([]);
  expect(Date.now()).toBeLessThan(80_000);
});

describe('with keys', () => {
  test.each<Outage>(['500', 'hanging', 'refused'])('an outage (%s) fails none, at one item a key', async (kind) => {
    const api = simulate({ outage: { kind, from: 30, to: 20_030 } });
    const options = { service: defineService(), serviceKey: String, timeout: 2000, concurrency: 8 };
    expect((await until(mapConcurrent(range(40), api.call, options))).values).toEqual(range(40));
  });

  test('a poisonous first item does not prolong the outage of a key whose items go in order', async () => {
    const call = async (n: number) => {
      await sleep(5);
      if (Date.now() < 6000) throw refused();
      if (n === 0) throw httpError(500);
    };
    const options = { service: defineService({ concurrency: 1 }), serviceKey: () => 'one' };
    expect(inputsOf(await until(mapConcurrent(range(5), call, options)))).toEqual([0]);
  });

  test("the stage's rateLimit holds over all keys", async () => {
    let turn = 0;
    const api = simulate({ latency: () => 5 + (turn++ % 7) * 100 });
    const options = { concurrency: 4, buffer: 4, rateLimit: { limit: 1, interval: 100 } };
    await until(
      mapConcurrent(range(100), api.call, { ...options, service: defineService(), serviceKey: (n) => n % 5 }),
    );
    const times = api.log.calls.map(({ at }) => at);
    expect(times.filter((at, turn) => turn > 0 && at - times[turn - 1]! < 100)).toEqual([]);
  });
});

test('a stop for a deadlock gives the explanation itself', async () => {
  const service = defineService({ concurrency: 1, outageTimeout: 1000 });
  const error = await errorOf(until(mapConcurrent([1], () => retry(() => 1, { service }), { service })));
  expect(error.message).toMatch(/^Stopped: retry waited 1 s .* A callback must not call retry/);
});

describe('an onNotice that rejects', () => {
  const onNotice = (ms: number) => async () => {
    await sleep(ms);
    throw new Error('no chat');
  };

  test('is a defect', async () => {
    const api = simulate({ outage: { kind: '503', from: 0, to: 5000 } });
    const run = mapConcurrent([1], api.call, { service: defineService({ onNotice: onNotice(1) }) });
    expect((await errorOf(until(run))).message).toContain('in onNotice): Error: no chat');
  });

  test('after the run has ended changes nothing', async () => {
    const api = simulate({ outage: { kind: '503', from: 0, to: 5000 } });
    const outcome = await until(
      mapConcurrent([1], api.call, { service: defineService({ onNotice: onNotice(60_000) }) }),
    );
    await until(sleep(61_000));
    expect([outcome.values, outcome.failures]).toEqual([[1], []]);
  });
});

describe('when the probes run out', () => {
  const shapes = {
    map: (call: Call, options: object) => fromAsync(range(5000)).map(call, options),
    mapBatch: (call: Call, options: object) => fromAsync(range(5000)).mapBatch(call, { ...options, size: 2 }),
  };

  test.each(Object.entries(shapes))(
    '%s has read 1,000 further at most, and stops with no failure',
    async (_, shape) => {
      const api = simulate({ outage: { kind: 'refused', from: 1, to: Infinity } });
      const service = defineService({ outageTimeout: 6_000_000 });
      const error = await errorOf(until(shape(api.call, { service, concurrency: 1, buffer: 0 }).drain()));
      expect(error).toMatchObject({ cause: { reason: 'outage' }, failures: [] });
      expect(error.summary.read).toBeGreaterThan(1000);
      expect(error.summary.read).toBeLessThan(2010);
    },
  );
});

test('a key that was given up gets no second long wait', async () => {
  const call = (n: number) => sleep(20).then(() => (n % 2 === 1 && n > 1 ? Promise.reject(refused()) : n));
  const service = defineService({ outageTimeout: 60_000 });
  async function* twoWaves() {
    yield* range(6);
    await sleep(70_000);
    yield* range(4, 6);
  }
  const outcome = await until(mapConcurrent(twoWaves(), call, { service, serviceKey: (n) => n % 2 }));
  expect(inputsOf(outcome)).toEqual([3, 5, 7, 9]);
  expect(Date.now()).toBeLessThan(80_000);
});
