import { err, getSuppressed, ok, rethrow, ThrownValueError } from '@keepgoing/core';
import { ValidationError } from '@keepgoing/streams';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { counter, counts, errorOf, forBoth } from './both.ts';
import { raise, range } from '../../../test/values.ts';

forBoth('map, filter and tap', (start) => {
  test('a callback returns a value, ok or err, or throws; a failed item skips the later stages', async () => {
    const boom = new Error('boom');
    const later = vi.fn((n: number) => n * 10);
    const { values, failures, summary } = await start([0, 1, 2, 3])
      .map((n) => [n, ok(n), err('two')][n] ?? raise(boom))
      .map(later)
      .partition();
    expect(values).toEqual([0, 10]);
    expect(failures).toStrictEqual([
      { error: 'two', input: 2, index: 2, stage: 'map#1', attempts: 1 },
      { error: boom, input: 3, index: 3, stage: 'map#1', attempts: 1 },
    ]);
    expect(failures[1]!.error).toBe(boom);
    expect(later).toHaveBeenCalledTimes(2);
    expect(summary).toMatchObject(counts(4, 2, 2));
  });

  test.each(['text', null, undefined, { status: 500 }])('a thrown %o is a failure like any other', async (thrown) => {
    const { failures } = await start([1])
      .map(() => raise(thrown))
      .partition();
    expect(failures[0]!.error).toBeInstanceOf(ThrownValueError);
    expect(failures[0]!.error.cause).toBe(thrown);
  });

  test('undefined, a lookalike of a Result and a nested Result are values; err(undefined) is a failure', async () => {
    const returns = [undefined, { ok: false, error: 1 }, ok(err('inner')), err(undefined)];
    const { values, failures } = await start(range(4))
      .map((n) => returns[n])
      .partition();
    expect(values).toEqual([undefined, { ok: false, error: 1 }, err('inner')]);
    expect(failures).toMatchObject([{ error: undefined, index: 3 }]);
  });

  test('a failure has the source item and index, and its stage by name or place', async () => {
    const { failures, summary } = await start(['a', 'b', 'c', 'd'])
      .filter((letter) => letter !== 'a')
      .map((letter, { index }) => `${letter}${index}`)
      .tap((text) => (text === 'b1' ? err('b') : 'ignored'), { name: 'audit' })
      .filter((text) => (text === 'c2' ? err('c') : ok(true)))
      .partition();
    expect(failures).toMatchObject([
      { input: 'b', index: 1, stage: 'audit' },
      { input: 'c', index: 2, stage: 'filter#4' },
    ]);
    expect(summary).toMatchObject(counts(4, 1, 2, 1));
  });

  test('a declared error is collected, and any other throw is a defect that stops the run', async () => {
    const bug = new TypeError('bug');
    const step = rethrow((n: number) => [ok(n), err('one')][n] ?? raise(n === 2 ? new RangeError() : bug), RangeError);
    const error = await errorOf(() => start(range(9)).map(step).partition());
    expect(error).toMatchObject({ reason: 'defect', values: [0], errors: ['one', new RangeError()], unfinished: [3] });
    expect(error.cause).toBe(bug);
    expect(error.message).toContain('in map#1, at index 3');
    expect(error.summary).toMatchObject(counts(4, 1, 2, 0, 1));
  });

  test('a pipeline is lazy and immutable', async () => {
    const double = vi.fn((n: number) => n * 2);
    const base = start([1, 2]).map(double);
    const more = base.map((n) => n + 1);
    expect(double).not.toHaveBeenCalled();
    expect([await base.toArray(), await more.toArray(), await base.toArray()]).toEqual([
      [2, 4],
      [3, 5],
      [2, 4],
    ]);
  });

  test('20,000 stages need no stack', async () => {
    const long = range(20_000).reduce(
      (pipeline) => pipeline.map((n) => n + 1),
      start([0]).map((n) => n),
    );
    expect(await long.toArray()).toEqual([20_000]);
  });
});

forBoth('flatMap', (start) => {
  test('children keep the input and index of their parent, and a throw midway keeps those so far', async () => {
    const { values, failures, summary } = await start(['ab', '', 'cXd'])
      .flatMap(function* (text) {
        for (const char of text) yield char === 'X' ? raise(new Error('X')) : char;
      })
      .map((char, { index }) => (char === 'b' ? err('b') : char + String(index)))
      .partition();
    expect(values).toEqual(['a0', 'c2']);
    expect(failures).toMatchObject([
      { input: 'ab', index: 0, stage: 'map#2' },
      { input: 'cXd', index: 2, stage: 'flatMap#1' },
    ]);
    expect(summary).toMatchObject(counts(3, 2, 2, 1));
  });

  test('children may be Results, and nest', async () => {
    const { values, failures } = await start([1, 2])
      .flatMap((n) => ok([ok(n), err('no')]))
      .flatMap((n) => new Set([n, -n]))
      .partition();
    expect(values).toEqual([1, -1, 2, -2]);
    expect(failures.map(({ input, stage }) => [input, stage])).toEqual([
      [1, 'flatMap#1'],
      [2, 'flatMap#1'],
    ]);
  });

  test('the failures of an inner pipeline keep their error and stage, under the parent', async () => {
    const inner = (text: string) => start(text).map((char) => (char === 'x' ? err('no x') : char), { name: 'inner' });
    const { failures } = await start(['a', 'bcx'])
      .flatMap((text) => inner(text).results())
      .partition();
    expect(failures).toEqual([{ error: 'no x', stage: 'inner', attempts: 1, input: 'bcx', index: 1 }]);
  });

  test('is lazy, and closes the children that a take cuts off', async () => {
    const children = counter();
    const { values, summary } = await start(['parent'])
      .flatMap(() => children)
      .take(2)
      .partition();
    expect(values).toEqual([0, 1]);
    expect(children).toMatchObject({ pulls: 2, closes: 1 });
    expect(summary.cancelled).toBe(1);
  });

  test('what is not iterable fails its item', async () => {
    const { failures } = await start([1])
      .flatMap(() => 5 as never)
      .partition();
    expect(failures[0]!.error.message).toBe('what flatMap#1 returns must be iterable; received 5');
  });
});

forBoth('validate', (start) => {
  const rows = [{ id: 1, tags: [] }, { id: 'x', tags: [1, 2, 3] }, null];

  test.each([
    ['zod', z.object({ id: z.number().transform(String), tags: z.array(z.string()) })],
    ['valibot', v.object({ id: v.pipe(v.number(), v.transform(String)), tags: v.array(v.string()) })],
  ])('gives the output of a %s schema, or every issue without a stack', async (_, schema) => {
    const { values, failures } = await start(rows).validate(schema).partition();
    expect(values).toEqual([{ id: '1', tags: [] }]);
    const { error } = failures[0]!;
    expect(error).toBeInstanceOf(ValidationError);
    expect(error.issues).toHaveLength(4);
    expect(error.message).toMatch(/^id: .*; tags\.0: .*; tags\.1: .*; and 1 more$/);
    expect(error.stack).toBeUndefined();
    expect(failures[1]!.error.message).toMatch(/^Invalid/);
  });

  test('a throw inside the schema is the cause of a ValidationError', async () => {
    const schema = v.pipe(
      v.string(),
      v.transform((text) => BigInt(text)),
    );
    const { failures } = await start(['x']).validate(schema).partition();
    expect(failures[0]!.error).toMatchObject({ name: 'ValidationError', cause: expect.any(SyntaxError) });
  });
});

forBoth('recover and mapError', (start) => {
  const failing = () => start([0, 1, 2]).map((n) => (n ? err(`e${n}`) : n), { name: 'first' });

  test('recover turns a failure into a value or another error', async () => {
    const { values, failures } = await failing()
      .recover((error, { input }) => (input === 1 ? error.toString() : err('other')))
      .map((value) => `${value}!`)
      .partition();
    expect(values).toEqual(['0!', 'e1!']);
    expect(failures).toMatchObject([{ error: 'other', stage: 'first', input: 2 }]);
  });

  test('mapError replaces the error and nothing else', async () => {
    const { failures } = await failing()
      .mapError((error, _, { index }) => ({ error, index }))
      .partition();
    expect(failures[0]).toEqual({ error: { error: 'e1', index: 1 }, stage: 'first', input: 1, index: 1, attempts: 1 });
  });

  test('a handler that throws keeps the first error as suppressed', async () => {
    const { failures } = await failing()
      .recover(() => raise(new Error('handler')))
      .partition();
    expect(failures[0]).toMatchObject({ stage: 'recover#2', error: { message: 'handler' } });
    expect(getSuppressed(failures[0]!.error)).toEqual(['e1']);
  });

  test('one error that a handler throws for every item does not grow with them, and none is lost', async () => {
    const shared = new Error('down');
    const { failures } = await start(range(50).map(err))
      .recover(() => raise(shared))
      .partition();
    expect(getSuppressed(shared)).toEqual(range(10));
    expect(failures.flatMap(({ earlierErrors = [] }) => earlierErrors)).toEqual(range(50).slice(10));
  });

  test('a handler that throws what it was given changes nothing', async () => {
    expect((await failing().recover(raise).partition()).failures).toEqual((await failing().partition()).failures);
  });
});

forBoth('take', (start) => {
  test('ends after n values, not counting failures, and closes the source once', async () => {
    const source = counter();
    const { values, summary } = await start(source)
      .map((n) => (n % 2 ? err('odd') : n))
      .take(2)
      .map((n) => n + 1)
      .partition();
    expect(values).toEqual([1, 3]);
    expect(summary).toMatchObject(counts(3, 2, 1));
    expect(source).toMatchObject({ pulls: 3, closes: 1 });
  });

  test('take(0) reads nothing', async () => {
    const source = counter();
    expect(await start(source).take(0).toArray()).toEqual([]);
    expect(source).toMatchObject({ pulls: 0, closes: 1 });
  });

  test('an error from closing the source is not lost', async () => {
    const closing = new Error('closing');
    const error = await errorOf(() =>
      start(counter(9, () => raise(closing)))
        .take(1)
        .toArray(),
    );
    expect(error).toMatchObject({ reason: 'cleanup', cause: closing, values: [0] });
  });

  test('an AbortError that a later stage did not declare is still a defect', async () => {
    const bug = new DOMException('unrelated', 'AbortError');
    const run = start([1])
      .take(1)
      .map(rethrow(() => raise(bug)));
    expect(await errorOf(() => run.partition())).toMatchObject({ reason: 'defect', cause: bug });
  });
});
