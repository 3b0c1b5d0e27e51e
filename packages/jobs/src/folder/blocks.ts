import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { EMPTY, extend, type Fingerprint } from '../store/fingerprint.ts';
import { cannotRead } from '../store/job-error.ts';

const BLOCK = 1 << 17;

export const sizeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0;

export function blockAt(path: string, offset: number, length: number): Buffer {
  const fd = openSync(path, 'r');
  try {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(fd, bytes, 0, length, offset));
  } finally {
    closeSync(fd);
  }
}

/** The first `end` bytes of a file, in blocks of whole lines. A last line without its break is left out. */
export function* blocksOf(path: string, end = sizeOf(path)): Generator<{ offset: number; bytes: Buffer }, void> {
  for (let offset = 0, length = BLOCK; offset < end;) {
    const read = blockAt(path, offset, Math.min(length, end - offset));
    const bytes = read.subarray(0, read.lastIndexOf(10) + 1);
    if (bytes.length > 0) yield { offset, bytes };
    else if (read.length < length) return;
    offset += bytes.length;
    length = bytes.length > 0 ? BLOCK : 4 * length;
  }
}

/** So many bytes are read at once for a checksum. */
const SUMMED = 1 << 20;

/** Of the whole file, or of at most `limit` bytes. After an abort it is of no use. */
export async function fingerprintOf(path: string, limit = Infinity, signal?: AbortSignal): Promise<Fingerprint> {
  try {
    // For a small file, the trips to the thread pool and a whole block would cost many times the reading.
    if (statSync(path).size < SUMMED) return extend(EMPTY, readFileSync(path).subarray(0, limit));
    const file = await open(path);
    try {
      const buffer = Buffer.allocUnsafe(SUMMED);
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
