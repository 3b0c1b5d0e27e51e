import { createGunzip } from 'node:zlib';
import { fileError } from '../reading/file-error.ts';
import { peek } from './peek.ts';

/**
 * zlib drops the output of the step in which it finds damage, so it is fed pieces of one size, however the source is
 * cut. The size also bounds what one step can inflate to: about 16 MiB.
 */
const STEP = 16 * 1024;

async function* steps(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer, void> {
  let held = Buffer.alloc(0);
  try {
    for await (const bytes of source) {
      held = Buffer.concat([held, bytes]);
      for (; held.length >= STEP; held = held.subarray(STEP)) yield held.subarray(0, STEP);
    }
  } catch (error) {
    yield held;
    throw error;
  }
  yield held;
}

/** Drives zlib by hand: piped, it would throw away the output that is still buffered when the file breaks off. */
async function* inflate(file: string, source: AsyncIterable<Buffer>): AsyncGenerator<Buffer, void> {
  const output: Buffer[] = [];
  let cause: Error | undefined;
  let wake = (): void => undefined;
  const gunzip = createGunzip({ chunkSize: 64 * 1024 })
    .on('data', (bytes: Buffer) => output.push(bytes))
    .on('error', (error) => (cause = error))
    .on('close', () => wake());

  async function* run(start: (done: () => void) => void): AsyncGenerator<Buffer, void> {
    await new Promise<void>((resolve) => start((wake = resolve)));
    yield* output.splice(0);
    if (cause) throw fileError(file, `the gzip data is cut off or damaged (${cause.message})`, { cause });
  }

  try {
    let fed = 0;
    for await (const step of steps(source)) {
      const start = fed;
      fed += step.length;
      if (gunzip.bytesWritten === start) yield* run((done) => gunzip.write(step, done));
      // zlib stops without a word at zeros after the data. Padding is harmless, but more data would be lost.
      if (step.subarray(Math.max(0, gunzip.bytesWritten - start)).some(Boolean)) {
        throw fileError(file, 'there are other bytes after the end of the gzip data');
      }
    }
    if (gunzip.bytesWritten === fed) yield* run(() => gunzip.end());
  } finally {
    gunzip.destroy();
  }
}

/** Passes bytes on, inflated if they start as gzip does. */
export async function* gunzipped(file: string, source: AsyncGenerator<Buffer, void>): AsyncGenerator<Buffer, void> {
  const { head, bytes } = await peek(source, ({ length }) => length >= 2);
  yield* head[0] === 0x1f && head[1] === 0x8b ? inflate(file, bytes) : bytes;
}
