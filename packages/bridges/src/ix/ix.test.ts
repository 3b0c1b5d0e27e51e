import { err, ok, rethrow } from '@keepgoing/core';
import { from, PipelineError } from '@keepgoing/streams';
import * as ixAsync from 'ix/asynciterable';
import * as asyncOperators from 'ix/asynciterable/operators';
import * as ixSync from 'ix/iterable';
import * as syncOperators from 'ix/iterable/operators';
import { describe, expect, test, vi } from 'vitest';
import { fromAsync } from '@keepgoing/async';
import * as asyncBridge from './asynciterable.ts';
import * as syncBridge from './iterable.ts';

// The async halves stand in for the types of both: awaiting what is no promise does no harm.
const asyncKit = { ix: ixAsync, operators: asyncOperators, bridge: asyncBridge, start: fromAsync };
const syncKit = { ix: ixSync, operators: syncOperators, bridge: syncBridge, start: from } as never as typeof asyncKit;

const parse = (text: string) => (/^\d+$/.test(text) ? Number(text) : err('no number'));
const half = (n: number) => (n % 2 ? err('odd') : n / 2);

describe.each([
  ['sync', syncKit, ixSync.IterableX],
  ['async', asyncKit, ixAsync.AsyncIterableX],
])('%s', (_, { ix, operators, bridge, start }, Class) => {
  const { tryMap, collectErrors, partitionResults } = bridge;
  const { buffer, distinct, filter, map, scan, take } = operators;
  const texts = ix.from(['4', 'x', '3', '8']);

  async function readUntilThrown(source: AsyncIterable<unknown>) {
    const values = [];
    try {
      for await (const value of source) values.push(value);
    } catch (error) {
      expect(error).toBeInstanceOf(PipelineError);
      return { values, error };
    }
    throw new Error('nothing was thrown');
  }

  function counting() {
    const closed = vi.fn();
    function* numbers() {
      try {
        for (let n = 0; ; n++) yield n;
      } finally {
        closed();
      }
    }
    return { closed, numbers: ix.from(numbers()) };
  }

  test('tryMap maps to Results, and passes earlier failures on', async () => {
    expect(await ix.toArray(texts.pipe(tryMap(parse, { name: 'parse' }), tryMap(half)))).toEqual([
      ok(2),
      err({ error: 'no number', input: 'x', index: 1, stage: 'parse', attempts: 1 }),
      err({ error: 'odd', input: '3', index: 2, stage: 'map#2', attempts: 1 }),
      ok(4),
    ]);
  });

  test('after an operator of ix, earlier failures stay as they were, and new ones count from there', async () => {
    const { values, failures } = await partitionResults(
      texts.pipe(
        tryMap(parse),
        filter((result) => !result.ok || result.value !== 4),
        tryMap(half),
      ),
    );
    expect(values).toEqual([4]);
    expect(failures).toMatchObject([
      { error: 'no number', input: 'x', index: 1 },
      { error: 'odd', input: 3, index: 1 },
    ]);
  });

  test('a throw is a failure, and so is an err in the source', async () => {
    const { values, failures, summary } = await partitionResults(
      ix.from([ok('1'), err('lost'), 'x']).pipe(tryMap((text) => BigInt(text))),
    );
    expect(values).toEqual([1n]);
    expect(failures).toMatchObject([{ stage: 'source', error: 'lost' }, { error: expect.any(SyntaxError) }]);
    expect(summary).toMatchObject({ read: 3, succeeded: 1, failed: 2 });
  });

  test('an undeclared throw stops the run', async () => {
    const { error } = await readUntilThrown(texts.pipe(tryMap(rethrow(BigInt, RangeError)), collectErrors()));
    expect(error).toMatchObject({ reason: 'defect', cause: expect.any(SyntaxError) });
  });

  test('the operators give lazy iterables of ix, and each iteration is a new run', async () => {
    const fn = vi.fn(parse);
    const results = texts.pipe(tryMap(fn));
    const values = results.pipe(collectErrors());
    for (const iterable of [results, values]) expect(iterable).toBeInstanceOf(Class);
    expect(fn).not.toHaveBeenCalled();
    for (let round = 0; round < 2; round++) {
      expect(await ix.count(results)).toBe(4);
      expect(await readUntilThrown(values)).toMatchObject({ values: [4, 3, 8], error: { errors: ['no number'] } });
    }
    expect(fn).toHaveBeenCalledTimes(16);
  });

  test('collectErrors throws nothing if nothing failed', async () => {
    const strings = ix.from([2, 4]).pipe(tryMap(half), collectErrors(), map(String));
    expect(await ix.toArray(strings)).toEqual(['1', '2']);
  });

  test('a take of ix closes the source, and the failures before it are thrown', async () => {
    const { numbers, closed } = counting();
    const { values, error } = await readUntilThrown(numbers.pipe(tryMap(half), collectErrors(), take(2)));
    expect([values, error]).toMatchObject([[0, 1], { reason: 'failures', failures: [{ input: 1 }] }]);
    expect(closed).toHaveBeenCalledOnce();
  });

  test.each(['directly', 'through an operator of ix'])('a budget stops an endless source %s', async (how) => {
    const { numbers, closed } = counting();
    const onFailure = vi.fn();
    const halves = numbers.pipe(tryMap(half));
    const results = how === 'directly' ? halves : halves.pipe(map((result) => result));
    const { values, error } = await readUntilThrown(collectErrors({ maxFailures: 1, onFailure })(results));
    expect([values, error]).toMatchObject([[0, 1], { reason: 'budget', cause: 'odd' }]);
    expect([onFailure.mock.calls.length, closed.mock.calls.length]).toEqual([2, 1]);
  });

  test('partitionResults takes run options', async () => {
    const run = async () => partitionResults(texts.pipe(tryMap(parse)), { maxFailures: 0 });
    await expect(run()).rejects.toMatchObject({ reason: 'budget', values: [4] });
  });

  test('a wrong argument throws at the call', () => {
    expect(() => tryMap(5 as never)).toThrow(/callback.*function.*5/);
    expect(() => tryMap(parse, { maxFailures: 1 } as never)).toThrow(/unknown option maxFailures/);
    expect(() => collectErrors({ maxFailures: -1 })).toThrow(RangeError);
    expect(() => partitionResults(5 as never)).toThrow(/source.*5/);
  });

  describe('through', () => {
    const numbers = start(['1', 'x', '1', '2', 'y', '4']).map(parse);
    const failures = [
      { input: 'x', index: 1 },
      { input: 'y', index: 4 },
    ];

    test("ix's distinct", async () => {
      expect(await numbers.through(distinct()).partition()).toMatchObject({ values: [1, 2, 4], failures });
    });

    test("ix's scan", async () => {
      const sums = numbers.through(scan({ seed: 10, callback: (sum: number, n: number) => sum + n }));
      expect(await sums.partition()).toMatchObject({ values: [11, 12, 14, 18], failures });
    });

    test("ix's buffer, whose output is the input of later failures", async () => {
      const full = numbers.through(buffer(3)).map((group) => (group.length === 3 ? group : err('short')));
      expect(await full.partition()).toMatchObject({
        values: [[1, 1, 2]],
        failures: [...failures, { error: 'short', input: [4] }],
      });
    });

    test('a stop does not pass off a part of a buffer as the last one', async () => {
      const run = async () => numbers.through(buffer(3)).partition({ maxFailures: 0 });
      await expect(run()).rejects.toMatchObject({ reason: 'budget', values: [], suppressedErrors: [] });
    });
  });
});
