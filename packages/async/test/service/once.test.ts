import { describe, expect, test, vi } from 'vitest';
import { terminals } from '@keepgoing/streams/internal';
import { raise, range } from '../../../../test/values.ts';
import { planOf } from '../../src/from-async.ts';
import { defineService, fromAsync, mapConcurrent, TimeoutError, UnsureError } from '../../src/index.ts';
import { launch } from '../../src/launch.ts';
import type { Ledger } from '../../src/run/consumer.ts';
import { counts, errorOf } from '../both.ts';
import { abortAt, never, sleep, until, useFakeClock } from '../clock.ts';
import { httpError, refused, simulate } from './api.ts';

useFakeClock();

const once = (options = {}) => ({ name: 'mail', service: defineService(), once: String, ...options });

describe('once', () => {
  test('skips an item whose key is under way or done', async () => {
    const api = simulate();
    const { values, summary } = await until(mapConcurrent([1, 2, 1, 3, 2], api.call, once({ concurrency: 2 })));
    expect([values, api.log.calls.length]).toEqual([[1, 2, 3], 3]);
    expect(summary).toMatchObject(counts(5, 3, 0, 2));
  });

  test('sends again what was surely refused', async () => {
    const errors = [refused(), httpError(429), httpError(503)];
    const run = mapConcurrent([1], (n, { attempt }) => (attempt > 3 ? n : raise(errors[attempt - 1])), once());
    expect((await until(run)).values).toEqual([1]);
  });

  test('frees the key of an item that was answered with its own error', async () => {
    const send = (_: number, { index }: { index: number }) => index || raise(httpError(400));
    const run = fromAsync([7, 7])
      .tap(() => sleep(10))
      .map(send, once());
    expect(await until(run.partition())).toMatchObject({ values: [1], failures: [{ error: { status: 400 } }] });
  });

  test.each([
    ['a 500', () => raise(httpError(500)), { status: 500 }],
    ['a timeout', never, expect.any(TimeoutError)],
    ['a bug', () => raise(new TypeError()), expect.any(TypeError)],
  ])('never calls again after %s, whatever the retry', async (_, fail, cause) => {
    const send = vi.fn(fail);
    const run = fromAsync([7, 7])
      .tap(() => sleep(100))
      .tap(send, once({ timeout: 10, retry: 3 }));
    const { failures } = await until(run.drain());
    expect(failures.map(({ error }) => error instanceof UnsureError)).toEqual([true, true]);
    expect([failures[0]!.error, send.mock.calls.length]).toMatchObject([{ cause }, 1]);
  });

  test('a stop lets a call finish, which would else be unsure', async () => {
    const send = (n: number, { signal }: { signal: AbortSignal }) => sleep(50, signal).then(() => n);
    expect((await errorOf(until(mapConcurrent([1], send, once({ signal: abortAt(10) }))))).values).toEqual([1]);
  });

  test('an item without a key fails, and is not sent', async () => {
    const { values, failures } = await until(
      mapConcurrent(['', undefined, 'a'], String, once({ once: (key: never) => key })),
    );
    expect([values, failures.length]).toEqual([['a'], 2]);
    expect(failures[0]!.error.message).toContain('what once returns must be a non-empty string or a number');
  });

  test('needs a map or a tap, a name and a service', () => {
    const start = fromAsync([]);
    expect(() => start.filter(String, once())).toThrow('once works on map and tap, and not on filter');
    expect(() => start.map(String, once({ name: undefined }))).toThrow('needs a name');
    expect(() => start.map(String, once({ service: undefined }))).toThrow('once needs a service');
  });
});

describe("with a job's ledger", () => {
  function runWith(overrides: Partial<Ledger>, signal?: AbortSignal) {
    const log: string[] = [];
    const note = (what: string) => (_: unknown, key: string) => void log.push(`${what} ${key}`);
    const pipeline = fromAsync(range(1)).map((n) => (log.push('call'), n), once());
    const begin = (stage: unknown, key: string) => sleep(20).then(() => note('begin')(stage, key));
    const ledger: Ledger = { look: () => 'free', begin, done: note('done'), free: note('free'), ...overrides };
    const consumer = { wants: () => true, accept: () => undefined, ledger };
    const { run, done } = launch(planOf(pipeline)!, terminals.drain, { signal }, consumer);
    run.start();
    return until(
      done.then(
        () => 'ended',
        (error: unknown) => (error as { reason: string }).reason,
      ),
    ).then((end) => [...log, end].join(', '));
  }

  test('a call waits until its beginning is stored', async () => {
    expect(await runWith({})).toBe('begin 0, call, done 0, ended');
  });

  test('a stop meanwhile frees the key', async () => {
    expect(await runWith({}, abortAt(10))).toBe('begin 0, free 0, aborted');
  });

  test('a stored answer takes the place of the call', async () => {
    expect(await runWith({ look: () => ({ answer: 1 }) })).toBe('ended');
  });

  test.each([
    ['look', 'defect'],
    ['begin', 'defect'],
    ['done', 'begin 0, call, defect'],
  ])('a throw in %s stops the run', async (method, log) => {
    expect(await runWith({ [method]: () => raise(new Error('disk full')) })).toBe(log);
  });
});
