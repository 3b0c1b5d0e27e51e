import { fileURLToPath } from 'node:url';
import { isAsyncSource, openReader, silence, untilAborted, type WebStream } from '@keepgoing/async/internal';
import { describe, wrongArgument } from '@keepgoing/core/internal';
import { hasMethod } from '@keepgoing/streams/internal';

/**
 * What a reader reads: a path, a file URL, a stream of bytes, or a function that opens one for each run.
 * @example
 * const sources: ReadSource[] = ['orders.csv', new URL('orders.csv.gz', import.meta.url), process.stdin];
 */
export type ReadSource =
  string | { readonly href: string; readonly protocol: string } | ByteStream | (() => Body | PromiseLike<Body>);

type ByteStream = AsyncIterable<Uint8Array | string> | WebStream<Uint8Array | string>;

/** Clients type a response's body as one that may be a `Blob` or absent. An absent one stops the run. */
type Body = ByteStream | { stream(): ByteStream } | null | undefined;

export const NAMELESS = '<stream>';

/** A checked source. */
export interface Source {
  /** What locations and messages call it. Without a stream, it is the path. */
  file: string;
  stream?: object;
}

function received(source: unknown): string {
  if (source instanceof Blob) return 'a Blob: pass blob.stream()';
  if (ArrayBuffer.isView(source) || source instanceof ArrayBuffer) return 'bytes: pass new Blob([bytes]).stream()';
  return `${describe(source)}; a function that opens a stream will do too`;
}

export function toSource(source: unknown): Source {
  const href = source instanceof URL ? source.href : source;
  const isUrl = typeof href === 'string' && href.startsWith('file://');
  const path = isUrl ? fileURLToPath(href) : source;
  if (typeof path === 'string' && path !== '') return { file: path };
  const expected = 'a path, a file URL or a stream of bytes';
  if (!isAsyncSource(source)) throw new TypeError(`source must be ${expected}; received ${received(source)}`);
  const stream = silence(source) as { path?: unknown };
  return { file: typeof stream.path === 'string' ? stream.path : NAMELESS, stream };
}

/** Calls a function that opens a stream. A stop does not wait for it, and closes the stream that comes too late. */
export function openedBy(open: () => unknown, signal: AbortSignal): Promise<Source> {
  async function opened(): Promise<Source> {
    const body = await open();
    const stream = !isAsyncSource(body) && hasMethod(body, 'stream') ? (body as Blob).stream() : body;
    if (!isAsyncSource(stream)) wrongArgument('what the source function gives', 'a stream of bytes or a Blob', body);
    if (signal.aborted) await openReader(stream).close(signal.reason);
    return toSource(stream);
  }
  signal.throwIfAborted();
  return untilAborted(opened(), signal);
}
