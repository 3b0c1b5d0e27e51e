import { claim, hasMethod } from '@keepgoing/streams/internal';
import type { Reader } from './async-cursor.ts';

interface NodeStream extends AsyncIterable<unknown> {
  readonly readableEnded?: boolean;
  /** Set on the request that an HTTP server got. */
  readonly method?: unknown;
  on(event: string, listener: () => void): unknown;
  destroy(error: unknown, done: (error?: unknown) => void): unknown;
}

export function isNodeStream(source: unknown): source is NodeStream {
  return hasMethod(source, 'destroy') && hasMethod(source, 'on') && hasMethod(source, Symbol.asyncIterator);
}

export function nodeReader(stream: NodeStream): Reader {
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
