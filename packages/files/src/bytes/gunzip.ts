import { createGunzip } from 'node:zlib';
import type { Bytes } from './peek.ts';
import type { Reading } from '../reading/reading.ts';

/**
 * zlib drops the output of the step in which it finds damage, so it is fed pieces of one size, however the source is
 * cut. The size also bounds what one step can inflate to: about 16 MiB.
 */
const STEP = 16 * 1024;

async function* steps(source: Bytes): Bytes {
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
export async function* gunzip(reading: Reading, source: Bytes): Bytes {
  const output: Buffer[] = [];
  let cause: Error | undefined;
  let wake = (): void => undefined;
  const zlib = createGunzip({ chunkSize: 64 * 1024 })
    .on('data', (bytes: Buffer) => output.push(bytes))
    .on('error', (error) => (cause = error))
    .on('close', () => wake());

  async function* run(start: (done: () => void) => void): Bytes {
    await new Promise<void>((resolve) => start((wake = resolve)));
    yield* output.splice(0);
    if (cause) throw reading.error(`the gzip data is cut off or damaged (${cause.message})`, { cause });
  }

  try {
    let fed = 0;
    for await (const step of steps(source)) {
      const start = fed;
      fed += step.length;
      if (zlib.bytesWritten === start) yield* run((done) => zlib.write(step, done));
      // zlib stops without a word at zeros after the data. Padding is harmless, but more data would be lost.
      if (step.subarray(Math.max(0, zlib.bytesWritten - start)).some(Boolean)) {
        throw reading.error('there are other bytes after the end of the gzip data');
      }
    }
    if (zlib.bytesWritten === fed) yield* run(() => zlib.end());
  } finally {
    zlib.destroy();
  }
}
