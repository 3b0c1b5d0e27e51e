import { fstatSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { openReader, type Reader, watchSignal } from '@keepgoing/async/internal';
import { ignore, messageOf, wrongArgument } from '@keepgoing/core/internal';
import type { Bytes } from './peek.ts';
import type { Source } from './source.ts';
import type { Reading } from '../reading/reading.ts';

/** The most bytes handled at once, however large the source's own chunks are. */
const PIECE = 64 * 1024;

/** Each read of a file is a trip to the thread pool, which for one piece costs a tenth of parsing it. */
const READ_SIZE = 8 * PIECE;

/**
 * Reads one step ahead, into two buffers in turn: fresh ones would pile up until a full garbage collection. So a chunk
 * is good only until the next is asked for.
 */
async function* fileChunks(reading: Reading): Bytes {
  const file = await open(reading.file);
  try {
    // For thousands of small files, buffers of the full size cost more than all the rest. A pipe has the size 0.
    const size = Math.min(READ_SIZE, Math.max(fstatSync(file.fd).size || READ_SIZE, 4096));
    const buffers = [Buffer.allocUnsafeSlow(size), Buffer.allocUnsafeSlow(size)];
    const read = async (): Promise<Buffer> => {
      const { buffer, bytesRead } = await file.read(buffers.reverse()[0] as Buffer, 0, size, null);
      return buffer.subarray(0, bytesRead);
    };
    for (let ahead, chunk = await read(); chunk.length > 0; chunk = await ahead) {
      (ahead = read()).catch(ignore);
      yield chunk;
    }
  } catch (cause) {
    // Only an error from opening the file names it.
    throw reading.error(messageOf(cause), { cause });
  } finally {
    await file.close().catch(ignore);
  }
}

/** The signal closes the stream, even while a read is pending. */
async function* streamChunks({ file, signal }: Reading, stream: object): Bytes {
  const reader = openReader(stream);
  let isPending = false;
  // One watch serves all reads: a stream may come a line at a time.
  let interrupt: (reason: unknown) => void = ignore;
  const unwatch = watchSignal(signal, () => interrupt(signal.reason));
  try {
    for (;;) {
      signal.throwIfAborted();
      isPending = true;
      const { done, value } = await new Promise<Awaited<ReturnType<Reader['next']>>>((resolve, reject) => {
        interrupt = reject;
        Promise.resolve(reader.next()).then(resolve, reject);
      });
      isPending = false;
      if (done) return;
      if (typeof value === 'string') yield Buffer.from(value);
      else if (ArrayBuffer.isView(value)) yield Buffer.from(value.buffer, value.byteOffset, value.byteLength);
      else wrongArgument(`a chunk of ${file}`, 'bytes or a string', value);
    }
  } finally {
    unwatch();
    // A stream that has failed is not closed: a web stream would only throw the same error again.
    const closing = Promise.resolve(isPending && !signal.aborted ? undefined : reader.close(signal.reason));
    if (!isPending || reader.closesWhilePending) await closing;
    else closing.catch(ignore);
  }
}

/** The bytes of a source, as it stores them. */
export async function* pieces(reading: Reading, { stream }: Source): Bytes {
  for await (const chunk of stream ? streamChunks(reading, stream) : fileChunks(reading)) {
    reading.signal.throwIfAborted();
    for (let start = 0; start < chunk.length; start += PIECE) {
      const piece = chunk.subarray(start, start + PIECE);
      reading.bytesRead += piece.length;
      yield piece;
    }
  }
}
