import { err, ok } from '@keepgoing/core';
import { PipelineError } from '@keepgoing/streams';
import fc from 'fast-check';
import * as original from 'p-map';
import { expect, test } from 'vitest';
import { sleep, until, useFakeClock } from '../../../async/test/clock.ts';
import * as bridge from './p-map.ts';

useFakeClock();

test('exports what p-map exports, and only two functions are its own', () => {
  expect(Object.keys(bridge).sort()).toEqual(Object.keys(original).sort());
  const own = Object.keys(bridge).filter((name) => Reflect.get(bridge, name) !== Reflect.get(original, name));
  expect(own.sort()).toEqual(['default', 'pMapKeyed']);
});

test.each([true, false])('Results stay values with stopOnError: %s', async (stopOnError) => {
  const results = [ok(1), err('no')];
  expect(await bridge.default(results, (result) => result, { stopOnError })).toEqual(results);
  expect(await bridge.pMapKeyed({ a: 1 }, () => err('no'), { stopOnError })).toEqual({ a: err('no') });
});

test.each([
  ['default', [5, String, { stopOnError: false }]],
  ['default', [[1], 'mapper', { stopOnError: false }]],
  ['default', [[1], String, { stopOnError: false, concurrency: 0 }]],
  ['default', [[1], String, null]],
  ['pMapKeyed', [null, String, { stopOnError: false }]],
  ['pMapKeyed', [{ a: 1 }, undefined, { stopOnError: false }]],
  ['pMapKeyed', [{ a: 1 }, String, { stopOnError: false, concurrency: 1.5 }]],
] as const)('%s refuses %j as p-map does', async (name, args) => {
  const refusal = (module: typeof original) => Reflect.apply(module[name], undefined, args).catch((e: unknown) => e);
  const expected = await refusal(original);
  expect(expected).toBeInstanceOf(TypeError);
  expect(await refusal(bridge)).toStrictEqual(expected);
});

const scenarios = fc.record({
  items: fc.array(
    fc.record({
      does: fc.constantFrom('return', 'return', 'return', 'throw', 'skip', 'stop', 'come rejected'),
      ms: fc.option(fc.nat(20), { nil: undefined }),
    }),
    { maxLength: 10 },
  ),
  source: fc.constantFrom('generator', 'async generator', 'object', 'Map'),
  concurrency: fc.constantFrom(1, 2, 5, Infinity),
  stopOnError: fc.constantFrom(undefined, true, false, false, false),
});

type Scenario = typeof scenarios extends fc.Arbitrary<infer T> ? T : never;

/** Logs every pull, call and closing with its time. */
async function play(module: typeof original, { items, source, concurrency, stopOnError }: Scenario) {
  const start = Date.now();
  const log: string[] = [];
  const note = (event: string) => log.push(`${event} at ${Date.now() - start}`);
  function* elements() {
    try {
      for (const [index, { does }] of items.entries()) {
        note(`pull ${index}`);
        const rejected = does === 'come rejected' ? Promise.reject<number>(`input ${index}`) : undefined;
        rejected?.catch(() => undefined);
        yield rejected ?? index;
      }
    } finally {
      note('close');
    }
  }
  const mapper = (index: number, key: unknown) => {
    const { does, ms } = items[index]!;
    const answer = () => {
      if (does === 'throw') throw `mapper ${index}`;
      return does === 'skip' ? module.pMapSkip : does === 'stop' ? module.pMapStop : `value ${index}`;
    };
    note(`call ${index} ${String(key)}`);
    return ms === undefined ? answer() : sleep(ms).then(answer);
  };
  async function* slowly() {
    for (const element of elements()) yield await sleep(3).then(() => element);
  }
  const options = { concurrency, ...(stopOnError === undefined ? {} : { stopOnError }) };
  const entries = () => [...elements()].map((element, index) => [`key ${index}`, element] as const);
  const run: Promise<unknown> = source.endsWith('generator')
    ? module.default(source === 'generator' ? elements() : slowly(), mapper, options)
    : module.pMapKeyed(source === 'Map' ? new Map(entries()) : Object.fromEntries(entries()), mapper, options);
  const [settled] = await until(Promise.allSettled([run]));
  note('settle');
  await until(sleep(100));
  return { log, settled };
}

test('pulls, calls, closes and settles as p-map does', async () => {
  const property = fc.asyncProperty(scenarios, async (scenario) => {
    const expected = await play(original, scenario);
    const { log, settled } = await play(bridge, scenario);
    expect(log).toEqual(expected.log);
    if (settled.status === 'fulfilled' || scenario.stopOnError !== false) {
      expect(settled).toStrictEqual(expected.settled);
      return;
    }
    const { reason } = expected.settled as PromiseRejectedResult;
    const error = settled.reason as PipelineError;
    expect(error).toBeInstanceOf(PipelineError);
    if (error.reason === 'source') {
      expect(error.cause).toBe(reason);
      return;
    }
    expect(error.errors).toEqual(reason.errors);
    const all = scenario.items.map(({ does }, index) => ({ does, index }));
    const kept = all.slice(0, all.find(({ does }) => does === 'stop')?.index);
    const indexes = (...kinds: string[]) => kept.filter(({ does }) => kinds.includes(does)).map(({ index }) => index);
    expect(error.values).toEqual(indexes('return').map((index) => `value ${index}`));
    expect(error.failures.map(({ index }) => index)).toEqual(indexes('throw', 'come rejected'));
    expect(error.summary).toMatchObject({ read: kept.length, skipped: indexes('skip').length, cancelled: 0 });
  });
  await fc.assert(property, { seed: 4, numRuns: 300 });
});
