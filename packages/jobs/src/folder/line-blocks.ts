import { closeSync, openSync, readSync, statSync } from 'node:fs';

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
