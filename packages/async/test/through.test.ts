import { err } from '@keepgoing/core';
import { from } from '@keepgoing/streams';
import { describe, expect, test } from 'vitest';
import { fromAsync } from '../src/index.ts';
import { counter, errorOf, forBoth } from './both.ts';
import { abortAt, sleep, until, useFakeClock } from './clock.ts';
import { raise, range } from '../../../test/values.ts';

/** An operator for either kind of iterable: `step` gives what to yield for a value, and `end` what to yield last. */
function operator(step: (value: number) => unknown[] | 'done', end: () => unknown[] = () => []) {
  function* sync(values: Iterable<number>) {
    for (const value of values) {
      const out = step(value);
      if (out === 'done') return;
      yield* out;
    }
    yield* end();
  }
  async function* async(values: AsyncIterable<number>) {
    for await (const value of values) {
      const out = step(value);
      if (out === 'done') return;
      yield* out;
    }
    yield* end();
  }
  return (values: Iterable<number> | AsyncIterable<number>) =>
    Symbol.iterator in values ? sync(values) : async(values);
}

function sum() {
  let total = 0;
  return operator(
    (n) => ((total += n), []),
    () => [total],
  );
}

forBoth('through', (start) => {
  test('failures go around the operator, and what comes out is the input from there on', async () => {
    const { values, failures } = await start([1, err('early'), 2])
      .through(operator((n) => [n * 10, n === 2 ? err('inside') : n * 100]))
      .map((n) => (n === 100 ? err('late') : n))
      .partition();
    expect(values).toEqual([10, 20]);
    expect(failures).toMatchObject([
      { error: 'late', input: 100, index: 1 },
      { error: 'early', index: 1, stage: 'source' },
      { error: 'inside', index: 3, stage: 'through#1' },
    ]);
  });

  test('an operator that ends early closes the source', async () => {
    const source = counter();
    const run = start(source).through(operator((n) => (n < 2 ? [n] : 'done')));
    expect(await run.toArray()).toEqual([0, 1]);
    expect(source).toMatchObject({ pulls: 3, closes: 1 });
  });

  test('a take before it lets it finish, and a take after it closes the source', async () => {
    expect(await start(counter()).take(4).through(sum()).toArray()).toEqual([6]);
    const source = counter();
    const run = start(source).through(operator((n) => [n]));
    expect([await run.take(1).toArray(), source.closes]).toEqual([[0], 1]);
  });

  test('an operator that throws is a defect', async () => {
    const source = counter();
    const bug = new Error('bug');
    const run = start(source).through(
      operator((n) => (n ? raise(bug) : [n])),
      { name: 'mine' },
    );
    const error = await errorOf(() => run.partition());
    expect(error).toMatchObject({ reason: 'defect', cause: bug, values: [0] });
    expect([error.message.includes('in mine'), source.closes]).toEqual([true, 1]);
    expect((await errorOf(() => run.through(() => 5 as never).drain())).message).toContain('must be iterable');
  });

  test('an endless source of failures meets its budget, and the operator passes off no part as the whole', async () => {
    const run = start(counter())
      .map((n) => (n < 3 ? n : err('no')))
      .through(sum());
    const error = await errorOf(() => run.partition({ maxFailures: 5 }));
    expect([error.reason, error.errors.length, error.values]).toEqual(['budget', 6, []]);
  });

  test('the error of the source is reported even if a later take is satisfied', async () => {
    function* source() {
      yield 1;
      throw new Error('broken');
    }
    expect((await errorOf(() => start(source()).through(sum()).take(1).toArray())).reason).toBe('source');
  });

  test('values inside the operator count toward the failure rate', async () => {
    const run = start(range(100))
      .map((n) => (n % 10 === 9 ? err('no') : n))
      .through(operator((n) => [n].filter(() => n > 0)));
    expect((await run.drain({ maxFailureRate: 0.2, minItems: 5 })).summary.failed).toBe(10);
  });
});

describe('through, over time', () => {
  useFakeClock();

  test('an abort reaches an operator that waits for its input', async () => {
    const run = fromAsync(range(9))
      .tap((_, { signal }) => sleep(4, signal))
      .through(sum());
    const error = await errorOf(until(run.partition({ signal: abortAt(10) })));
    expect([error.values, error.suppressedErrors, Date.now()]).toEqual([[], [], 10]);
  });

  test('a sync operator is not run before its pipeline', () => {
    expect(() => from([1]).through(() => raise(new Error()))).not.toThrow();
  });
});
