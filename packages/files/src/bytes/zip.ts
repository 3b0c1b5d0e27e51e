import { stat } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import { messageOf } from '@keepgoing/core/internal';
import type { Entry, ZipFile } from 'yauzl';
import { fileError } from '../reading/file-error.ts';

export const MIB = 1024 * 1024;

/** A zip's table of contents is at its end, so one that comes as a stream is kept whole. */
const MAX_STREAMED = 256 * MIB;
const MAX_ENTRIES = 10_000;

async function whole(file: string, source: AsyncIterable<Buffer>): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let length = 0;
  for await (const piece of source) {
    if ((length += piece.length) > MAX_STREAMED) {
      throw fileError(file, `a workbook or zip in a stream may have ${MAX_STREAMED / MIB} MiB; read it from a path`);
    }
    // A source may use its buffer again.
    pieces.push(Buffer.from(piece));
  }
  return Buffer.concat(pieces);
}

function damaged(file: string, cause: unknown): Error {
  return fileError(file, `the xlsx workbook or zip archive is cut off or damaged (${messageOf(cause)})`, { cause });
}

/** An open zip archive. Nothing of it is written to disk. */
export class Zip {
  /** The files by their names. */
  readonly entries = new Map<string, Entry>();
  readonly #file: string;
  readonly #zip: ZipFile;
  readonly #signal: AbortSignal;
  /** How much of the entry that is being read has been, as bytes of the archive. */
  progress = 0;

  private constructor(file: string, zip: ZipFile, signal: AbortSignal) {
    this.#file = file;
    this.#zip = zip;
    this.#signal = signal;
  }

  /** Reads from `path` if that is a regular file, and else from `bytes`. */
  static async open(
    { file, path }: { file: string; path?: string | undefined },
    bytes: AsyncIterable<Buffer>,
    signal: AbortSignal,
  ): Promise<Zip> {
    const { default: yauzl } = await import('yauzl');
    const from = path !== undefined && (await stat(path)).isFile() ? path : await whole(file, bytes);
    const options = { autoClose: false };
    let zip: Zip | undefined;
    try {
      const opening = Buffer.isBuffer(from) ? yauzl.fromBufferPromise(from, options) : yauzl.openPromise(from, options);
      zip = new Zip(file, await opening, signal);
      if (zip.#zip.entryCount > MAX_ENTRIES) throw new Error(`it lists over ${MAX_ENTRIES} files`);
      for await (const entry of zip.#zip.eachEntry()) {
        if (!entry.fileName.endsWith('/')) zip.entries.set(entry.fileName, entry);
      }
      return zip;
    } catch (error) {
      await zip?.close();
      throw damaged(file, error);
    }
  }

  /** yauzl checks an entry's size but not its CRC. The last piece waits for that check, so a small entry is all or nothing. */
  async *read(entry: Entry): AsyncGenerator<Buffer, void> {
    if (entry.isEncrypted()) throw fileError(this.#file, 'the zip archive has a password; unpack it first');
    let held: Buffer | undefined;
    let [checksum, length] = [0, 0];
    try {
      for await (const bytes of (await this.#zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        this.#signal.throwIfAborted();
        checksum = crc32(bytes, checksum);
        this.progress = Math.round(((length += bytes.length) / entry.uncompressedSize) * this.#zip.fileSize);
        if (held) yield held;
        held = bytes;
      }
      if (checksum !== entry.crc32) throw new Error(`${entry.fileName} has the wrong checksum`);
    } catch (error) {
      this.#signal.throwIfAborted();
      throw damaged(this.#file, error);
    }
    if (held) yield held;
  }

  async close(): Promise<void> {
    // Only a file says when it is closed.
    const isFile = 'fd' in (this.#zip as ZipFile & { reader: object }).reader;
    await new Promise<void>((resolve) => {
      this.#zip.once('close', resolve).on('error', () => resolve());
      this.#zip.close();
      if (!isFile) resolve();
    });
  }
}
