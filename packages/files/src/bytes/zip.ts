import { stat } from 'node:fs/promises';
import { crc32 } from 'node:zlib';
import { describe, messageOf, printable } from '@keepgoing/core/internal';
import type { Entry, ZipFile } from 'yauzl';
import type { Bytes } from './peek.ts';
import type { Reading } from '../reading/reading.ts';

export const MIB = 1024 * 1024;

/** A zip's table of contents is at its end, so one that comes as a stream is kept whole. */
const MAX_STREAMED = 256 * MIB;
const MAX_ENTRIES = 10_000;

/** What an archiver adds by itself, and the notes that come with a download. */
const CLUTTER = /(^|\/)(__MACOSX\/|\.[^/]*$|Thumbs\.db$)/i;
const NOTES = /(^|\/)(read_?me|licen[cs]e)[^/]*$|\.(pdf|md|html?)$/i;

/** The files of a zip archive, by their names. Nothing of it is written to disk. */
export type Zip = Map<string, { size: number; read(): Bytes }>;

async function whole(reading: Reading, source: Bytes): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let length = 0;
  for await (const piece of source) {
    if ((length += piece.length) > MAX_STREAMED) {
      throw reading.error(`a workbook or zip in a stream may have ${MAX_STREAMED / MIB} MiB; read it from a path`);
    }
    // A source may use its buffer again.
    pieces.push(Buffer.from(piece));
  }
  return Buffer.concat(pieces);
}

function damaged(reading: Reading, cause: unknown): Error {
  return reading.error(`the xlsx workbook or zip archive is cut off or damaged (${messageOf(cause)})`, { cause });
}

/** yauzl checks an entry's size but not its CRC. The last piece waits for that check, so a small entry is all or nothing. */
async function* unpack(reading: Reading, zip: ZipFile, entry: Entry): Bytes {
  if (entry.isEncrypted()) throw reading.error('the zip archive has a password; unpack it first');
  let held: Buffer | undefined;
  let [checksum, length] = [0, 0];
  try {
    for await (const bytes of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      reading.signal.throwIfAborted();
      checksum = crc32(bytes, checksum);
      reading.bytesRead = Math.round(((length += bytes.length) / entry.uncompressedSize) * zip.fileSize);
      if (held) yield held;
      held = bytes;
    }
    if (checksum !== entry.crc32) throw new Error(`${entry.fileName} has the wrong checksum`);
  } catch (error) {
    reading.signal.throwIfAborted();
    throw damaged(reading, error);
  }
  if (held) yield held;
}

/** Reads from the path if the zip `isStored` there as it is, in a regular file, and else from `bytes`. */
export async function openZip(reading: Reading, bytes: Bytes, isStored: boolean): Promise<Zip> {
  const { default: yauzl } = await import('yauzl');
  const held = isStored && (await stat(reading.file)).isFile() ? undefined : await whole(reading, bytes);
  const options = { autoClose: false };
  try {
    const zip = await (held ? yauzl.fromBufferPromise(held, options) : yauzl.openPromise(reading.file, options));
    // Only a file needs closing, and says when it is closed.
    if (!held) reading.onClose(() => new Promise((done) => zip.once('close', done).on('error', done).close()));
    if (zip.entryCount > MAX_ENTRIES) throw new Error(`it lists over ${MAX_ENTRIES} files`);
    const files: Zip = new Map();
    for await (const entry of zip.eachEntry()) {
      const read = (): Bytes => reading.closing(unpack(reading, zip, entry));
      if (!entry.fileName.endsWith('/')) files.set(entry.fileName, { size: entry.uncompressedSize, read });
    }
    return files;
  } catch (error) {
    throw damaged(reading, error);
  }
}

export const isWorkbook = (zip: Zip): boolean => zip.has('[Content_Types].xml') || zip.has('xl/workbook.xml');

/** The one file of records in a zip that is no workbook. */
export function recordsIn(reading: Reading, zip: Zip): { name: string; bytes: Bytes } {
  if (zip.has('mimetype') && zip.has('content.xml')) {
    throw reading.error('this is an ods workbook or another OpenDocument file; save it as xlsx or as CSV');
  }
  const names = [...zip.keys()].filter((name) => !CLUTTER.test(name));
  const [name = '', ...others] = names.length === 1 ? names : names.filter((name) => !NOTES.test(name));
  const file = zip.get(name);
  if (!file || others.length > 0) {
    const held = printable(names.map(describe).join(', '), 300) || 'nothing';
    throw reading.error(`this is a zip archive of ${held}, not of one file of records; unpack it first`);
  }
  if (names.length > 1) reading.notice(`read ${describe(name)}, and no other file of the zip archive`);
  return { name, bytes: file.read() };
}
