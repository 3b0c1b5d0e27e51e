// What the other packages build on. Only what index.ts exports is public.
export * from './index.ts';
export type { Reader } from './sources/async-cursor.ts';
export type { Chunk } from './sources/chunk-cursor.ts';
export { type AsyncSourceError, type AsyncSourceInput, fromChunks, planOf } from './from-async.ts';
export { isAsyncSource, openReader, type WebStream } from './sources/source.ts';
export { silence } from './sources/silence.ts';
export type { Page, Pages } from './from-pages.ts';
export * from './run/consumer.ts';
export type { OptionsFor, Settled, StageError } from './inference.ts';
export * from './run/watch-signal.ts';
export { type AsyncPlan, launch } from './launch.ts';
export { ASYNC_RUN_CHECKS, pickOptions } from './policies/run-options.ts';
export { looksLikeOutage } from './clients/blame.ts';
