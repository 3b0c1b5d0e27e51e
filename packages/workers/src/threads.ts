export type { BatchFunction } from './batch-function.ts';
export { inThreads, type ThreadOptions } from './in-threads.ts';
