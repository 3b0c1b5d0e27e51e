// What the other packages build on. None of it is public.
export type { Reader } from './async-cursor.ts';
export type { Chunk } from './chunk-cursor.ts';
export { fromChunks } from './from-async.ts';
export { isAsyncSource, openReader, type WebStream } from './open-cursor.ts';
export { ignore, silence } from './silence.ts';
export { planOf, runInto } from './run-into.ts';
export { ASYNC_RUN_CHECKS, pickOptions } from './run-options.ts';
export type { Consumer } from './sink.ts';
export { checkDuration } from './timer.ts';
