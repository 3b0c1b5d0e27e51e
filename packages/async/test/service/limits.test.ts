import { err, getSuppressed } from '@keepgoing/core';
import { describe, expect, test } from 'vitest';
import { raise, range } from '../../../../test/values.ts';
import {
  defineService,
  fromAsync,
  fromPages,
  mapConcurrent,
  retry,
  ServiceError,
  TimeoutError,
} from '../../src/index.ts';
import { errorOf } from '../both.ts';
import { abortAt, never, sleep, until, useFakeClock } from '../clock.ts';
import { httpError, refused, simulate } from './api.ts';

useFakeClock();

describe('limits that are told', () => {
  test('hold for three runs and a retry that share the service', async () => {
    const rateLimit = [
      { limit: 10, interval: 100 },
      { limit: 30, interval: 1000 },
    ];
    const service = defineService({ concurrency: 4, rateLimit, costLimit: { limit: 50, interval: 500 } });
    const api = simulate({ latency: 5, statusOf: (n) => (n === 7 ? 500 : undefined) });
    const cost = (n: number) => n % 9;
    const runs = range(3).map(() => mapConcurrent(range(40), api.call, { service, cost }));
    await until(Promise.all([...runs, retry((context) => api.call(8, context), { service, cost: 8 })]));
    const { calls, mostRunning } = api.log;
    const most = (ms: number, weigh: (n: number) => number) =>
      Math.max(
        ...calls.map(({ at }) =>
          calls
            .filter((call) => call.at >= at && call.at < at + ms)
            .reduce((sum, { item }) => sum + weigh(item as number), 0),
        ),
      );
    expect([most(100, () => 1), most(1000, () => 1) <= 30, most(500, cost) <= 50, mostRunning]).toEqual([
      10,
      true,
      true,
      4,
    ]);
    expect(most(500, cost)).toBeGreaterThan(40);
  });

  test("so do the stage's own", async () => {
    const api = simulate();
    await until(
      mapConcurrent(range(5), api.call, {
        service: defineService(),
        concurrency: 2,
        rateLimit: { limit: 3, interval: 100 },
      }),
    );
    expect(api.log.calls.map(({ at }) => at)).toEqual([0, 0, 20, 100, 100]);
  });

  test('a cost over the limit fails its item at once, and a batch is cut to fit', async () => {
    const api = simulate();
    const service = defineService({ costLimit: { limit: 10, interval: 100 } });
    const { values, failures } = await until(
      fromAsync([6, 11, 7, 1])
        .mapBatch(api.call, { size: 4, service, cost: (n) => n })
        .partition(),
    );
    expect([values, failures[0]!.error.message]).toEqual([
      [6, 7, 1],
      'cost must be a number from 0 to the costLimit of 10; received 11',
    ]);
  });

  test('no call starts during a hinted pause, and it spends no retry', async () => {
    const api = simulate({ limiter: (now) => (now > 30 && now < 7000 ? 7000 : 0), retryAfter: true });
    const notices: string[] = [];
    const service = defineService({ name: 'api', retry: 0, onNotice: (line) => notices.push(line) });
    const outcomes = await until(Promise.all(range(2).map(() => mapConcurrent(range(50), api.call, { service }))));
    expect(outcomes.flatMap(({ failures }) => failures)).toEqual([]);
    expect(api.log.calls.filter(({ at }) => at > 41 && at < 7041)).toEqual([]);
    expect(notices).toEqual(['api is busy; next try in 7 s', 'api answers again, after 7 s']);
  });
});

describe('keys', () => {
  const hostOf = (n: number) => 'abc'[Math.floor(n / 150)];
  const fetching = (call: (n: number) => unknown, items = range(450), options = {}) =>
    mapConcurrent(items, call, {
      service: defineService({ concurrency: 2 }),
      serviceKey: hostOf,
      timeout: 150,
      ...options,
    });

  test('450 items sorted by three hosts keep six calls running, and none times out while it waits', async () => {
    const { values } = await until(fetching((n) => sleep(100).then(() => n)));
    expect([values, Date.now()]).toEqual([range(450), 7500]);
  });

  test("the stage's concurrency caps all keys together", async () => {
    await until(fetching(() => sleep(100), range(450), { concurrency: 3 }));
    expect(Date.now()).toBeGreaterThanOrEqual(15_000);
    expect(Date.now()).toBeLessThan(19_000);
  });

  test.each([
    ['dead', 'b', refused],
    ['dead', 'a', refused],
    ['dead', 'ac', refused],
    ['fatal', 'a', () => httpError(401)],
    ['fatal', 'bc', () => httpError(401)],
  ])('a %s host (%s) fails only its own items', async (_, hosts, error) => {
    const isBad = (n: number) => hosts.includes(hostOf(n)!);
    const { failures } = await until(fetching((n) => sleep(isBad(n) ? 1 : 100).then(() => isBad(n) && raise(error()))));
    expect(failures.map(({ input }) => input)).toEqual(range(450).filter(isBad));
    expect(Date.now()).toBeLessThan(20_000);
  });

  test.each([refused, () => httpError(401)])(
    'when every key fails, the run stops with no item failed',
    async (error) => {
      const stop = await errorOf(until(fetching(() => sleep(10).then(() => Date.now() > 50 && raise(error())))));
      expect(stop).toMatchObject({ failures: [], cause: expect.any(ServiceError) });
    },
  );

  test('a network that is gone for a minute fails no item, though each key is new', async () => {
    const call = () => sleep(10).then(() => Date.now() > 15 && Date.now() < 60_000 && raise(refused()));
    expect((await until(fetching(call, range(100), { serviceKey: String, concurrency: 4 }))).failures).toEqual([]);
  });

  test("with the service's concurrency at 1, nothing overtakes within a key", async () => {
    const api = simulate({
      statusOf: (n) => (n === 2 ? 500 : undefined),
      outage: { kind: 'refused', from: 30, to: 2000 },
    });
    const service = defineService({ concurrency: 1, retry: 2 });
    const { failures } = await until(mapConcurrent(range(10), api.call, { service, serviceKey: (n) => n % 2 }));
    const even = api.log.calls.map(({ item }) => item as number).filter((n) => n % 2 === 0);
    expect([even, failures.map(({ input }) => input)]).toEqual([even.toSorted(), [2]]);
  });

  test('a key that cannot be had fails its item', async () => {
    const run = mapConcurrent(['x', 'http://a/'], String, {
      service: defineService(),
      serviceKey: (url) => new URL(url).host,
    });
    expect(await until(run)).toMatchObject({
      values: ['http://a/'],
      failures: [{ error: { code: 'ERR_INVALID_URL' } }],
    });
  });

  test('a limit holds for a key, however many others have come since', async () => {
    const service = defineService({ rateLimit: { limit: 1, interval: 1000 } });
    const { values } = await until(
      mapConcurrent([...range(2500), 0], () => Date.now(), { service, serviceKey: String }),
    );
    expect(values.at(-1)).toBe(1000);
  });
});

describe('retry', () => {
  test('resolves to the value, or rejects with the last error and the earlier ones suppressed', async () => {
    expect(await until(retry(({ attempt }) => (attempt < 4 ? err('no') : attempt)))).toBe(4);
    const errors = range(3).map((n) => new Error(String(n)));
    await expect(until(retry(({ attempt }) => raise(errors[attempt - 1]), { retries: 2 }))).rejects.toBe(errors[2]);
    expect(getSuppressed(errors[2])).toEqual(errors.slice(0, 2));
    await expect(until(retry(() => raise('text')))).rejects.toBe('text');
    await expect(until(retry(never, { timeout: 5, retries: 0 }))).rejects.toBeInstanceOf(TimeoutError);
    await expect(until(retry(() => err('no'), { signal: abortAt(10, 'enough') }))).rejects.toBe('enough');
    expect(() => retry(String, { retry: 1 } as never)).toThrow('unknown option retry');
  });

  test('through a service, sits out an outage, and gives a 400 or a 401 as itself', async () => {
    const api = simulate({ statusOf: (n) => n, outage: { kind: '503', from: 0, to: 5000 } });
    const calling = (n: number) =>
      until(retry((context) => api.call(n, context), { service: defineService(), serviceKey: 'a' }));
    expect(await calling(0)).toBe(0);
    for (const status of [400, 401]) await expect(calling(status)).rejects.toMatchObject({ name: 'HttpError', status });
    expect([api.timesSent(400), api.timesSent(401)]).toEqual([1, 1]);
  });

  test("on its own stage's service, it ends after outageTimeout and explains the deadlock", async () => {
    const service = defineService({ concurrency: 1 });
    const error = await errorOf(until(mapConcurrent([1, 2], () => retry(() => 1, { service }), { service })));
    expect([error.failures, Date.now()]).toEqual([[], 300_000]);
    expect((error.cause as Error).message).toContain('must not call retry on its own');
  });

  test.each([
    [{ 'retry-after': '2' }, {}, 2000],
    [{ 'retry-after-ms': '1500', 'retry-after': '2' }, {}, 1500],
    [{ 'retry-after': new Date(9000).toUTCString() }, {}, 9000],
    [{ 'x-ratelimit-reset': '3' }, {}, 3000],
    [{ 'retry-after': '99' }, {}, 30_000],
    [{ 'retry-after': '2' }, { delay: 5 }, 5],
    [{}, { delay: () => NaN }, 100],
    [{}, { delay: () => undefined as never }, 100],
  ])('without a service, %o and %o wait %d ms', async (headers, options, ms) => {
    await until(retry(({ attempt }) => attempt > 1 || raise(httpError(429, headers)), { jitter: false, ...options }));
    expect(Date.now()).toBe(ms);
  });
});

describe('fromPages', () => {
  test('follows the cursors through an empty page and an outage, and can be run again', async () => {
    const api = simulate({ outage: { kind: 'refused', from: 10, to: 3000 } });
    const pages = fromPages(
      async (page: number = 0, context) => ({
        items: page === 1 ? [] : [await api.call(page, context)],
        next: page < 3 ? page + 1 : null,
      }),
      { service: defineService() },
    );
    expect([await until(pages.toArray()), await until(pages.toArray())]).toEqual([
      [0, 2, 3],
      [0, 2, 3],
    ]);
  });

  test.each([() => 1, () => ({ at: new Date(0), ids: [1n] })])(
    'stops at the same cursor twice in a row',
    async (next) => {
      const error = await errorOf(until(fromPages(() => ({ items: [1], next: next() })).toArray()));
      expect(error).toMatchObject({ reason: 'source', values: [1], message: expect.stringContaining('never end') });
    },
  );

  test('stops at a page that is none, and ends a fetch at an abort', async () => {
    expect((await errorOf(until(fromPages(() => [] as never).drain()))).message).toContain('must be { items, next }');
    const slow = fromPages((_, { signal }) => sleep(999, signal).then(() => ({ items: [] })));
    expect([(await errorOf(until(slow.drain({ signal: abortAt(10) })))).suppressedErrors, Date.now()]).toEqual([
      [],
      10,
    ]);
  });
});

test.each([
  [403, { 'retry-after': '1' }],
  [403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' }],
  [503, { 'retry-after': '1' }],
])('a %d with %o is a pause that spends no retry', async (status, headers) => {
  const call = () => (Date.now() < 1000 ? Promise.reject(httpError(status, headers)) : Date.now());
  expect((await until(mapConcurrent([1], call, { service: defineService({ retry: 0 }) }))).values).toEqual([1000]);
});

test('a cap on concurrent calls is found, and raised when it is lifted', async () => {
  const api = simulate({ latency: 100, limiter: (now, running) => (now < 3000 && running >= 4 ? 1 : 0) });
  const { failures } = await until(mapConcurrent(range(3000), api.call, { service: defineService() }));
  expect([failures, api.log.mostRunning]).toEqual([[], 16]);
  expect(api.log.refused).toBeLessThan(30);
});
