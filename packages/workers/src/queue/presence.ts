// BullMQ finds a dead worker by its silence, which takes the whole stallTimeout. But when a process dies, its
// connections close at once. So a worker stays subscribed to a channel of its own, and names it for each batch it takes.
import type { Redis } from 'ioredis';

/** In seconds. A batch that takes longer is left to BullMQ. */
export const claimLifetime = 3600;
/** A worker whose connection has only dropped is back well within this many ms. */
const longestAbsence = 1500;

/** Names the key that says which worker has the batch. */
export const claimKey = (replyKey: string): string => `${replyKey}:worker`;

export async function hasListener(redis: Redis, channel: string): Promise<boolean> {
  return Number((await redis.pubsub('NUMSUB', channel))[1]) > 0;
}

/** Gives the function that looks whether the worker which has claimed the batch is gone. */
export function watchClaim(redis: Redis, replyKey: string): () => Promise<boolean> {
  let absentSince = Infinity;
  return async () => {
    const channel = await redis.get(claimKey(replyKey));
    const isAbsent = channel !== null && !(await hasListener(redis, channel));
    absentSince = isAbsent ? Math.min(absentSince, performance.now()) : Infinity;
    return performance.now() - absentSince > longestAbsence;
  };
}
