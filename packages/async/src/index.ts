export type { AsyncPipeline } from './async-pipeline.ts';
export type { AsyncContext } from './context.ts';
export { fromAsync, fromBatches } from './from-async.ts';
export { mapAll, mapConcurrent } from './map-concurrent.ts';
export type { RetryOptions } from './retry.ts';
export type { AsyncRunOptions } from './run-options.ts';
export type { AsyncStageOptions, BatchOptions } from './stage-options.ts';
export { TimeoutError } from './timeout-error.ts';
