import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { extend, type Fingerprint } from '../store/fingerprint.ts';
import { cannotWrite, refuse, writing } from '../store/job-error.ts';
import { fingerprintOf, sizeOf } from './blocks.ts';
import { type Fence, flushFolder } from './folder.ts';

/** Refuses a file that does not begin with what the checkpoint counted. `remedy` ends the message. */
export async function checkCommitted(path: string, committed: Fingerprint, remedy: string): Promise<void> {
  if (committed.bytes === 0) return;
  if (!fs.existsSync(path)) refuse(`${path} is missing, and its checkpoint counts ${committed.bytes} bytes. ${remedy}`);
  const { bytes, crc32 } = await fingerprintOf(path, committed.bytes);
  if (bytes < committed.bytes) {
    refuse(`${path} is shorter than its checkpoint: ${bytes} bytes of ${committed.bytes}. ${remedy}`);
  }
  if (crc32 !== committed.crc32) refuse(`${path} has changed since its checkpoint. ${remedy}`);
}

/** A pass says so in run.json before it writes, so what lies past the end of the last is someone else's. */
export function checkNotGrown(path: string, committed: Fingerprint): void {
  const extra = sizeOf(path) - committed.bytes;
  if (extra > 0) refuse(`${path} has grown by ${extra} bytes since its run finished. Take them out first.`);
}

/** A file that is only appended to, and that goes back to what is `committed` when it is opened. */
export class GrowingFile {
  written: Fingerprint;
  readonly #path: string;
  readonly #fence: Fence;
  readonly #fd: number;
  #flushed: Fingerprint | undefined;

  constructor(path: string, committed: Fingerprint, fence: Fence, mode?: number) {
    this.written = committed;
    this.#path = path;
    this.#fence = fence;
    fence();
    // Not in append mode, in which Windows cannot truncate.
    this.#fd = writing(path, () => fs.openSync(path, fs.constants.O_WRONLY | fs.constants.O_CREAT, mode));
    try {
      fs.ftruncateSync(this.#fd, committed.bytes);
    } catch (error) {
      this.close();
      cannotWrite(path, error);
    }
  }

  /** Blocks, but only for a copy into the system's cache. So nothing queues up behind a slow disk. */
  append(text: string): void {
    const data = Buffer.from(text);
    this.#fence();
    const write = (done: number): number => fs.writeSync(this.#fd, data, done, null, this.written.bytes + done);
    for (let done = 0; done < data.length;) done += writing(this.#path, () => write(done));
    this.written = extend(this.written, data);
  }

  /** Writes to a file that has been deleted or replaced succeed, and are lost. */
  checkWhole(): void {
    writing(this.#path, () => {
      const { ino, size } = fs.fstatSync(this.#fd, { bigint: true });
      const named = fs.statSync(this.#path, { bigint: true, throwIfNoEntry: false });
      if (named?.ino !== ino) throw new Error('it was deleted or replaced during the run');
      if (size < this.written.bytes) throw new Error('it was cut short during the run');
    });
  }

  /** Resolves once what was written before the call is on the disk, and the file's name too. One call at a time. */
  async flush(): Promise<void> {
    const { written } = this;
    if (this.#flushed === written) return;
    this.checkWhole();
    await promisify(fs.fdatasync)(this.#fd).catch((error: unknown) => cannotWrite(this.#path, error));
    if (!this.#flushed) await flushFolder(dirname(this.#path));
    this.#flushed = written;
  }

  close(): void {
    writing(this.#path, () => fs.closeSync(this.#fd));
  }
}
