import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { messageOf, wrongArgument } from '@keepgoing/core/internal';
import { claim, hasMethod } from '@keepgoing/streams/internal';
import { fileError } from './file-error.ts';

/** A web `ReadableStream`, which not every set of types declares to be async iterable. */
interface WebByteStream {
  getReader(): { read(): Promise<{ done: boolean; value?: Uint8Array | undefined }>; cancel(): Promise<void> };
}

/**
 * What a reader reads: a path, a file URL or a stream of bytes.
 * @example
 * const sources: ReadSource[] = ['orders.csv', new URL('orders.csv.gz', import.meta.url), process.stdin];
 */
export type ReadSource =
  string | { readonly href: string; readonly protocol: string } | AsyncIterable<Uint8Array | string> | WebByteStream;

/** A checked source. */
export interface Source {
  /** What locations and messages call it. */
  file: string;
  /** Opens it. The signal closes it, even while a read is pending. */
  open(signal: AbortSignal): AsyncGenerator<Buffer, void>;
}

interface Opened {
  next(): Promise<{ done?: boolean | undefined; value?: unknown }>;
  close(): unknown;
}

/** The most bytes handled at once, however large the source's own chunks are. */
const PIECE = 64 * 1024;

/** Each read of a file is a trip to the thread pool, which for one piece costs a tenth of parsing it. */
const READ_SIZE = 8 * PIECE;

function openPath(path: string): Opened {
  const stream = createReadStream(path, { highWaterMark: READ_SIZE });
  const closed = new Promise<void>((resolve) => stream.once('close', resolve));
  const iterator = stream[Symbol.asyncIterator]();
  return {
    next: () =>
      iterator.next().catch((cause: unknown) => {
        // Only an error from opening the file names it.
        throw (cause as { path?: string }).path ? cause : fileError(path, messageOf(cause), { cause });
      }),
    close: () => (stream.destroy(), closed),
  };
}

function openStream(stream: object): Opened {
  if (hasMethod(stream, 'getReader')) {
    const reader = (claim(stream) as WebByteStream).getReader();
    return { next: () => reader.read(), close: () => reader.cancel() };
  }
  const isNodeStream = hasMethod(stream, 'destroy');
  const iterator = (stream as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  claim(isNodeStream ? stream : iterator);
  return {
    next: async () => iterator.next(),
    // A Node stream's `return()` would wait for a pending read.
    close: () => (isNodeStream ? void (stream as Readable).destroy() : iterator.return?.()),
  };
}

function toBuffer(file: string, chunk: unknown): Buffer {
  if (typeof chunk === 'string') return Buffer.from(chunk);
  if (!ArrayBuffer.isView(chunk)) wrongArgument(`a chunk of ${file}`, 'bytes or a string', chunk);
  return Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
}

async function* pieces(file: string, open: () => Opened, signal: AbortSignal): AsyncGenerator<Buffer, void> {
  signal.throwIfAborted();
  const opened = open();
  let closing: Promise<unknown> | undefined;
  const close = (): Promise<unknown> => (closing ??= Promise.resolve().then(() => opened.close()));
  // An error from closing comes out of the `finally` below.
  const onAbort = (): void => void close().catch(() => undefined);
  signal.addEventListener('abort', onAbort);
  try {
    for (;;) {
      const { done, value } = await opened.next().catch((error: unknown) => {
        // A stream that has failed is not closed: a web stream would only throw the same error again.
        closing ??= Promise.resolve();
        throw error;
      });
      // A cancelled stream looks as if it had ended, and its last line as if it were whole.
      signal.throwIfAborted();
      if (done) return;
      const bytes = toBuffer(file, value);
      for (let start = 0; start < bytes.length; start += PIECE) yield bytes.subarray(start, start + PIECE);
    }
  } finally {
    signal.removeEventListener('abort', onAbort);
    await close();
  }
}

export function toSource(source: unknown): Source {
  const href = source instanceof URL ? source.href : source;
  const isUrl = typeof href === 'string' && href.startsWith('file://');
  const path = isUrl ? fileURLToPath(href) : source;
  if (typeof path === 'string' && path !== '') {
    return { file: path, open: (signal) => pieces(path, () => openPath(path), signal) };
  }
  if (!hasMethod(source, Symbol.asyncIterator) && !hasMethod(source, 'getReader')) {
    wrongArgument('source', 'a path, a file URL or a stream of bytes', source);
  }
  // An error before the run would end the process. The stream keeps it, and throws it when it is read.
  if (source instanceof Readable) source.on('error', () => undefined);
  const name = (source as { path?: unknown }).path;
  const file = typeof name === 'string' ? name : '<stream>';
  return { file, open: (signal) => pieces(file, () => openStream(source as object), signal) };
}
