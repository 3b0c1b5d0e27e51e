import type { Job } from 'bullmq';
import type { Redis } from 'ioredis';
import type { RedisConnection } from './connection.ts';
import type { Notify } from '../batch/notice.ts';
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

/** Gives the function that closes the worker. */
export async function startWorker(settings: WorkerSettings): Promise<() => Promise<void>> {
  const { name, connection, concurrency, stallTimeout, notify } = settings;
  const { Worker } = await loadBullMQ();
  let closing = false;
  const redis = await connect(connection, () => !closing);
  const worker = new Worker<string>(name, (job) => answer(redis, job, settings), {
    connection: redis,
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
    redis.disconnect();
  };
}

async function answer(redis: Redis, job: Job<string>, { name, fn, stallTimeout }: WorkerSettings): Promise<void> {
  const key = replyKey(name, job.id ?? '');
  const isWanted = async (): Promise<boolean> => Number((await redis.pubsub('NUMSUB', key))[1]) > 0;
  if (!(await isWanted())) return;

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
  if (withdrawn) return;
  await redis.set(key, Buffer.from(reply), 'EX', replyLifetime);
  if ((await redis.publish(key, '')) === 0) await redis.del(key);
}
