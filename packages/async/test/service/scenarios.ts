// How a service must come through each kind of trouble. Calls take 150 ms, 16 at once.
import { describe, expect, test } from 'vitest';
import { terminals } from '@keepgoing/streams/internal';
import { range } from '../../../../test/values.ts';
import { planOf } from '../../src/from-async.ts';
import { defineService, fromAsync, mapConcurrent, retry } from '../../src/index.ts';
import { launch } from '../../src/launch.ts';
import { seedMathRandom, sleep, until, useFakeClock } from '../clock.ts';
import { httpError, inputsOf, random } from './api.ts';

/** `statusOf` says how a call fails, as it begins. */
function api(statusOf: (n: number) => number | false) {
  const sent = new Map<number, number>();
  const call = async (n: number) => {
    sent.set(n, (sent.get(n) ?? 0) + 1);
    const status = statusOf(n);
    await sleep(150);
    if (status) throw httpError(status);
    return n;
  };
  const callsEach = (items: number[]) => items.reduce((sum, n) => sum + sent.get(n)!, 0) / items.length;
  return { call, callsEach };
}

const during = (from: number, ms: number) => Date.now() >= from && Date.now() < from + ms && 502;

/** `scale` shrinks the long inputs. */
export function checkScenarios(seeds: number[], scale: number) {
  const many = range(3000 * scale);

  describe.each(seeds)('seed %d', (seed) => {
    useFakeClock();
    seedMathRandom(seed);
    const from = seed % 2 ? 0 : 100 * seed;

    test.each([
      [20, 60_000],
      [many.length, 60_000],
      [3, 4000],
    ])('%d items sit out 502s of %d ms', async (count, ms) => {
      const { call } = api(() => during(count > 20 ? from : 0, ms));
      expect(inputsOf(await until(mapConcurrent(range(count), call, { service: defineService() })))).toEqual([]);
    });

    test.each([0.25, 0.5])('an outage fails none where %d of the callbacks answer from a cache', async (share) => {
      const next = random(seed);
      const cached = new Set(many.filter(() => next() < share));
      const { call } = api(() => during(from, 60_000));
      const run = mapConcurrent(many, (n) => (cached.has(n) ? n : call(n)), { service: defineService() });
      expect(inputsOf(await until(run))).toEqual([]);
    });

    test('an outage fails none of 50 keys, and each stays in order', async () => {
      const latest = new Map<number, number>();
      const { call } = api((n) => {
        expect(n).toBeGreaterThanOrEqual(latest.get(n % 50) ?? 0);
        latest.set(n % 50, n);
        return during(from, 60_000);
      });
      const options = { service: defineService({ concurrency: 1 }), serviceKey: (n: number) => n % 50 };
      expect(inputsOf(await until(mapConcurrent(many, call, options)))).toEqual([]);
    });

    test.each([0, 1])('an outage of stage %d of two on one service fails none', async (broken) => {
      const service = defineService();
      const [first, second] = [0, 1].map((stage) => api(() => stage === broken && during(from, 60_000)).call);
      const run = fromAsync(many).map(first!, { service }).map(second!, { service }).drain();
      expect(inputsOf(await until(run))).toEqual([]);
    });

    test.each([
      [0.3, 1],
      [0.6, 12],
    ])('when %d of the calls get 502 for a minute, at most %d in 6,000 fail', async (share, most) => {
      const next = random(seed);
      const { call } = api(() => next() < share && during(from, 60_000));
      const { failures } = await until(mapConcurrent(range(6000 * scale), call, { service: defineService() }));
      expect(failures.length).toBeLessThanOrEqual(most * scale);
    });

    test.each([0, 0.3])('calls that time out under load, give or take %d, are made fewer at once', async (noise) => {
      const next = random(seed);
      let [running, calls] = [0, 0];
      const call = async (n: number) => {
        calls++;
        // The server works on after its caller has left.
        await sleep(150 * ++running * (1 + noise * (2 * next() - 1)));
        running--;
        return n;
      };
      const timeout = 100 + 150 * (3 + (seed % 8));
      const { failures } = await until(mapConcurrent(range(1000), call, { service: defineService(), timeout }));
      await until(sleep(60_000));
      expect(failures).toEqual([]);
      expect(calls).toBeLessThanOrEqual(1200);
    });

    test.each([
      [0.01, 5],
      [0.1, 8],
    ])('%d of the items always get 500, and fail after %d calls each', async (share, calls) => {
      const next = random(seed);
      const items = share < 0.1 ? range(3000) : many;
      const bad = items.filter(() => next() < share);
      const { call, callsEach } = api((n) => bad.includes(n) && 500);
      expect(inputsOf(await until(mapConcurrent(items, call, { service: defineService() })))).toEqual(bad);
      expect(callsEach(bad)).toBeLessThanOrEqual(calls);
      if (share === 0.01) expect(Date.now()).toBeLessThanOrEqual((1.1 * 3000 * 150) / 16);
    });

    test.each([undefined, (n: number) => n === 99])('the last of 100 items fails within 5 s', async (serviceKey) => {
      const { call } = api((n) => n === 99 && 500);
      expect(inputsOf(await until(mapConcurrent(range(100), call, { service: defineService(), serviceKey })))).toEqual([
        99,
      ]);
      expect(Date.now()).toBeLessThan(5000);
    });

    test('20 rejects that all still get 500 end within a minute', async () => {
      const pipeline = fromAsync(range(20)).map(api(() => 500).call, { service: defineService() });
      const consumer = { wants: () => true, accept: () => undefined, wasRejected: () => true };
      const { run, done } = launch(planOf(pipeline)!, terminals.drain, {}, consumer);
      run.start();
      expect(await until(done)).toMatchObject({ summary: { failed: 20 } });
      expect(Date.now()).toBeLessThan(60_000);
    });

    test.each([undefined, 16])('100 bad items in a row, of 1,000, fail alone in 2 min', async (concurrency) => {
      const bad = range(100, (seed * 137) % 800);
      const { call } = api((n) => bad.includes(n) && 500);
      const run = fromAsync(range(1000)).map(call, { service: defineService(), concurrency }).drain();
      expect(inputsOf(await until(run))).toEqual(bad);
      expect(Date.now()).toBeLessThan(120_000);
    });

    test('single calls share what is known, so 30% of 502s fail none', async () => {
      const next = random(seed);
      const service = defineService();
      const { call } = api(() => Date.now() > 300 && next() < 0.3 && 502);
      const calls = range(500).map((n) => retry(() => call(n), { service }));
      expect(await until(Promise.all(calls))).toEqual(range(500));
    });
  });
}
