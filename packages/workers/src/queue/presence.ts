// BullMQ finds a dead worker by its silence, which takes the whole stallTimeout. But when a process dies, its
// connections close at once. So a worker stays subscribed to a channel of its own, and names it for each batch it takes.
import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';
import { prefix } from './redis.ts';

/** In seconds. A batch that takes longer is left to BullMQ. */
const claimLifetime = 3600;
/** A worker whose connection has only dropped is back well within this many ms. */
const longestAbsence = 1500;

/** Names the key that says which worker has the batch. */
export const claimKey = (replyKey: string): string => `${replyKey}:worker`;

export async function hasListener(redis: Redis, channel: string): Promise<boolean> {
  return Number((await redis.pubsub('NUMSUB', channel))[1]) > 0;
}

/** The worker's side. Gives the function that claims a batch. */
export async function bePresent(
  subscriber: Redis,
  redis: Redis,
  queue: string,
): Promise<(replyKey: string) => Promise<unknown>> {
  const channel = `${prefix}:${queue}:worker:${randomUUID()}`;
  await subscriber.subscribe(channel);
  return (replyKey) => redis.set(claimKey(replyKey), channel, 'EX', claimLifetime);
}

/** The coordinator's side. Gives the function that looks whether the worker which has claimed the batch is gone. */
export function watchClaim(redis: Redis, replyKey: string): () => Promise<boolean> {
  let absentSince = Infinity;
  return async () => {
    const channel = await redis.get(claimKey(replyKey));
    const isAbsent = channel !== null && !(await hasListener(redis, channel));
    absentSince = isAbsent ? Math.min(absentSince, performance.now()) : Infinity;
    return performance.now() - absentSince > longestAbsence;
  };
}
