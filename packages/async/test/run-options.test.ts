import { err } from '@keepgoing/core';
import { expect, test, vi } from 'vitest';
import { counter, counts, errorOf, forBoth, gather } from './both.ts';
import { raise, range } from '../../../test/values.ts';

forBoth('budgets', (start) => {
  /** `x` fails, `.` succeeds and `-` is skipped. */
  const pattern = (text: string) =>
    start(text)
      .filter((char) => char !== '-')
      .map((char, { index }) => (char === 'x' ? err(`at ${index}`) : char));

  test('maxFailures tolerates that many, and stops at the next', async () => {
    expect((await pattern('x.x.').partition({ maxFailures: 2 })).summary).toMatchObject(counts(4, 2, 2));
    const error = await errorOf(() => pattern('x.x.x.').partition({ maxFailures: 2 }));
    expect(error).toMatchObject({ reason: 'budget', cause: 'at 4', values: ['.', '.'], summary: counts(5, 2, 3) });
    expect(error.message).toContain('maxFailures: 2');
  });

  test('on an endless source the cause is the error itself, and the source is closed once', async () => {
    const source = counter();
    const boom = new Error('boom');
    const run = start(source).map(() => raise(boom));
    expect((await errorOf(() => run.drain({ maxFailures: 0 }))).cause).toBe(boom);
    expect(source).toMatchObject({ pulls: 1, closes: 1 });
  });

  test('an error from closing the source is suppressed, and displaces nothing', async () => {
    const closing = new Error('closing');
    const run = start(counter(9, () => raise(closing))).map(() => err('first'));
    const error = await errorOf(() => run.drain({ maxFailures: 0 }));
    expect(error).toMatchObject({ reason: 'budget', cause: 'first', suppressedErrors: [closing] });
  });

  test('maxFailureRate waits for minItems, and leaves skipped items out', async () => {
    const options = { maxFailureRate: 0.5, minItems: 4 };
    expect((await pattern('xx--..x.').partition({ ...options, minItems: 6 })).failures).toHaveLength(3);
    expect((await errorOf(() => pattern('xxx--....').drain(options))).summary).toMatchObject(counts(6, 1, 3, 2));
  });

  test('maxFailureRate is judged after 100 items by default, and at the end whatever the count', async () => {
    expect((await errorOf(() => pattern('x'.repeat(500)).drain({ maxFailureRate: 0.9 }))).summary.read).toBe(100);
    expect(await errorOf(() => pattern('x..').drain({ maxFailureRate: 0.3 }))).toMatchObject({ cause: 'at 0' });
  });

  test('maxConsecutiveFailures counts failures with no success between them', async () => {
    const error = await errorOf(() => pattern('xx.xx.x-xx.').drain({ maxConsecutiveFailures: 2 }));
    expect(error).toMatchObject({ reason: 'budget', cause: 'at 9' });
  });

  test('a recovered failure does not count', async () => {
    const recovered = pattern('xx').recover(() => 'fine');
    expect(await recovered.toArray({ maxFailures: 0 })).toEqual(['fine', 'fine']);
  });

  test('every terminal throws for a stopped run', async () => {
    const run = pattern('.x.');
    const options = { maxFailures: 0 };
    for (const terminal of [
      () => run.partition(options),
      () => run.drain(options),
      () => run.toArray(options),
      () => run.forEach(String, options),
      () => run.reduce((total) => total, 0, options),
      () => run.groupBy(String, options),
      () => gather(run.results(options)),
      () => gather(run.values(options)),
    ]) {
      expect(await errorOf(terminal)).toMatchObject({ reason: 'budget', summary: counts(2, 1, 1) });
    }
  });
});

forBoth('hooks', (start) => {
  test('onFailure sees every failure once, also those that are not kept', async () => {
    const seen: number[] = [];
    const { failures } = await start(range(4))
      .map(() => err('no'))
      .drain({ keepFailures: 1, onFailure: ({ index }) => seen.push(index) });
    expect([seen, failures.length]).toEqual([[0, 1, 2, 3], 1]);
  });

  test.each(['onFailure', 'onProgress'])('a throw in %s is a defect, and the failure is kept', async (hook) => {
    const bug = new Error('bug');
    const error = await errorOf(() => start([err('no')]).partition({ [hook]: () => raise(bug) }));
    expect(error).toMatchObject({ reason: 'defect', cause: bug, errors: ['no'] });
    expect(error.message).toContain(`in ${hook}`);
  });

  test('onProgress is throttled, and called once at the end', async () => {
    const onProgress = vi.fn();
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
    await start(new Set(range(10)))
      .filter((n) => ((now += 30), n !== 3))
      .drain({ onProgress });
    clock.mockRestore();
    expect(onProgress.mock.calls.map(([{ read }]) => read)).toEqual([4, 8, 10]);
    expect(onProgress).toHaveBeenLastCalledWith({ ...counts(10, 9, 0, 1), total: 10 });
  });

  test('progress has no total where the source has no size', async () => {
    const onProgress = vi.fn();
    await start(counter(0)).drain({ onProgress });
    expect(onProgress.mock.calls).toStrictEqual([[counts(0, 0, 0)]]);
  });
});

forBoth('signal', (start) => {
  test('one that is already aborted runs no callback', async () => {
    const callback = vi.fn((value) => value);
    const source = counter();
    const signal = AbortSignal.abort('why');
    const error = await errorOf(() => start(source).map(callback).through(callback).partition({ signal }));
    expect(error).toMatchObject({ name: 'AbortError', reason: 'aborted', cause: 'why' });
    expect(callback).not.toHaveBeenCalled();
    expect(source).toMatchObject({ pulls: 0, closes: 1 });
  });

  test('an item with stages still ahead is cancelled, and is in unfinished', async () => {
    const controller = new AbortController();
    const run = start(range(5))
      .tap((n) => (n === 2 ? controller.abort() : undefined))
      .map((n) => n * 10);
    const error = await errorOf(() => run.partition({ signal: controller.signal }));
    expect(error).toMatchObject({ values: [0, 10], unfinished: [2], summary: counts(3, 2, 0, 0, 1) });
  });

  test('a throw of the reason is a cancellation, and any other throw a failure', async () => {
    const abortWith = (make: (reason: unknown) => unknown) => {
      const controller = new AbortController();
      const run = start([1]).map(() => (controller.abort(new Error('why')), raise(make(controller.signal.reason))));
      return errorOf(() => run.drain({ signal: controller.signal }));
    };
    expect((await abortWith((cause) => new Error('wrapped', { cause }))).summary).toMatchObject(counts(1, 0, 0, 0, 1));
    expect((await abortWith(() => new Error('own'))).summary).toMatchObject(counts(1, 0, 1));
  });

  test('a parent whose children are cut short is in unfinished once', async () => {
    const controller = new AbortController();
    const run = start(['abc', 'de'])
      .flatMap((text) => text)
      .tap((char) => (char === 'b' ? controller.abort() : undefined))
      .map(String);
    const error = await errorOf(() => run.partition({ signal: controller.signal }));
    expect(error).toMatchObject({ values: ['a'], unfinished: ['abc'] });
  });
});
