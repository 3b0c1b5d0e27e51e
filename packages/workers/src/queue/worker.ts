import { setTimeout as sleep } from 'node:timers/promises';
import type { Job } from 'bullmq';
import type { Redis } from 'ioredis';
import type { RedisConnection } from './connection.ts';
import type { Notify } from '../batch/notice.ts';
import { bePresent, claimKey, hasListener } from './presence.ts';
import { connect, loadBullMQ, prefix, redisError, replyKey } from './redis.ts';
import { type ItemFunction, runBatch } from '../batch/run-batch.ts';

interface WorkerSettings {
  name: string;
  fn: ItemFunction;
  connection: RedisConnection;
  concurrency: number;
  stallTimeout: number;
  notify: Notify;
}

/** In seconds. Only a coordinator that dies just as its reply comes leaves one behind. */
const replyLifetime = 60;

/** In ms, after Redis has refused to hand out a batch. */
const pauseAfterRefusal = 1000;

/** Gives the function that closes the worker. */
export async function startWorker(settings: WorkerSettings): Promise<() => Promise<void>> {
  const { name, connection, concurrency, stallTimeout, notify } = settings;
  const { Worker } = await loadBullMQ();
  let closing = false;
  const redis = await connect(connection, () => !closing);
  let subscriber: Redis | undefined;
  const disconnect = (): void => {
    redis.disconnect();
    subscriber?.disconnect();
  };
  const claim = await connect(connection, () => !closing)
    .then((client) =>
      bePresent((subscriber = client), redis, name).catch((error: unknown) => {
        throw redisError(redis, `a worker of queue ${name} cannot use`, error);
      }),
    )
    .catch((error: unknown) => {
      disconnect();
      throw error;
    });

  /** BullMQ asks again at once after an error that is not the connection's, such as a denied command or a full memory. */
  class PatientWorker extends Worker<string> {
    protected override moveToActive(...args: [token: string, name?: string]): Promise<Job<string>> {
      return super.moveToActive(...args).catch(async (error: unknown) => {
        if (!closing) await sleep(pauseAfterRefusal);
        throw error;
      });
    }
  }
  const worker = new PatientWorker(name, (job) => answer(redis, job, claim, settings), {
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
  return async () => {
    closing = true;
    await worker.close();
    disconnect();
  };
}

async function answer(
  redis: Redis,
  job: Job<string>,
  claim: (key: string) => Promise<unknown>,
  { name, fn, stallTimeout }: WorkerSettings,
): Promise<void> {
  const key = replyKey(name, job.id ?? '');
  const isWanted = (): Promise<boolean> => hasListener(redis, key);
  const drop = async (): Promise<void> => {
    await redis.del(key, claimKey(key));
  };
  if (!(await Promise.all([claim(key), isWanted()]))[1]) return drop();

  // The round trip also lets BullMQ renew its lock, which a long batch of sync calls would keep it from.
  const interval = Math.min(1000, stallTimeout / 8);
  let nextCheck = performance.now() + interval;
  let withdrawn = false as boolean;
  const check = async (): Promise<void> => {
    withdrawn = !(await isWanted().catch(() => true));
    if (withdrawn) throw new Error('withdrawn');
    nextCheck = performance.now() + interval;
  };

  // The last worker to have a stalled batch died of it, perhaps. An empty reply leaves the rest to the coordinator.
  const reply =
    job.stalledCounter > 0
      ? new Uint8Array()
      : await runBatch(fn, Buffer.from(job.data, 'base64'), () =>
          performance.now() > nextCheck ? check() : undefined,
        );
  if (withdrawn) return drop();
  await Promise.all([redis.set(key, Buffer.from(reply), 'EX', replyLifetime), redis.del(claimKey(key))]);
  if ((await redis.publish(key, '')) === 0) await drop();
}
