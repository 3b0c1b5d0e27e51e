import { once } from 'node:events';
import { messageOf } from '@keepgoing/core/internal';
import { guarded, refuse } from '@keepgoing/jobs/internal';
import { EXIT, onInterrupt } from '../shell/ending.ts';
import { loadDefault } from '../shell/load-default.ts';
import { notice, say } from '../shell/terminal.ts';

interface WorkerFlags {
  queue: string;
  redis: string;
  concurrency?: number;
  stallTimeout?: number;
}

export async function workerCommand(file: string, { queue, redis, ...limits }: WorkerFlags): Promise<void> {
  // The URL is not shown, as it may hold a password.
  if (!/^rediss?:\/\//.test(redis)) refuse('--redis must be a redis:// or rediss:// URL');
  const wanted = 'export default (item) => result';
  const fn = await loadDefault(file, wanted);
  if (typeof fn !== 'function') refuse(`the default export of ${file} is not a function. It needs: ${wanted}`);
  const { serveQueue } = await import('@keepgoing/workers/queue');
  const interrupted = once(onInterrupt('Finishing the current batch.'), 'abort');
  const options = { ...limits, connection: redis, onNotice: notice };
  const worker = await guarded(() => serveQueue(queue, fn as (item: unknown) => unknown, options)).catch(
    (error: unknown) => say(`error: ${messageOf(error)}`),
  );
  process.exitCode = worker ? EXIT.clean : EXIT.stopped;
  if (!worker) return;
  say(`Serving the queue ${queue} with ${file}.`);
  await interrupted;
  await worker.close();
}
