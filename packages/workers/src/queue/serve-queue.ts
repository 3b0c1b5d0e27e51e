import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from 'bullmq';
import { checkFunction } from '@keepgoing/core/internal';
import { type Closable, closable } from '../batch/batch-function.ts';
import { checkPositive, notifier } from '../batch/options.ts';
import { loadPeer } from '../batch/peer.ts';
import { type ItemFunction, runBatch } from '../batch/run-batch.ts';
import { checkQueueArguments, type RedisConnection } from './connection.ts';
import { claimKey, claimLifetime, hasListener } from './presence.ts';
import { connect, prefix, redisError, replyKey } from './redis.ts';

/** In seconds. Only a coordinator that dies just as its reply comes leaves one behind. */
const replyLifetime = 60;
/** In ms, after Redis has refused to hand out a batch. */
const pauseAfterRefusal = 1000;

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
  return startWorker(name, fn, options);
}

async function startWorker(name: string, fn: ItemFunction, options: ServeOptions): Promise<QueueWorker> {
  const { connection, concurrency = 1, stallTimeout = 30_000, onNotice } = options;
  const notify = notifier(onNotice);
  const { Worker } = await loadPeer(import('bullmq'), 'bullmq');
  let closing = false;
  const { redis, subscriber, disconnect } = await connect(connection, () => !closing);
  const presence = `${prefix}:${name}:worker:${randomUUID()}`;
  await subscriber.subscribe(presence).catch((error: unknown) => {
    disconnect();
    throw redisError(redis, `a worker of queue ${name} cannot use`, error);
  });

  /** Gives the reply, unless the batch was withdrawn on the way. */
  async function runJob(job: Job<string>, key: string): Promise<Uint8Array | undefined> {
    const claiming = redis.set(claimKey(key), presence, 'EX', claimLifetime);
    let [isWanted] = await Promise.all([hasListener(redis, key), claiming]);
    if (!isWanted) return undefined;
    // The last worker to have a stalled batch died of it, perhaps. An empty reply leaves the rest to the coordinator.
    if (job.stalledCounter > 0) return new Uint8Array();

    // The round trip also lets BullMQ renew its lock, which a long batch of sync calls would keep it from.
    const interval = Math.min(1000, stallTimeout / 8);
    let nextCheck = performance.now() + interval;
    const check = async (): Promise<void> => {
      isWanted = await hasListener(redis, key).catch(() => true);
      if (!isWanted) throw new Error('withdrawn');
      nextCheck = performance.now() + interval;
    };
    const between = (): Promise<void> | undefined => (performance.now() > nextCheck ? check() : undefined);
    return runBatch(fn, Buffer.from(job.data, 'base64'), between).then((reply) => (isWanted ? reply : undefined));
  }

  async function answer(job: Job<string>): Promise<void> {
    const key = replyKey(name, job.id ?? '');
    const reply = await runJob(job, key);
    if (reply) await Promise.all([redis.set(key, Buffer.from(reply), 'EX', replyLifetime), redis.del(claimKey(key))]);
    if (!reply || (await redis.publish(key, '')) === 0) await redis.del(key, claimKey(key));
  }

  /** BullMQ asks again at once after an error that is not the connection's, such as a denied command or a full memory. */
  class PatientWorker extends Worker<string> {
    protected override moveToActive(...args: [token: string, name?: string]): Promise<Job<string>> {
      return super.moveToActive(...args).catch(async (error: unknown) => {
        if (!closing) await sleep(pauseAfterRefusal);
        throw error;
      });
    }
  }
  const worker = new PatientWorker(name, answer, {
    connection: redis,
    // The check takes INFO, and BullMQ would remember its failure for good.
    skipVersionCheck: !redis.options.enableReadyCheck,
    prefix,
    concurrency,
    lockDuration: stallTimeout,
    stalledInterval: Math.ceil(stallTimeout / 4),
    // `answer` reports the first stall, and so ends the job.
    maxStalledCount: Number.MAX_SAFE_INTEGER,
  });

  // An outage gives the same error for each try to reconnect.
  const told = new Set<string>();
  const tell = (error: unknown): void => {
    const { message } = redisError(redis, `a worker of queue ${name} has trouble with`, error);
    if (!told.has(message)) notify(message);
    told.add(message);
  };
  redis.on('ready', () => told.clear());
  worker.on('completed', () => told.clear());
  worker.on('error', tell).on('failed', (_, error) => tell(error));

  await worker.waitUntilReady();
  return closable(async () => {
    closing = true;
    await worker.close();
    disconnect();
  });
}
