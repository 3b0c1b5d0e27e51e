import { statSync } from 'node:fs';
import { open as openFile } from 'node:fs/promises';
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
  /** Set if it can be opened again, to read it out of order. */
  path?: string;
  /** Opens it. The signal closes it, even while a read is pending. */
  open(signal: AbortSignal): AsyncGenerator<Buffer, void>;
}

/** The most bytes handled at once, however large the source's own chunks are. */
const PIECE = 64 * 1024;

/** Each read of a file is a trip to the thread pool, which for one piece costs a tenth of parsing it. */
const READ_SIZE = 8 * PIECE;

/** For thousands of small files, buffers of the full size cost more than all the rest. */
function readSizeFor(path: string): number {
  try {
    // A pipe has the size 0.
    return Math.min(READ_SIZE, Math.max(statSync(path).size || READ_SIZE, 4096));
  } catch {
    // Opening it fails too, and says why.
    return READ_SIZE;
  }
}

/**
 * Reads one step ahead, into two buffers in turn: fresh ones would pile up until a full garbage collection. So a piece
 * is good only until the next is asked for.
 */
function openPath(path: string): Reader {
  const opening = openFile(path);
  const size = readSizeFor(path);
  const buffers = [Buffer.allocUnsafeSlow(size), Buffer.allocUnsafeSlow(size)];
  const close = (): Promise<void> => opening.then((file) => file.close()).catch(ignore);
  const read = async (): Promise<Buffer> => {
    const buffer = buffers.reverse()[0] as Buffer;
    return buffer.subarray(0, (await (await opening).read(buffer, 0, size, null)).bytesRead);
  };
  let ahead: Promise<Buffer> | undefined;
  return {
    async next() {
      const value = await (ahead ?? read()).catch(async (cause: unknown) => {
        await close();
        // Only an error from opening the file names it.
        throw (cause as { path?: string }).path ? cause : fileError(path, messageOf(cause), { cause });
      });
      if (value.length === 0) return { done: true, value: undefined };
      (ahead = read()).catch(ignore);
      return { done: false, value };
    },
    close,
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

function refuse(source: unknown): never {
  const expected = 'a path, a file URL or a stream of bytes';
  if (source instanceof Blob) throw new TypeError(`source must be ${expected}; received a Blob: pass blob.stream()`);
  if (ArrayBuffer.isView(source) || source instanceof ArrayBuffer)
    throw new TypeError(`source must be ${expected}; received bytes: pass new Blob([bytes]).stream()`);
  return wrongArgument('source', expected, source);
}

export function toSource(source: unknown): Source {
  const href = source instanceof URL ? source.href : source;
  const isUrl = typeof href === 'string' && href.startsWith('file://');
  const path = isUrl ? fileURLToPath(href) : source;
  if (typeof path === 'string' && path !== '') {
    return { file: path, path, open: (signal) => pieces(path, () => openPath(path), signal) };
  }
  if (!isAsyncSource(source)) refuse(source);
  silence(source);
  const name = (source as { path?: unknown }).path;
  const file = typeof name === 'string' ? name : '<stream>';
  return { file, open: (signal) => pieces(file, () => openReader(source), signal) };
}
