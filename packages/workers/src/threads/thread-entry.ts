// What each thread runs. It is a file of its own in the build.
import { pathToFileURL } from 'node:url';
import { workerData } from 'node:worker_threads';
import { messageOf, wrongArgument } from '@keepgoing/core/internal';
import { importSource } from '../batch/import-source.ts';
import { type ItemFunction, runBatch } from '../batch/run-batch.ts';
import { packDefect } from '../batch/wire.ts';

export interface ThreadData {
  file: string;
  /** Shared, and set once a thread has loaded `file`. Until then, no item is to blame for a death. */
  loaded: Uint8Array;
}

let loading: Promise<ItemFunction> | undefined;

export default async function handle(request: Uint8Array): Promise<Uint8Array> {
  loading ??= load(workerData as ThreadData);
  const reply = await loading.then((fn) => runBatch(fn, request), packDefect);
  // A thread's output goes through the main thread, and would be lost if the pool were closed first.
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  }
  return reply;
}

async function load({ file, loaded }: ThreadData): Promise<ItemFunction> {
  const importing = /\.([cm]?ts|[jt]sx)$/.test(file) ? importSource(file) : import(pathToFileURL(file).href);
  const { default: fn } = (await importing.catch((cause: unknown) => {
    throw new Error(`cannot load ${file}: ${messageOf(cause)}`, { cause });
  })) as { default?: unknown };
  if (typeof fn !== 'function') wrongArgument(`the default export of ${file}`, 'a function', fn);
  Atomics.store(loaded, 0, 1);
  return fn as ItemFunction;
}
