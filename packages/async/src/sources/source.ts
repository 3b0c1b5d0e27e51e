import { claim, type Cursor, hasMethod, openCursor, type Stage, wrongSource } from '@keepgoing/streams/internal';
import type { AsyncRun } from '../run/async-run.ts';
import type { Runner } from '../run/scheduler.ts';
import { AsyncCursor, type Reader } from './async-cursor.ts';
import { isNodeStream, type NodeStream, silence } from './silence.ts';

/** The part of a web `ReadableStream` that is used. Not every runtime makes one async iterable. */
export interface WebStream<T> {
  getReader(): WebReader<T>;
  // Inference pairs overloads from the last. This one takes the stream's last, which would make `T` a view of bytes.
  getReader(options: never): unknown;
}

interface WebReader<T> {
  read(): Promise<{ done: boolean; value?: T | undefined }>;
  cancel(reason?: unknown): Promise<void>;
  releaseLock(): void;
}

/** The iterators of our lazy terminals and readers. Closing one ends a pending `next()`, so it is safe to await. */
export const ownIterators = new WeakSet<object>();

export function isAsyncSource(source: unknown): boolean {
  return hasMethod(source, Symbol.asyncIterator) || hasMethod(source, 'getReader');
}

function nodeReader(stream: NodeStream): Reader {
  const iterator = claim(stream, stream.readableEnded)[Symbol.asyncIterator]();
  const close = (reason: unknown): Promise<void> =>
    new Promise((resolve, reject) => {
      // As when a `for await` is left: the socket is spared, so that the server can still answer.
      if (typeof stream.method === 'string') Reflect.set(stream, 'socket', null);
      stream.on('close', () => resolve());
      // Without an error, a pending `next()` would report a premature close. Streams that emit no `close` call `done`.
      stream.destroy(reason, (error) => (error && error !== reason ? reject(error) : resolve()));
    });
  return { next: () => iterator.next(), close, closesWhilePending: true };
}

function webReader(stream: WebStream<unknown>): Reader {
  const reader = stream.getReader();
  let hasEnded = false;
  return {
    async next() {
      const step = await reader.read();
      hasEnded = step.done;
      if (hasEnded) reader.releaseLock();
      return step;
    },
    close: (reason) => (hasEnded ? undefined : reader.cancel(reason).finally(() => reader.releaseLock())),
    closesWhilePending: true,
  };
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
    closesWhilePending: stage !== undefined || ownIterators.has(iterator),
  };
}

/** `stage` is the stage that returned `source`, unless it is the pipeline's own. */
export function openReader(source: unknown, stage?: Stage): Reader {
  if (isNodeStream(source)) return nodeReader(silence(source));
  if (hasMethod(source, 'getReader')) return webReader(claim(source as WebStream<unknown>));
  return iteratorReader(source as AsyncIterable<unknown>, stage);
}

/** Opens whatever can be iterated. */
export function openAnyCursor(run: AsyncRun, lane: Runner, source: unknown, stage?: Stage): Cursor {
  if (!isAsyncSource(source)) return openCursor(run, source, stage?.name);
  return new AsyncCursor(run, lane, openReader(source, stage));
}

export interface Source {
  open(run: AsyncRun, lane: Runner): Cursor;
  /** What holds the items, if their number can be read from it. */
  readonly collection?: unknown;
  readonly firstIndex?: number;
  /** How a job reads it anew, if it can be resumed. Its form is between the source's maker and the job. */
  readonly again?: object | undefined;
}

/** Checks a source, and keeps what fails in it before the terminal is called from crashing the process. */
export function adopt(source: unknown): void {
  if (!isAsyncSource(source) && !hasMethod(source, Symbol.iterator)) {
    wrongSource('an iterable, an async iterable or a stream', source);
  }
  silence(source);
}

export function sourceOf(collection: unknown): Source {
  adopt(collection);
  return { collection, open: (run, lane) => openAnyCursor(run, lane, collection) };
}
