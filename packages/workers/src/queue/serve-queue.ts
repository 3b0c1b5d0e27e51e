import { checkFunction } from '@keepgoing/core/internal';
import { checkPositive } from '../batch/check-positive.ts';
import { type Closable, closable } from '../batch/closable.ts';
import { checkQueueArguments, type RedisConnection } from './connection.ts';
import { notifier } from '../batch/notice.ts';
import type { ItemFunction } from '../batch/run-batch.ts';
import { startWorker } from './worker.ts';

/**
 * The options of `serveQueue`.
 * @example
 * const options: ServeOptions = { connection: 'redis://redis.internal:6379', concurrency: 4 };
 */
export interface ServeOptions {
  connection: RedisConnection;
  /** The most batches at once. The items of one batch run one after another. Default: 1. */
  concurrency?: number | undefined;
  /** After how many ms of silence this worker counts as dead, and its batches run again. Default: 30,000. */
  stallTimeout?: number | undefined;
  /** Hears of trouble with Redis. Default: `process.emitWarning`. */
  onNotice?: ((message: string) => void) | undefined;
}

/**
 * A running worker. `close()` takes no new batch, finishes those it has, and disconnects.
 * @example
 * const worker: QueueWorker = await serveQueue('score', score, { connection });
 * await worker.close();
 */
export type QueueWorker = Closable;

/**
 * Runs `fn` on each item that `onQueue` sends to the queue `name`. Resolves once connected, and rejects if Redis is
 * out of reach. Needs the packages `bullmq` and `ioredis`.
 * @example
 * const worker = await serveQueue('score', (text: string) => text.length, { connection });
 * process.once('SIGTERM', () => void worker.close());
 */
export function serveQueue(name: string, fn: ItemFunction, options: ServeOptions): Promise<QueueWorker> {
  checkFunction('fn', fn);
  checkQueueArguments(name, options, { concurrency: checkPositive, stallTimeout: checkPositive });
  const { connection, concurrency = 1, stallTimeout = 30_000, onNotice } = options;
  return startWorker({ name, fn, connection, concurrency, stallTimeout, notify: notifier(onNotice) }).then(closable);
}
