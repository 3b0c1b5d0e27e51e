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
  return { bytes: print.bytes + data.length, crc32: crc32(data, print.crc32) };
}

export function isSame(a: Fingerprint, b: Fingerprint): boolean {
  return a.bytes === b.bytes && a.crc32 === b.crc32;
}

/** Of the whole file, or of at most `limit` bytes. */
export async function fingerprintOf(path: string, limit = Infinity): Promise<Fingerprint> {
  try {
    const file = await open(path);
    try {
      const buffer = Buffer.allocUnsafe(1 << 20);
      for (let print = EMPTY; ;) {
        const { bytesRead } = await file.read(buffer, 0, Math.min(buffer.length, limit - print.bytes));
        if (bytesRead === 0) return print;
        print = extend(print, buffer.subarray(0, bytesRead));
      }
    } finally {
      await file.close();
    }
  } catch (error) {
    cannotRead(path, error);
  }
}
