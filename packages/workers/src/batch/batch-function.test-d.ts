import { fromAsync } from '@keepgoing/async';
import type { Result } from '@keepgoing/core';
import { expectTypeOf, test } from 'vitest';
import { type BatchFunction, onQueue, type QueueWorker, serveQueue } from '../queue.ts';
import { inThreads } from '../threads.ts';

declare const url: URL;
declare const connection: string;
declare class QuotaError extends Error {
  isFinal(): boolean;
}

test('the types follow from the item function', () => {
  expectTypeOf(inThreads<(n: number) => string>(url)).toEqualTypeOf<BatchFunction<number, string>>();
  expectTypeOf(onQueue<(n: number) => Promise<Result<string, 'odd'>>>('a', { connection })).toEqualTypeOf<
    BatchFunction<number, string, 'odd' | Error>
  >();
  expectTypeOf(inThreads(url)).toEqualTypeOf<BatchFunction<unknown, unknown>>();
});

test('an error loses its class on the way', () => {
  expectTypeOf(inThreads<(n: number) => Result<1, QuotaError>>(url)).toEqualTypeOf<BatchFunction<number, 1>>();
});

test('mapBatch takes it, and checks the items', async () => {
  const label = inThreads<(n: number) => Result<string, 'odd'>>(url);
  const { values, failures } = await fromAsync([1]).mapBatch(label, { size: 10 }).partition();
  expectTypeOf(values).toEqualTypeOf<string[]>();
  expectTypeOf(failures[0]!.error).toEqualTypeOf<'odd' | Error>();
  // @ts-expect-error The function takes numbers.
  fromAsync(['1']).mapBatch(label, { size: 10 });
});

test('both ends are disposable', () => {
  expectTypeOf<BatchFunction<1, 2>>().toExtend<AsyncDisposable>();
  expectTypeOf<QueueWorker>().toExtend<AsyncDisposable>();
});

test('a worker needs a connection, and a function of one argument', () => {
  expectTypeOf(serveQueue('a', (n: number) => n, { connection })).toEqualTypeOf<Promise<QueueWorker>>();
  // @ts-expect-error There is no default.
  void serveQueue('a', (n: number) => n, {});
  // @ts-expect-error It gets no context.
  void serveQueue('a', (n: number, context: object) => [n, context], { connection });
});
