import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { addSuppressed, aggregate, getSuppressed, splitErrors } from '../index.ts';
import { A, B } from '../../test/fixtures.ts';

const [a1, a2, b1] = [new A('a1'), new A('a2'), new B('b1')];
const shape = (error: unknown): unknown => (error instanceof AggregateError ? error.errors.map(shape) : error);

test('the message of an aggregate says how many and which', () => {
  expect(aggregate([]).message).toBe('0 errors');
  expect(aggregate(new Set(['empty'])).message).toBe('1 error: "empty"');
  expect(aggregate([new RangeError('big'), { code: 1 }, null, 4, 5], 'Bad order').message).toBe(
    'Bad order: 5 errors: RangeError: big; {"code":1}; null; … 2 more',
  );
  expect(() => aggregate('oops')).toThrow('errors must be a list; received "oops"');
  expect(() => aggregate(a1 as never)).toThrow('errors must be a list');
});

test('splits by class and keeps the nesting, with true counts in the messages', () => {
  const whole = aggregate([a1, aggregate([b1, a2], 'Row 2'), aggregate([b1])], 'Import');
  const { matched, rest } = splitErrors(whole, A);
  expect([shape(matched), shape(rest)]).toEqual([
    [a1, [a2]],
    [[b1], [b1]],
  ]);
  expect(matched!.message).toBe('Import: 2 errors: Error: a1; AggregateError: Row 2: 1 error: Error: a2');
  expect(rest!.errors[1].message).toBe('1 error: Error: b1');
  expect(whole.errors).toHaveLength(3);
});

test('splits by a test, and an empty side is undefined', () => {
  const whole = aggregate(['a', undefined]);
  expect(shape(splitErrors(whole, (error) => error === 'a').rest)).toEqual([undefined]);
  expect(splitErrors(whole, () => true).rest).toBeUndefined();
  expect(splitErrors(whole, A).matched).toBeUndefined();
  expect(splitErrors(aggregate([]), A)).toEqual({ matched: undefined, rest: undefined });
  expect(() => splitErrors(whole, 'A' as never)).toThrow('classOrTest must be a function; received "A"');
});

test('an error that is no aggregate goes to its side as it is', () => {
  const invalid = Object.assign(new A(), { errors: [b1] });
  expect(splitErrors(invalid, A)).toEqual({ matched: invalid, rest: undefined });
  expect(splitErrors('text', A)).toEqual({ matched: undefined, rest: 'text' });
});

test('the cause and the suppressed errors are not lost', () => {
  const { rest } = splitErrors(addSuppressed(new AggregateError([a1, b1], '', { cause: 'why' }), 'also'), A);
  expect([rest!.cause, getSuppressed(rest)]).toEqual(['why', ['also']]);
  const onlyCause = new AggregateError([], '', { cause: 'why' });
  expect(splitErrors(onlyCause, A).rest).toBe(onlyCause);
});

test('splits an aggregate of another realm', () => {
  expect(shape(splitErrors(runInNewContext('new AggregateError([1, 2])'), (n) => n === 1).rest)).toEqual([2]);
});

test('ends on a cycle and on very deep nesting', () => {
  const loop = aggregate([a1]);
  loop.errors.push(loop);
  expect(splitErrors(loop, A).rest!.errors[0]).toBe(loop);
  let deep = aggregate([b1]);
  for (let i = 0; i < 20_000; i++) deep = new AggregateError([deep]);
  expect(splitErrors(deep, A)).toMatchObject({ matched: undefined, rest: { name: 'AggregateError' } });
});
