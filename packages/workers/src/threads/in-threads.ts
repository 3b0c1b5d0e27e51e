import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkFunction, wrongArgument } from '@keepgoing/core/internal';
import { checkOptions } from '@keepgoing/streams/internal';
import { batchFunction, type BatchFunctionOf } from '../batch/batch-function.ts';
import { checkPositive } from '../batch/check-positive.ts';
import { notifier } from '../batch/notice.ts';
import type { ItemFunction } from '../batch/run-batch.ts';
import { threadPool } from './thread-pool.ts';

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
  const notify = notifier(options.onNotice);
  return batchFunction<F>(threadPool(file, options.threads ?? availableParallelism(), notify), notify);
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
