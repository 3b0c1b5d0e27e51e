import { once } from 'node:events';
import { createServer, type IncomingMessage, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';
import { err, ok } from '@keepgoing/core';
import { describe, expect, test, vi } from 'vitest';
import { fromAsync, fromBatches } from '../src/index.ts';
import { counter, counts, errorOf } from './both.ts';
import { abortAt, never, sleep, tick, until, useFakeClock } from './clock.ts';
import { raise, range } from '../../../test/values.ts';

const [A, B] = [new Error('A'), new Error('B')];

/** An async iterable made of the given methods. */
const iterableOf = (iterator: object) => ({ [Symbol.asyncIterator]: () => iterator as AsyncIterator<number> });

describe('an async iterable', () => {
  useFakeClock();

  test('is never asked for two steps at once, and is not closed once it has ended', async () => {
    let [asked, answered] = [0, 0];
    const close = vi.fn();
    const next = async () => {
      expect(asked++).toBe(answered);
      await sleep(1);
      return { done: ++answered > 20, value: answered };
    };
    const run = fromAsync(iterableOf({ next, return: close })).map((n) => sleep(n % 3), { concurrency: 8 });
    expect(await until(run.toArray())).toHaveLength(20);
    expect(close).not.toHaveBeenCalled();
  });

  test('that throws while a started task later rejects leaves both errors reachable', async () => {
    async function* source() {
      yield* [1, 2];
      throw A;
    }
    const run = fromAsync(source())
      .map((n, { signal }) => sleep(10, signal).then(() => (n === 1 ? raise(B) : n)), { concurrency: 4 })
      .map((n) => n * 2);
    expect(await errorOf(until(run.partition()))).toMatchObject({
      reason: 'source',
      cause: A,
      errors: [B],
      values: [4],
    });
  });

  test.each([1, 4])('whose finally throws after a failure is suppressed, at concurrency %i', async (concurrency) => {
    async function* source() {
      try {
        for (;;) yield 1;
      } finally {
        await sleep(10);
        raise(B);
      }
    }
    const run = fromAsync(source()).map(async () => raise(A), { concurrency });
    expect(await errorOf(until(run.drain({ maxFailures: 0 })))).toMatchObject({ cause: A, suppressedErrors: [B] });
  });

  test('that is stuck does not delay an abort; return() is called once, and not awaited', async () => {
    const close = vi.fn(() => sleep(50).then(() => raise(A)));
    const error = await errorOf(
      until(fromAsync(iterableOf({ next: never, return: close })).drain({ signal: abortAt(5) })),
    );
    expect([error.name, Date.now(), close.mock.calls.length]).toEqual(['AbortError', 5, 1]);
    await tick(50);
  });

  test.each([
    ['throws', () => raise(A)],
    ['gives no step', async () => undefined],
  ])('whose next() %s stops the run', async (_, next) => {
    expect((await errorOf(fromAsync(iterableOf({ next })).drain())).reason).toBe('source');
  });

  test('of another pipeline is waited for at a stop, and the failures it had passed are kept', async () => {
    const inner = fromAsync([err('inner'), 1, 2]).map((n) => sleep(n * 10).then(() => n), { concurrency: 3 });
    const run = fromAsync(inner.values()).map(() => raise(A), { concurrency: 2 });
    const error = await errorOf(until(run.drain({ maxFailures: 0 })));
    expect([Date.now(), error.suppressedErrors]).toMatchObject([20, [{ errors: ['inner'] }]]);
  });

  test('from flatMap is aborted through its signal, and waited for', async () => {
    const run = fromAsync([1]).flatMap(async function* (n, { signal }) {
      yield n;
      await sleep(999, signal).finally(() => sleep(7));
    });
    const error = await errorOf(until(run.partition({ signal: abortAt(5) })));
    expect(error).toMatchObject({ values: [1], errors: [], unfinished: [1], suppressedErrors: [] });
    expect(Date.now()).toBe(12);
  });
});

describe('promises in a source', () => {
  useFakeClock();
  const promises = () => [sleep(30).then(() => 1), sleep(10).then(() => raise('no')), sleep(20).then(() => ok(3))];

  test('are awaited, and one that rejects before its turn is handled', async () => {
    const pipeline = fromAsync(promises());
    await tick(15);
    expect(await until(pipeline.partition())).toMatchObject({
      values: [1, 3],
      failures: [{ stage: 'source', index: 1, error: { cause: 'no' } }],
    });
  });

  test('are awaited together by a concurrent stage', async () => {
    const run = fromAsync(promises()).map((n) => n * 2, { concurrency: 3, ordered: false });
    expect((await until(run.partition())).values).toEqual([6, 2]);
  });

  test('do not delay a stop', async () => {
    const stuck = never();
    const error = await errorOf(until(fromAsync([stuck]).drain({ signal: abortAt(5) })));
    expect([error.unfinished, Date.now()]).toEqual([[stuck], 5]);
  });

  test('from flatMap fail at that stage, and are handled even when they are never reached', async () => {
    expect((await until(fromAsync([1]).flatMap(promises).drain())).failures).toMatchObject([{ stage: 'flatMap#1' }]);
    const run = fromAsync([1, 2]).flatMap(async () => ok(promises()), { concurrency: 2 });
    expect(await until(run.take(1).toArray())).toEqual([1]);
  });
});

describe('streams', () => {
  const abortSoon = () => AbortSignal.timeout(1);

  test('a Node stream is read once', async () => {
    const pipeline = fromAsync(Readable.from([1, 2]));
    expect(await pipeline.toArray()).toEqual([1, 2]);
    expect((await errorOf(pipeline.toArray())).message).toContain('spent');
  });

  test.each([true, false])('a stuck Node stream is destroyed; emitClose: %s', async (emitClose) => {
    const stream = new Readable({ emitClose, read: () => undefined });
    const error = await errorOf(fromAsync(stream).drain({ signal: abortSoon(), gracePeriod: Infinity }));
    expect([error.reason, error.suppressedErrors, stream.closed]).toEqual(['aborted', [], true]);
  });

  test('an error from destroying a Node stream is reported', async () => {
    const stream = new Readable({ read: () => stream.push('x'), destroy: (_, done) => done(A) });
    expect(await errorOf(fromAsync(stream).take(1).drain())).toMatchObject({ reason: 'cleanup', cause: A });
  });

  test('a Node stream that fails before the terminal is called does not crash', async () => {
    const stream = new Readable();
    const pipeline = fromAsync(stream);
    await new Promise((closed) => stream.destroy(A).on('close', closed));
    expect(await errorOf(pipeline.drain())).toMatchObject({ reason: 'source', cause: A });
  });

  test('a Node stream that was read elsewhere is spent', async () => {
    const stream = Readable.from([1]);
    await stream.toArray();
    expect((await errorOf(fromAsync(stream).drain())).message).toContain('spent');
  });

  test('Node streams from flatMap may fail, or be cut off, before their turn', async () => {
    const streams = [Readable.from([1, 2]), new Readable(), new Readable(), new Readable()];
    const open = (stream: Readable, { index }: { index: number }) => (index === 1 ? stream.destroy(A) : stream);
    streams[2]!.push('x');
    const outcome = await fromAsync(streams).flatMap(open, { concurrency: 4 }).take(3).partition();
    expect([outcome.failures[0]!.error, streams.map(({ closed }) => closed)]).toEqual([A, [true, true, true, true]]);
  });

  test('a server can still answer a request whose body stopped the run', async () => {
    const server = createServer((body, response) => {
      const run = fromAsync(body).map(() => err('bad'), { concurrency: 2 });
      void errorOf(run.drain({ maxFailures: 0 })).then(() => response.writeHead(400).end());
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const client = request({ host: '127.0.0.1', port: (server.address() as AddressInfo).port, method: 'POST' });
    client.write('never ends');
    const [response] = (await once(client, 'response')) as [IncomingMessage];
    client.destroy();
    server.close();
    expect(response.statusCode).toBe(400);
  });

  test('a web stream is unlocked when it ends or is left', async () => {
    for (const count of [1, 9]) {
      const stream = Readable.toWeb(Readable.from([1, 2]));
      await fromAsync(stream).take(count).drain();
      expect(stream.locked).toBe(false);
    }
  });

  test('a stuck web stream is cancelled', async () => {
    const cancel = vi.fn();
    const stream = new ReadableStream<number>({ start: (controller) => controller.enqueue(1), cancel });
    const error = await errorOf(fromAsync(stream).partition({ signal: abortSoon() }));
    expect([error.values, cancel.mock.calls]).toEqual([[1], [[error.cause]]]);
  });
});

describe('fromBatches', () => {
  async function* pages(closed = vi.fn()) {
    try {
      yield* [[0, 1], [], [err(2), Promise.resolve(3)]];
    } finally {
      closed();
    }
  }

  test('numbers the items across the arrays', async () => {
    const { values, failures } = await fromBatches<unknown>(pages()).partition();
    expect([values, failures[0]!.index]).toEqual([[0, 1, 3], 2]);
    expect(await fromBatches([range(2), Promise.resolve([2])]).toArray()).toEqual(range(3));
  });

  test('reads no further in an array after a take, and closes the source', async () => {
    const closed = vi.fn();
    expect((await fromBatches<unknown>(pages(closed)).take(1).drain()).summary).toMatchObject(counts(1, 1, 0));
    expect(closed).toHaveBeenCalledOnce();
  });

  test('a stop accounts for the rest of the array in hand', async () => {
    const run = fromBatches([range(4), [4]]).map((n) => (n === 1 ? err('no') : n));
    expect(await errorOf(run.drain({ maxFailures: 0 }))).toMatchObject({ unfinished: [2, 3], summary: { read: 4 } });
  });

  test('a sync source is closed before its first step, and after a batch rejects', async () => {
    const source = counter();
    await fromBatches(source as never)
      .take(0)
      .drain();
    expect(source.closes).toBe(1);
    const iterator = { next: () => ({ value: Promise.reject(A) }), return: () => raise(B) };
    const { cause } = await errorOf(fromBatches({ [Symbol.iterator]: () => iterator }).drain());
    expect(cause).toMatchObject({ message: 'A', suppressedErrors: [B] });
  });

  test('a batch that rejects, or is no array, stops the run', async () => {
    expect(await errorOf(fromBatches([[1], Promise.reject(A)]).partition())).toMatchObject({ cause: A, values: [1] });
    const error = await errorOf(fromBatches(['text' as never]).drain());
    expect(error.message).toContain('each batch must be an array; received "text"');
  });
});
