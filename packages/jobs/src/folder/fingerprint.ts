import { readFileSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import { cannotRead } from './job-error.ts';

/**
 * Stands for the first `bytes` bytes of a file. It guards against accidents, not forgery: CRC-32 is several times
 * as fast as a hash, and can be carried on from a saved value as the file grows.
 */
export interface Fingerprint {
  readonly bytes: number;
  readonly crc32: number;
}

export const EMPTY: Fingerprint = { bytes: 0, crc32: 0 };

export function extend(print: Fingerprint, data: Uint8Array): Fingerprint {
  // zlib answers 0 for some empty buffers, whatever it was to carry on from.
  if (data.length === 0) return print;
  return { bytes: print.bytes + data.length, crc32: crc32(data, print.crc32) };
}

export function isSame(a: Fingerprint, b: Fingerprint): boolean {
  return a.bytes === b.bytes && a.crc32 === b.crc32;
}

const BLOCK = 1 << 20;

/** Of the whole file, or of at most `limit` bytes. After an abort it is of no use. */
export async function fingerprintOf(path: string, limit = Infinity, signal?: AbortSignal): Promise<Fingerprint> {
  try {
    // For a small file, the trips to the thread pool and a whole block would cost many times the reading.
    if (statSync(path).size < BLOCK) return extend(EMPTY, readFileSync(path).subarray(0, limit));
    const file = await open(path);
    try {
      const buffer = Buffer.allocUnsafe(BLOCK);
      for (let print = EMPTY; ;) {
        const { bytesRead } = await file.read(buffer, 0, Math.min(buffer.length, limit - print.bytes));
        if (bytesRead === 0 || signal?.aborted) return print;
        print = extend(print, buffer.subarray(0, bytesRead));
      }
    } finally {
      await file.close();
    }
  } catch (error) {
    cannotRead(path, error);
  }
}
