// Replies do not travel as BullMQ's return values: it copies those into an event stream that keeps thousands of
// them, and a job kept for its return value would outlive a coordinator that is killed.
import { randomUUID } from 'node:crypto';
import { messageOf } from '@keepgoing/core/internal';
import type { Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { Alarm } from './alarm.ts';
import type { RedisConnection } from './connection.ts';
import { crash } from '../batch/dispatcher.ts';
import type { Notify } from '../batch/notice.ts';
import { claimKey, watchClaim } from './presence.ts';
import { connect, loadBullMQ, prefix, redisError, replyKey } from './redis.ts';

export interface QueueSettings {
  name: string;
  connection: RedisConnection;
  outageTimeout: number;
  notify: Notify;
}

const pollInterval = 1000;
const maxSends = 5;

/** The coordinator's end of a queue. While no batch is out, it does not keep the process alive. */
export class QueueLink {
  readonly #settings: QueueSettings;
  /** One for each batch that is out, by its reply key. */
  readonly #alarms = new Map<string, Alarm>();
  #redis!: Redis;
  #subscriber!: Redis;
  #queue!: Queue<string>;
  #nextRollCall = 0;

  private constructor(settings: QueueSettings) {
    this.#settings = settings;
  }

  static async open(settings: QueueSettings): Promise<QueueLink> {
    const link = new QueueLink(settings);
    const { Queue } = await loadBullMQ();
    const redis = (link.#redis = await link.#connect());
    try {
      link.#subscriber = await link.#connect();
    } catch (error) {
      redis.disconnect();
      throw error;
    }
    link.#subscriber.on('message', (key: string) => link.#alarms.get(key)?.ring());
    link.#queue = new Queue<string>(settings.name, {
      connection: redis,
      prefix,
      defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
      streams: { events: { maxLen: 100 } },
      // The check is a command whose failure BullMQ would remember for good.
      skipVersionCheck: true,
    });
    // An error that matters also rejects a command.
    link.#queue.on('error', () => undefined);
    return link;
  }

  async send(request: Uint8Array, signal: AbortSignal): Promise<Uint8Array | Error> {
    signal.throwIfAborted();
    const id = randomUUID();
    const key = replyKey(this.#settings.name, id);
    const alarm = new Alarm();
    this.#alarms.set(key, alarm);
    signal.addEventListener('abort', alarm.ring);
    for (const client of [this.#redis, this.#subscriber]) {
      if (client.status === 'end') client.connect().catch(() => undefined);
    }
    try {
      const reply = await this.#exchange(id, request, alarm, signal);
      await this.#forget(id, { withdraw: !reply });
      if (!reply) throw signal.reason;
      return reply.length > 0 ? reply : crash('the worker died, or was silent for longer than its stallTimeout');
    } catch (error) {
      signal.throwIfAborted();
      // Not awaited, since Redis may be gone.
      void this.#forget(id, { withdraw: true });
      const { name, outageTimeout } = this.#settings;
      const cause = messageOf(error) === 'Command timed out' ? `no answer in ${outageTimeout} ms` : error;
      throw redisError(this.#redis, `queue ${name} cannot use`, cause);
    } finally {
      this.#alarms.delete(key);
      signal.removeEventListener('abort', alarm.ring);
    }
  }

  async close(): Promise<void> {
    this.#alarms.clear();
    this.#subscriber.disconnect();
    this.#redis.disconnect();
    await this.#queue.close();
  }

  /** Gives the reply, which is empty if the worker died, or `undefined` after an abort. */
  async #exchange(id: string, request: Uint8Array, alarm: Alarm, signal: AbortSignal): Promise<Buffer | undefined> {
    const key = replyKey(this.#settings.name, id);
    const data = Buffer.from(request).toString('base64');
    // A batch vanishes when Redis restarts empty, or when a worker drops it while our connection is down.
    for (let sends = 0; sends < maxSends; sends++) {
      await this.#subscriber.subscribe(key);
      // With an id of ours, a command that is sent again after a reconnection adds no second job.
      await this.#queue.add('batch', data, { jobId: id });
      const isOrphaned = watchClaim(this.#redis, key);
      for (let gone = false; !gone;) {
        const rung = await alarm.wait(pollInterval);
        if (signal.aborted) return undefined;
        // The state is read first, because a worker stores the reply before it ends the job.
        gone = !rung && (await this.#queue.getJobState(id)) === 'unknown';
        const reply = await this.#redis.getBuffer(key);
        if (reply) return reply;
        if (!rung && !gone && (await isOrphaned())) return Buffer.alloc(0);
        await this.#callRoll();
      }
    }
    throw new Error(`a batch vanished ${maxSends} times without a reply; see the notices of the workers`);
  }

  async #forget(id: string, { withdraw }: { withdraw: boolean }): Promise<void> {
    const key = replyKey(this.#settings.name, id);
    // In this order: from the first step on, a worker deletes a late reply itself.
    await Promise.allSettled([this.#subscriber.unsubscribe(key)]);
    await Promise.allSettled([this.#redis.del(key, claimKey(key)), withdraw && this.#queue.remove(id)]);
  }

  /** Gives a notice if the queue has no worker, and again each minute. */
  async #callRoll(): Promise<void> {
    if (performance.now() < this.#nextRollCall) return;
    this.#nextRollCall = performance.now() + pollInterval;
    // Some hosts forbid the listing of clients, which is no reason to stop.
    const workers = await this.#queue.getWorkers().catch(() => undefined);
    const db = String(this.#redis.options.db ?? 0);
    if (!workers || workers.some((worker) => (worker.db ?? db) === db)) return;
    this.#nextRollCall = performance.now() + 60_000;
    this.#settings.notify(`queue ${this.#settings.name} has no worker; its batches wait until one starts`);
  }

  async #connect(): Promise<Redis> {
    const { connection, outageTimeout } = this.#settings;
    const client = await connect(connection, () => this.#alarms.size > 0, { commandTimeout: outageTimeout });
    // A batch that is out always has a timer running, which holds the process.
    client.stream.unref();
    return client.on('connect', () => client.stream.unref());
  }
}
