import { constants, existsSync, statSync, writeSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { EMPTY, extend, type Fingerprint, fingerprintOf } from './fingerprint.ts';
import { cannotWrite, refuse } from './job-error.ts';

/** Refuses a file that does not begin with what the checkpoint counted. `remedy` ends the message. */
export async function checkCommitted(path: string, committed: Fingerprint, remedy: string): Promise<void> {
  if (committed.bytes === 0) return;
  if (!existsSync(path)) refuse(`${path} is missing, and its checkpoint counts ${committed.bytes} bytes. ${remedy}`);
  const { bytes, crc32 } = await fingerprintOf(path, committed.bytes);
  if (bytes < committed.bytes) {
    refuse(`${path} is shorter than its checkpoint: ${bytes} bytes of ${committed.bytes}. ${remedy}`);
  }
  if (crc32 !== committed.crc32) refuse(`${path} has changed since its checkpoint. ${remedy}`);
}

/** A pass says so in run.json before it writes, so what lies past the end of the last is someone else's. */
export function checkNotGrown(path: string, committed: Fingerprint): void {
  const extra = (statSync(path, { throwIfNoEntry: false })?.size ?? 0) - committed.bytes;
  if (extra > 0) refuse(`${path} has grown by ${extra} bytes since its run finished. Take them out first.`);
}

export function writeWhole(fd: number, data: Buffer, position: number): void {
  for (let done = 0; done < data.length;) done += writeSync(fd, data, done, data.length - done, position + done);
}

/** A file that is only appended to, and that goes back to its checkpoint when it is opened. */
export class GrowingFile {
  written = EMPTY;
  readonly #path: string;
  readonly #handle: FileHandle;
  #flushed: Fingerprint | undefined;

  static async open(path: string, committed: Fingerprint): Promise<GrowingFile> {
    let handle: FileHandle | undefined;
    try {
      // Not in append mode, in which Windows cannot truncate.
      handle = await open(path, constants.O_WRONLY | constants.O_CREAT);
      await handle.truncate(committed.bytes);
      return new GrowingFile(path, handle, committed);
    } catch (error) {
      await handle?.close();
      cannotWrite(path, error);
    }
  }

  private constructor(path: string, handle: FileHandle, committed: Fingerprint) {
    this.#path = path;
    this.#handle = handle;
    this.written = committed;
  }

  /** Blocks, but only for a copy into the system's cache. So nothing queues up behind a slow disk. */
  append(text: string): void {
    if (text === '') return;
    const data = Buffer.from(text);
    try {
      writeWhole(this.#handle.fd, data, this.written.bytes);
    } catch (error) {
      cannotWrite(this.#path, error);
    }
    this.written = extend(this.written, data);
  }

  /** Resolves once what was written before the call is on the disk. */
  async flush(): Promise<void> {
    if (this.#flushed === this.written) return;
    this.#flushed = this.written;
    await this.#handle.datasync().catch((error: unknown) => cannotWrite(this.#path, error));
  }

  async close(): Promise<void> {
    await this.#handle.close().catch((error: unknown) => cannotWrite(this.#path, error));
  }
}
