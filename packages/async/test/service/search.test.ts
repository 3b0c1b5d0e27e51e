// Seeded runs through outages and poison, in every shape of stage and with every kind of stop.
import { expect, test } from 'vitest';
import type { PipelineError } from '@keepgoing/streams';
import { terminals } from '@keepgoing/streams/internal';
import { range } from '../../../../test/values.ts';
import { planOf } from '../../src/from-async.ts';
import { defineService, fromAsync } from '../../src/index.ts';
import { launch } from '../../src/launch.ts';
import { sleep, until, useFakeClock } from '../clock.ts';
import { random, simulate } from './api.ts';

useFakeClock();

test.each(range(120, 1))('no good item fails and none is lost (seed %d)', async (seed) => {
  const next = random(seed);
  const pick = <const T>(...choices: T[]) => choices[Math.floor(next() * choices.length)]!;
  next();
  const count = pick(12, 40);
  const share = pick(0, 0.05, 0.2);
  const poison = new Map(range(count).flatMap((n) => (next() < share ? [[n, pick(500, 500, 400)] as const] : [])));
  const from = pick(50, 100, 300);
  const api = simulate({
    latency: () => 5 + next() * 30,
    statusOf: (n) => poison.get(n),
    outage: { kind: pick('refused', '503'), from, to: from + pick(200, 3000, 8000) },
  });
  const options = {
    service: defineService({
      concurrency: pick(16, 2),
      rateLimit: pick(undefined, { limit: 5, interval: 100 }),
      outageTimeout: 30_000,
    }),
    concurrency: pick(undefined, 1, 3),
    buffer: pick(undefined, 0, 4),
    ordered: pick(true, false),
  };
  const source = fromAsync(range(count));
  const pipeline = pick(
    () => source.map(api.call, options),
    () => source.map(api.call, options).map(api.call, options),
    () => source.map(api.call, options).tap(() => sleep(30)),
    () => source.mapBatch(api.call, { ...options, size: 4, isolate: true }),
  )();

  const controller = new AbortController();
  const abortAfter = pick(1e9, 1e9, 50, 400, 5000);
  const timer = setTimeout(() => controller.abort(), abortAfter);
  const delivered: number[] = [];
  const failed: number[] = [];
  const early: number[] = [];
  const launched = launch(
    planOf(pipeline),
    terminals.drain,
    { signal: controller.signal, maxFailures: pick(undefined, undefined, 1) },
    {
      // A job's checkpoint is the watermark, so it must never pass an item that has not been delivered.
      wants: () => (early.push(...range(launched.watermark()).filter((n) => !delivered.includes(n))), true),
      accept({ index, failure }) {
        delivered.push(index);
        if (failure) failed.push(index);
      },
    },
  );
  launched.run.start();
  const { summary } = (await until(launched.done.catch((error: unknown) => error))) as PipelineError;
  clearTimeout(timer);
  await until(sleep(100));

  expect(failed.filter((n) => !poison.has(n))).toEqual([]);
  expect([early, new Set(delivered).size]).toEqual([[], delivered.length]);
  expect(summary.succeeded + summary.failed + summary.skipped + summary.cancelled).toBe(summary.read);
});
