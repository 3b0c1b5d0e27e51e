import { claim, type Cursor, hasMethod, openCursor, type Stage } from '@keepgoing/streams/internal';
import { AsyncCursor, type Reader } from './async-cursor.ts';
import type { AsyncRun } from './async-run.ts';
import type { Runner } from './scheduler.ts';

/** The part of a web `ReadableStream` that is used. Not every runtime makes one async iterable. */
export interface WebStream<T> {
  getReader(): WebReader<T>;
  // Inference pairs overloads from the last. This one takes the stream's last, which would make `T` a view of bytes.
  getReader(options: never): unknown;
}

interface WebReader<T> {
  read(): Promise<{ done: boolean; value?: T | undefined }>;
  cancel(reason?: unknown): Promise<void>;
}

interface NodeStream extends AsyncIterable<unknown> {
  on(event: string, listener: () => void): unknown;
  destroy(error: unknown, done: (error?: unknown) => void): unknown;
}

export function isNodeStream(source: unknown): source is NodeStream {
  return [Symbol.asyncIterator, 'on', 'destroy'].every((key) => hasMethod(source, key));
}

export function isAsyncSource(source: unknown): boolean {
  return hasMethod(source, Symbol.asyncIterator) || hasMethod(source, 'getReader');
}

function webReader(stream: WebStream<unknown>): Reader {
  const reader = stream.getReader();
  return { next: () => reader.read(), close: (reason) => reader.cancel(reason), closesWhilePending: true };
}

function nodeReader(stream: NodeStream): Reader {
  const iterator = stream[Symbol.asyncIterator]();
  // Without an error, a pending `next()` would report a premature close. Streams that emit no `close` call `done`.
  const close = (reason: unknown): Promise<void> =>
    new Promise((resolve, reject) => {
      stream.on('close', () => resolve());
      stream.destroy(reason, (error) => (error ? reject(error) : resolve()));
    });
  return { next: () => iterator.next(), close, closesWhilePending: true };
}

function iteratorReader(iterable: AsyncIterable<unknown>, stage: Stage | undefined): Reader {
  // ix takes a signal here, and other iterables ignore it. The children of a `flatMap` have their callback's.
  const controller = stage?.kind === 'flatMap' ? undefined : new AbortController();
  const open = iterable[Symbol.asyncIterator] as (signal?: AbortSignal) => AsyncIterator<unknown>;
  const iterator = open.call(iterable, controller?.signal);
  if (!stage) claim(iterator);
  return {
    next: () => iterator.next(),
    abort: (reason) => controller?.abort(reason),
    close: () => iterator.return?.(),
    // What a stage returned is the work of a callback, which a stop waits for.
    closesWhilePending: stage !== undefined,
  };
}

/** Opens whatever can be iterated. `stage` is the stage that returned it, unless it is the pipeline's source. */
export function openAnyCursor(run: AsyncRun, lane: Runner, source: unknown, stage?: Stage): Cursor {
  if (!isAsyncSource(source)) return openCursor(run, source, stage?.name);
  let reader: Reader;
  if (isNodeStream(source)) reader = nodeReader(claim(source));
  else if (hasMethod(source, 'getReader')) reader = webReader(claim(source as WebStream<unknown>));
  else reader = iteratorReader(source as AsyncIterable<unknown>, stage);
  return new AsyncCursor(run, lane, reader);
}
