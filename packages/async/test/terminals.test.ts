import { err, ok, rethrow } from '@keepgoing/core';
import { expect, test } from 'vitest';
import { counter, counts, errorOf, forBoth, gather } from './both.ts';
import { raise, range } from '../../../test/values.ts';

const parse = (text: string) => (/^\d+$/.test(text) ? Number(text) : raise(new SyntaxError(`not a number: "${text}"`)));

forBoth('terminals', (start) => {
  const parsed = () => start(['1', '2', '3', 'a', 'b', 'c']).map(parse);

  test('partition gives the values, the failures and a summary', async () => {
    const { values, failures, summary } = await parsed().partition();
    expect(values).toEqual([1, 2, 3]);
    expect(failures.map(({ input }) => input)).toEqual(['a', 'b', 'c']);
    expect(summary).toEqual({
      ...counts(6, 3, 3),
      groups: ['a', 'b', 'c'].map((text, i) => ({
        stage: 'map#1',
        kind: 'SyntaxError',
        message: `not a number: "${text}"`,
        count: 1,
        firstIndex: 3 + i,
      })),
    });
  });

  test('toArray runs to the end and throws one native AggregateError', async () => {
    const error = await errorOf(() => parsed().toArray());
    expect(error).toBeInstanceOf(AggregateError);
    expect(error).toMatchObject({ name: 'PipelineError', reason: 'failures', values: [1, 2, 3], unfinished: [] });
    expect(error).not.toHaveProperty('cause');
    expect(error.errors).toEqual(['a', 'b', 'c'].map((text) => new SyntaxError(`not a number: "${text}"`)));
    expect(error.failures.map(({ input, index }) => `${String(input)}${index}`)).toEqual(['a3', 'b4', 'c5']);
  });

  test('an empty source gives empty results', async () => {
    expect(await start([]).partition({ maxFailureRate: 0 })).toEqual({
      values: [],
      failures: [],
      summary: { ...counts(0, 0, 0), groups: [] },
    });
  });

  test('drain keeps the first 1,000 failures and partition all, unless told otherwise', async () => {
    const failing = start(range(1500)).map(() => err('no'));
    const drained = await failing.drain();
    expect(Object.keys(drained)).toEqual(['failures', 'summary']);
    expect([drained.failures.length, drained.summary.failed]).toEqual([1000, 1500]);
    expect((await failing.partition()).failures).toHaveLength(1500);
    const error = await errorOf(() => failing.toArray({ keepFailures: 0 }));
    expect([error.failures.length, error.summary.failed]).toEqual([0, 1500]);
  });

  test('results yields a Result per item, reading only what is asked for', async () => {
    const source = counter();
    const seen = [];
    for await (const result of start(source)
      .map((n) => (n ? n : err('zero')))
      .results()) {
      if (seen.push(result) === 2) break;
    }
    expect(seen).toEqual([err({ error: 'zero', input: 0, index: 0, stage: 'map#1', attempts: 1 }), ok(1)]);
    expect(source).toMatchObject({ pulls: 2, closes: 1 });
  });

  test('values yields the values and throws at the end', async () => {
    const seen: number[] = [];
    const error = await errorOf(async () => {
      for await (const value of parsed().values()) seen.push(value);
    });
    expect([seen, error.errors.length, error.values]).toEqual([[1, 2, 3], 3, []]);
    expect(await gather(start([1, 2]).values())).toEqual([1, 2]);
  });

  test('a break from values throws only for the failures already passed', async () => {
    const firstOf = async (texts: string[]) => {
      for await (const value of start(texts).map(parse).values()) return value;
    };
    expect(await firstOf(['1', 'x'])).toBe(1);
    expect((await errorOf(firstOf(['x', '1', 'y']))).failures).toMatchObject([{ input: 'x' }]);
  });

  test('returning an iterator before its first item closes the source', async () => {
    const source = counter();
    const iterator = start(source).values();
    await iterator.return!();
    expect(await iterator.next()).toEqual({ done: true, value: undefined });
    expect(source).toMatchObject({ pulls: 0, closes: 1 });
  });

  test('an error thrown into an iterator ends the run and comes back, with the failures so far as suppressed', async () => {
    const throwInto = async (texts: string[]) => {
      const values = start(texts).map(parse).values();
      await values.next();
      return values.throw!(new Error('mine'));
    };
    await expect(throwInto(['1', 'x'])).rejects.toEqual(new Error('mine'));
    await expect(throwInto(['x', '1'])).rejects.toMatchObject({
      message: 'mine',
      suppressedErrors: [{ reason: 'failures' }],
    });
  });

  test('the callback of forEach is a last stage', async () => {
    const seen: number[] = [];
    const error = await errorOf(() => start([1, 2, 3]).forEach((n) => (n === 2 ? raise('two') : seen.push(n))));
    expect(seen).toEqual([1, 3]);
    expect(error.failures).toMatchObject([{ stage: 'forEach#1', input: 2 }]);
    await expect(Promise.resolve(start([1]).forEach((n) => n))).resolves.toBeUndefined();
  });

  test('reduce gives the total, or throws it as partial', async () => {
    const add = (total: number, n: number) => (n < 0 ? err('negative') : total + n);
    expect(await start([1, 2]).reduce(add, 10)).toBe(13);
    expect(await errorOf(() => start([1, -1, 2]).reduce(add, 0))).toMatchObject({ partial: 3, errors: ['negative'] });
    const declared = rethrow((total: number, n: number) => (n ? total + n : raise(new TypeError())), RangeError);
    expect(await errorOf(() => start([1, 0]).reduce(declared, 0))).toMatchObject({ partial: 1, reason: 'defect' });
  });

  test('groupBy gives a Map, or throws it as partial', async () => {
    const parity = (n: number) => (n < 0 ? raise('negative') : n % 2);
    const groups = new Map([
      [1, [1, 3]],
      [0, [2]],
    ]);
    expect(await start([1, 2, 3]).groupBy(parity)).toEqual(groups);
    expect((await errorOf(() => start([1, 2, -1, 3]).groupBy(parity))).partial).toEqual(groups);
  });
});

forBoth('sources', (start) => {
  test('an err in the source is a failure of stage "source"', async () => {
    const { values, failures } = await start([ok(1), err('bad'), 3, ok(4)])
      .map((n) => (n === 4 ? err('four') : n))
      .partition();
    expect(values).toEqual([1, 3]);
    expect(failures).toMatchObject([
      { error: 'bad', stage: 'source', index: 1 },
      { error: 'four', input: 4 },
    ]);
  });

  test('what results() yields keeps its failures as they were', async () => {
    const first = start(['x', '1']).map(parse, { name: 'parse' });
    expect((await start(first.results()).partition()).failures).toEqual((await first.partition()).failures);
  });

  test('a source that throws stops the run after the items already read, and is not closed', async () => {
    const broken = new Error('broken');
    let closes = 0;
    const steps = [1, 2];
    const next = () => ({ done: false, value: steps.shift() ?? raise(broken) });
    const source = { [Symbol.iterator]: () => ({ next, return: () => ({ done: true, value: closes++ }) }) };
    const error = await errorOf(() => start(source).partition());
    expect(error).toMatchObject({ reason: 'source', values: [1, 2] });
    expect(error.cause).toBe(broken);
    expect(closes).toBe(0);
  });

  test('a source that throws undefined still stops the run', async () => {
    const source = { [Symbol.iterator]: () => raise(undefined) };
    expect(await errorOf(() => start(source).drain())).toMatchObject({ reason: 'source', cause: undefined });
  });

  test('running a spent source again is an error, not an empty result', async () => {
    const pipeline = start(new Set([1]).values());
    expect(await pipeline.toArray()).toEqual([1]);
    expect((await errorOf(() => pipeline.toArray())).message).toContain('the source is spent');
  });
});

forBoth('a wrong argument throws at the call', (start) => {
  const pipeline = start([1]);
  test.each<[() => unknown, ErrorConstructor, RegExp]>([
    [() => start(5 as never), TypeError, /^source must be .*iterable.*; received 5$/],
    [() => start(null as never), TypeError, /received null/],
    [() => start(Promise.resolve([]) as never), TypeError, /not a promise \(await it first\)/],
    [() => start(pipeline as never), TypeError, /not a pipeline \(pass its results\(\)\)/],
    [() => (pipeline as unknown as number[]).reduce((a) => a), TypeError, /needs an initial value/],
    [() => pipeline.map('f' as never), TypeError, /callback of map must be a function; received "f"/],
    [() => pipeline.map(String, { name: '' }), TypeError, /^name must be/],
    [() => pipeline.map(String, 4 as never), TypeError, /^options must be an object; received 4/],
    [() => pipeline.take(-1), RangeError, /received -1/],
    [() => pipeline.take(1.5), RangeError, /received 1.5/],
    [() => pipeline.validate({} as never), TypeError, /Standard Schema/],
    [() => pipeline.reduce(0 as never, 0), TypeError, /callback of reduce/],
    [() => pipeline.partition({ maxFailures: NaN }), RangeError, /^maxFailures .*received NaN/],
    [() => pipeline.results({ maxFailureRate: 20 }), RangeError, /^maxFailureRate .* 0 to 1; received 20/],
    [() => pipeline.drain({ maxFailure: 1 } as never), TypeError, /^unknown option maxFailure/],
    [() => pipeline.drain({ signal: new AbortController() as never }), TypeError, /^signal must be an AbortSignal/],
  ])('%s', (call, Kind, message) => {
    expect(call).toThrow(Kind);
    expect(call).toThrow(message);
  });
});
