export type { BatchFunction } from './batch/batch-function.ts';
export type { RedisConnection } from './queue/connection.ts';
export { onQueue, type QueueOptions } from './queue/on-queue.ts';
export { type QueueWorker, type ServeOptions, serveQueue } from './queue/serve-queue.ts';
