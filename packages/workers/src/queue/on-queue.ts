import { batchFunction, type BatchFunctionOf } from '../batch/batch-function.ts';
import { checkPositive, notifier } from '../batch/options.ts';
import type { ItemFunction } from '../batch/run-batch.ts';
import { checkQueueArguments, type RedisConnection } from './connection.ts';
import { openLink } from './queue-link.ts';

/**
 * The options of `onQueue`.
 * @example
 * const options: QueueOptions = { connection: 'redis://redis.internal:6379', outageTimeout: 120_000 };
 */
export interface QueueOptions {
  connection: RedisConnection;
  /** How many ms Redis may stay silent, once connected, before the run stops. Default: 30,000. */
  outageTimeout?: number | undefined;
  /** Hears of a queue without workers, and of workers that died. Default: `process.emitWarning`. */
  onNotice?: ((message: string) => void) | undefined;
}

/**
 * Makes a function for `mapBatch` that sends each batch to the workers that serve the queue `name`.
 * `F` is the type of the function that they gave to `serveQueue`. Needs the packages `bullmq` and `ioredis`.
 * @example
 * const score = onQueue<(text: string) => number>('score', { connection: 'redis://redis.internal:6379' });
 * await fromAsync(texts).mapBatch(score, { size: 200, concurrency: 8 }).partition();
 * await score.close();
 */
export function onQueue<F extends ItemFunction = (value: unknown) => unknown>(
  name: string,
  options: QueueOptions,
): BatchFunctionOf<F> {
  checkQueueArguments(name, options, { outageTimeout: checkPositive });
  const { connection, outageTimeout = 30_000, onNotice } = options;
  const notify = notifier(onNotice);
  return batchFunction<F>(() => openLink(name, connection, outageTimeout, notify), notify);
}
