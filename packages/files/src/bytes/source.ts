import { createReadStream, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isAsyncSource, openReader, type Reader, silence, type WebStream } from '@keepgoing/async/internal';
import { ignore, messageOf, wrongArgument } from '@keepgoing/core/internal';
import { fileError } from '../reading/file-error.ts';

/**
 * What a reader reads: a path, a file URL or a stream of bytes.
 * @example
 * const sources: ReadSource[] = ['orders.csv', new URL('orders.csv.gz', import.meta.url), process.stdin];
 */
export type ReadSource =
  | string
  | { readonly href: string; readonly protocol: string }
  | AsyncIterable<Uint8Array | string>
  | WebStream<Uint8Array | string>;

/** A checked source. */
export interface Source {
  /** What locations and messages call it. */
  file: string;
  /** Opens it. The signal closes it, even while a read is pending. */
  open(signal: AbortSignal): AsyncGenerator<Buffer, void>;
}

/** The most bytes handled at once, however large the source's own chunks are. */
const PIECE = 64 * 1024;

/** Each read of a file is a trip to the thread pool, which for one piece costs a tenth of parsing it. */
const READ_SIZE = 8 * PIECE;

/** Each read gets a new buffer, and for thousands of small files those of the full size cost more than the rest. */
function readSizeFor(path: string): number {
  try {
    // A pipe has the size 0.
    return Math.min(READ_SIZE, Math.max(statSync(path).size || READ_SIZE, 4096));
  } catch {
    // Opening it fails too, and says why.
    return READ_SIZE;
  }
}

function openPath(path: string): Reader {
  const stream = createReadStream(path, { highWaterMark: readSizeFor(path) });
  const closed = new Promise<void>((resolve) => stream.once('close', resolve));
  const iterator = stream[Symbol.asyncIterator]();
  return {
    next: () =>
      iterator.next().catch((cause: unknown) => {
        // Only an error from opening the file names it.
        throw (cause as { path?: string }).path ? cause : fileError(path, messageOf(cause), { cause });
      }),
    close: () => (stream.destroy(), closed),
    closesWhilePending: true,
  };
}

function toBuffer(file: string, chunk: unknown): Buffer {
  if (typeof chunk === 'string') return Buffer.from(chunk);
  if (!ArrayBuffer.isView(chunk)) wrongArgument(`a chunk of ${file}`, 'bytes or a string', chunk);
  return Buffer.from(chunk.buffer, chunk.byteOffset, chunk.byteLength);
}

async function* pieces(file: string, open: () => Reader, signal: AbortSignal): AsyncGenerator<Buffer, void> {
  signal.throwIfAborted();
  const reader = open();
  let state = 'idle' as 'idle' | 'pending' | 'failed';
  let interrupt: (reason: unknown) => void = ignore;
  const onAbort = (): void => interrupt(signal.reason);
  signal.addEventListener('abort', onAbort);
  try {
    for (;;) {
      signal.throwIfAborted();
      state = 'pending';
      const { done, value } = await new Promise<Awaited<ReturnType<Reader['next']>>>((resolve, reject) => {
        interrupt = reject;
        Promise.resolve(reader.next()).then(resolve, (error: unknown) => {
          state = 'failed';
          reject(error);
        });
      });
      state = 'idle';
      if (done) return;
      const bytes = toBuffer(file, value);
      for (let start = 0; start < bytes.length; start += PIECE) yield bytes.subarray(start, start + PIECE);
    }
  } finally {
    signal.removeEventListener('abort', onAbort);
    // A stream that has failed is not closed: a web stream would only throw the same error again.
    const closing = Promise.resolve(state === 'failed' ? undefined : reader.close(signal.reason));
    if (state === 'idle' || reader.closesWhilePending) await closing;
    else closing.catch(ignore);
  }
}

export function toSource(source: unknown): Source {
  const href = source instanceof URL ? source.href : source;
  const isUrl = typeof href === 'string' && href.startsWith('file://');
  const path = isUrl ? fileURLToPath(href) : source;
  if (typeof path === 'string' && path !== '') {
    return { file: path, open: (signal) => pieces(path, () => openPath(path), signal) };
  }
  if (!isAsyncSource(source)) wrongArgument('source', 'a path, a file URL or a stream of bytes', source);
  silence(source);
  const name = (source as { path?: unknown }).path;
  const file = typeof name === 'string' ? name : '<stream>';
  return { file, open: (signal) => pieces(file, () => openReader(source), signal) };
}
