// What the other packages build on. None of it is public.
export type { Reader } from './sources/async-cursor.ts';
export type { Chunk } from './sources/chunk-cursor.ts';
export { type AsyncSourceError, type AsyncSourceInput, fromChunks } from './from-async.ts';
export { isAsyncSource, openReader, type WebStream } from './sources/source.ts';
export { silence } from './sources/silence.ts';
export { type Page, type Pages, pagesOf } from './from-pages.ts';
export { type Memory, SAME_VALUE, type Consumer, type Ledger, type Standing } from './run/consumer.ts';
export type { OptionsFor, Settled, StageError } from './inference.ts';
export * from './run/watch-signal.ts';
export { planOf, runInto } from './run-into.ts';
export { ASYNC_RUN_CHECKS, pickOptions } from './policies/run-options.ts';
export { checkDuration } from './policies/timer.ts';
export { looksLikeOutage } from './clients/blame.ts';
