import { describe, expect, test } from 'vitest';
import { err, getSuppressed, ok, type Result, steps } from '../index.ts';

type Body = (take: (result: Result<unknown, unknown>) => Generator<never>) => Generator;

const runners = {
  sync: async (body: Body) => steps(body as () => Generator<never>),
  async: (body: Body) =>
    steps(async function* (take) {
      return yield* body(take as never) as Generator<never>;
    }),
};

describe.each(Object.entries(runners))('%s', (_, run) => {
  test('gives the values, and what is returned as a Result', async () => {
    const returning = (value: unknown) =>
      run(function* (take) {
        return yield* take(ok(value));
      });
    expect(await Promise.all([1, ok(1), err('no')].map(returning))).toEqual([ok(1), ok(1), err('no')]);
  });

  test('an error ends the body, past its catch and through its finally, which may take steps', async () => {
    const seen: unknown[] = [];
    const result = await run(function* (take) {
      try {
        yield* take(err('first'));
        seen.push('after');
      } catch {
        seen.push('caught');
      } finally {
        seen.push(yield* take(ok('finally')));
      }
    });
    expect([result, seen]).toEqual([err('first'), ['finally']]);
  });

  const failingTwice = (first: unknown, cleanup: () => Result<unknown, unknown>) =>
    run(function* (take) {
      try {
        yield* take(err(first));
      } finally {
        yield* take(cleanup());
      }
    });

  test('a second error, in a finally block, is not lost', async () => {
    const first = new Error('first');
    expect(await failingTwice(first, () => err('second'))).toEqual(err(first));
    expect(getSuppressed(first)).toEqual(['second']);
    await expect(failingTwice('first', () => err('second'))).rejects.toMatchObject({ errors: ['first', 'second'] });
    await expect(failingTwice('first', () => JSON.parse('{'))).rejects.toMatchObject({
      name: 'SyntaxError',
      suppressedErrors: ['first'],
    });
  });

  test('a wrong step says what to write', async () => {
    const starless = run(function* (take) {
      yield take(ok(1));
    });
    await expect(starless).rejects.toThrow('yield* take(result)');
    await expect(failingTwice('first', () => ({ ok: true }) as never)).rejects.toThrow('toResult');
  });
});

test('an async body takes promises, and a rejection is a throw at that step', async () => {
  const result = steps(async function* (take) {
    const n = yield* take(Promise.resolve(ok(1)));
    try {
      yield* take(Promise.reject<Result<number>>(new Error('down')));
    } catch (error) {
      yield* take(Promise.resolve(err(`${n} ${error}`)));
    }
  });
  expect(await result).toEqual(err('1 Error: down'));
});

test('a sync body gives no promise, and takes none', () => {
  const taking = (result: unknown) =>
    steps(function* (take) {
      return yield* take(result as Result<number>);
    });
  expect(taking(ok(1))).toEqual(ok(1));
  expect(() => taking(Promise.reject(new Error('unseen')))).toThrow('async function*');
  expect(() => steps((() => 1) as never)).toThrow('body must be a generator function');
  expect(Symbol.iterator in ok(1)).toBe(false);
});
