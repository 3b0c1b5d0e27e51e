import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkFunction, ignore, messageOf, wrongArgument } from '@keepgoing/core/internal';
import { checkOptions } from '@keepgoing/streams/internal';
import { batchFunction, type BatchFunctionOf } from '../batch/batch-function.ts';
import { crash, type Transport } from '../batch/dispatcher.ts';
import { checkPositive, notifier, type Notify } from '../batch/options.ts';
import { loadPeer } from '../batch/peer.ts';
import type { ItemFunction } from '../batch/run-batch.ts';
import { packValues } from '../batch/wire.ts';
import type { ThreadData } from './thread-entry.ts';

/**
 * The options of `inThreads`.
 * @example
 * const options: ThreadOptions = { threads: 4, onNotice: console.warn };
 */
export interface ThreadOptions {
  /** The most threads to start. Default: one for each core. */
  threads?: number | undefined;
  /** Hears of threads that died. Default: `process.emitWarning`. */
  onNotice?: ((message: string) => void) | undefined;
}

/**
 * Makes a function for `mapBatch` that runs the default export of `module` on each item, in a pool of threads.
 * `F` is the type of that export. Needs the package `piscina`.
 * @example
 * const resize = inThreads<(path: string) => Uint8Array>(new URL('./resize.js', import.meta.url));
 * await fromAsync(paths).mapBatch(resize, { size: 20, concurrency: 8 }).partition();
 * await resize.close();
 */
export function inThreads<F extends ItemFunction = (value: unknown) => unknown>(
  module: URL | string,
  options: ThreadOptions = {},
): BatchFunctionOf<F> {
  const file = findModule(module);
  checkOptions(options, { threads: checkPositive, onNotice: checkFunction });
  const { threads = availableParallelism(), onNotice } = options;
  const notify = notifier(onNotice);
  return batchFunction<F>(() => openPool(file, threads, notify), notify);
}

function findModule(module: unknown): string {
  const name = module instanceof URL ? module.href : module;
  if (typeof name !== 'string' || !(name.startsWith('file:') || isAbsolute(name))) {
    wrongArgument('module', "a file URL, like new URL('./work.js', import.meta.url), or an absolute path", name);
  }
  const path = isAbsolute(name) ? name : fileURLToPath(name);
  // As in an import, `work.js` also names `work.ts`, so the same line serves before and after compiling.
  const file = [path, path.replace(/\.([cm]?)js$/, '.$1ts')].find((candidate) => existsSync(candidate));
  if (!file) throw new TypeError(`module must be a file that exists; received ${JSON.stringify(path)}`);
  return file;
}

/** Threads start as batches need them, and an idle one does not keep the process alive. */
async function openPool(file: string, threads: number, notify: Notify): Promise<Transport> {
  // Through `default`, since the CommonJS build sees no named export of piscina.
  const { Piscina } = (await loadPeer(import('piscina'), 'piscina')).default;
  const workerData: ThreadData = { file, loaded: new Uint8Array(new SharedArrayBuffer(1)) };
  const pool = new Piscina<Uint8Array, Uint8Array>({
    // The build puts that file beside this code.
    filename: new URL('thread-entry.js', import.meta.url).href,
    workerData,
    minThreads: 0,
    maxThreads: threads,
    idleTimeout: Infinity,
    // With atomics, an idle thread's timers and sockets would stand still.
    atomics: 'disabled',
    recordTiming: false,
    stricterFIFO: true,
  });
  pool.on('error', (error) => notify(`an idle thread died: ${messageOf(error)}`));
  return {
    send: (request, signal) =>
      pool.run(request, { signal }).catch((cause: unknown) => {
        // piscina replaces a lost thread only when a task comes in, so those that wait could wait for ever.
        if (pool.queueSize > 0) pool.run(packValues([])).catch(ignore);
        signal.throwIfAborted();
        if (Atomics.load(workerData.loaded, 0)) return crash(`the thread died: ${messageOf(cause)}`, { cause });
        throw new Error(`a thread died before it had loaded ${file}: ${messageOf(cause)}`, { cause });
      }),
    close: () => pool.destroy(),
  };
}
