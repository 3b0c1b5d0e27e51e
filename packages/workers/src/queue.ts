export type { BatchFunction } from './batch-function.ts';
export type { RedisConnection } from './connection.ts';
export { onQueue, type QueueOptions } from './on-queue.ts';
export { type QueueWorker, type ServeOptions, serveQueue } from './serve-queue.ts';
