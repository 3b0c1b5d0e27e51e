// Replies do not travel as BullMQ's return values: it copies those into an event stream that keeps thousands of
// them, and a job kept for its return value would outlive a coordinator that is killed.
import { randomUUID } from 'node:crypto';
import { ignore, messageOf } from '@keepgoing/core/internal';
import { crash, type Transport } from '../batch/dispatcher.ts';
import type { Notify } from '../batch/options.ts';
import { loadPeer } from '../batch/peer.ts';
import type { RedisConnection } from './connection.ts';
import { claimKey, watchClaim } from './presence.ts';
import { connect, prefix, redisError, replyKey, within } from './redis.ts';

const pollInterval = 1000;
const maxSends = 5;

/** The coordinator's end of a queue. While no batch is out, it does not keep the process alive. */
export async function openLink(
  name: string,
  connection: RedisConnection,
  outageTimeout: number,
  notify: Notify,
): Promise<Transport> {
  const { Queue } = await loadPeer(import('bullmq'), 'bullmq');
  /** What wakes each batch that is out, by its reply key. */
  const alarms = new Map<string, (rung: true) => void>();
  const ring = (key: string): void => alarms.get(key)?.(true);
  const isNeeded = (): boolean => alarms.size > 0;
  const { redis, subscriber, disconnect } = await connect(connection, isNeeded, { commandTimeout: outageTimeout });
  // A batch that is out always has a timer running, which holds the process.
  for (const client of [redis, subscriber]) client.on('connect', () => client.stream.unref()).stream.unref();
  subscriber.on('message', ring);
  const queue = new Queue<string>(name, {
    connection: redis,
    prefix,
    defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
    streams: { events: { maxLen: 100 } },
    // The check is a command whose failure BullMQ would remember for good.
    skipVersionCheck: true,
  });
  // An error that matters also rejects a command.
  queue.on('error', ignore);
  let nextRollCall = 0;

  /** Gives a notice if the queue has no worker, and again each minute. */
  async function callRoll(): Promise<void> {
    if (performance.now() < nextRollCall) return;
    nextRollCall = performance.now() + pollInterval;
    // Some hosts forbid the listing of clients, which is no reason to stop.
    const workers = await queue.getWorkers().catch(() => undefined);
    const db = String(redis.options.db ?? 0);
    if (!workers || workers.some((worker) => (worker.db ?? db) === db)) return;
    nextRollCall = performance.now() + 60_000;
    notify(`queue ${name} has no worker; its batches wait until one starts`);
  }

  /** Gives the reply, which is empty if the worker died. */
  async function exchange(id: string, data: string, signal: AbortSignal): Promise<Buffer> {
    const key = replyKey(name, id);
    // It is set ahead of each wait, so that a ring in between is not missed.
    const setAlarm = (): Promise<true> => new Promise((resolve) => alarms.set(key, resolve));
    let alarm = setAlarm();
    // A batch vanishes when Redis restarts empty, or when a worker drops it while our connection is down.
    for (let sends = 0; sends < maxSends; sends++) {
      await subscriber.subscribe(key);
      // With an id of ours, a command that is sent again after a reconnection adds no second job.
      await queue.add('batch', data, { jobId: id });
      const isOrphaned = watchClaim(redis, key);
      for (let gone = false; !gone;) {
        const rung = await within(pollInterval, alarm);
        signal.throwIfAborted();
        alarm = setAlarm();
        // The state is read first, because a worker stores the reply before it ends the job.
        gone = !rung && (await queue.getJobState(id)) === 'unknown';
        const reply = await redis.getBuffer(key);
        if (reply) return reply;
        if (!rung && !gone && (await isOrphaned())) return Buffer.alloc(0);
        await callRoll();
      }
    }
    throw new Error(`a batch vanished ${maxSends} times without a reply; see the notices of the workers`);
  }

  return {
    async send(request, signal) {
      signal.throwIfAborted();
      const id = randomUUID();
      const key = replyKey(name, id);
      const forget = async ({ withdraw }: { withdraw: boolean }): Promise<void> => {
        // In this order: from the first step on, a worker deletes a late reply itself.
        await subscriber.unsubscribe(key).catch(ignore);
        await Promise.allSettled([redis.del(key, claimKey(key)), withdraw && queue.remove(id)]);
      };
      const wake = (): void => ring(key);
      signal.addEventListener('abort', wake);
      for (const client of [redis, subscriber]) if (client.status === 'end') client.connect().catch(ignore);
      try {
        const reply = await exchange(id, Buffer.from(request).toString('base64'), signal);
        await forget({ withdraw: false });
        return reply.length > 0 ? reply : crash('the worker died, or was silent for longer than its stallTimeout');
      } catch (error) {
        const withdrawing = forget({ withdraw: true });
        // Only an abort waits for that, since after an error Redis may be gone.
        if (signal.aborted) await withdrawing;
        signal.throwIfAborted();
        const cause = messageOf(error) === 'Command timed out' ? `no answer in ${outageTimeout} ms` : error;
        throw redisError(redis, `queue ${name} cannot use`, cause);
      } finally {
        alarms.delete(key);
        signal.removeEventListener('abort', wake);
      }
    },
    close() {
      alarms.clear();
      disconnect();
      return queue.close();
    },
  };
}
