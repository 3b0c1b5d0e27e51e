export type { AsyncPipeline } from './async-pipeline.ts';
export type { AsyncContext } from './run/context.ts';
export { fromAsync, fromBatches } from './from-async.ts';
export { fromPages } from './from-pages.ts';
export { mapAll, mapConcurrent } from './map-concurrent.ts';
export type { RetryOptions } from './policies/retry.ts';
export type { AsyncRunOptions } from './policies/run-options.ts';
export type { AsyncStageOptions, BatchOptions } from './policies/stage-options.ts';
export { TimeoutError } from './policies/timeout-error.ts';
