export type { BatchFunction } from './batch/batch-function.ts';
export { inThreads, type ThreadOptions } from './threads/in-threads.ts';
