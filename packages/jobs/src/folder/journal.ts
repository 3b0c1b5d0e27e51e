import { isAscii } from 'node:buffer';
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { crc32 } from 'node:zlib';
import { cannotRead, cannotWrite, writing } from '../store/job-error.ts';
import type { Block, Edit, Log } from '../store/log.ts';
import { blockAt, blocksOf, sizeOf } from './blocks.ts';
import { type Fence, flushFolder, isHeldOpen, OWNER_ONLY } from './folder.ts';
import { GrowingFile } from './growing-file.ts';

const HEAD = 9;

const headOf = (data: string | Buffer): string => `${crc32(data).toString(16).padStart(8, '0')} `;
const lineOf = (entry: string): string => `${headOf(entry)}${entry}\n`;

function entriesOf(block: Buffer): string[] {
  const entries: string[] = [];
  // Most logs are, and this decodes several times as fast.
  const encoding = isAscii(block) ? 'latin1' : 'utf8';
  for (let start = 0, end; (end = block.indexOf(10, start)) >= 0; start = end + 1) {
    const entry = block.subarray(start + HEAD, end);
    if (block.toString('latin1', start, start + HEAD) === headOf(entry)) entries.push(entry.toString(encoding));
  }
  return entries;
}

/** A log as a file. Each line has a checksum, so a torn one is left out. The file is not touched before the first write. */
export class Journal implements Log {
  readonly #path: string;
  readonly #fence: Fence;
  #file: GrowingFile | undefined;
  #flushing: Promise<void> | undefined;
  #closed = false;

  constructor(path: string, fence: Fence) {
    this.#path = path;
    this.#fence = fence;
  }

  get size(): number {
    return sizeOf(this.#path);
  }

  // eslint-disable-next-line @typescript-eslint/require-await -- a trip to the thread pool costs more than a block
  async *read(): AsyncGenerator<Block, void> {
    const path = this.#path;
    try {
      for (const { offset, bytes } of blocksOf(path))
        yield { entries: entriesOf(bytes), reread: this.#reader(offset, bytes.length) };
    } catch (error) {
      cannotRead(path, error);
    }
  }

  append(entry: string): void {
    if (this.#closed) cannotWrite(this.#path, new Error('its run has ended'));
    this.#open().append(lineOf(entry));
  }

  async flush(): Promise<void> {
    // The flush that is under way may have begun before the latest entry. Any that begins later covers it.
    if (this.#flushing) await this.#flushing;
    this.#flushing ??= this.#file?.flush().finally(() => (this.#flushing = undefined));
    await this.#flushing;
  }

  async rewrite(edit: Edit, mayWait = false): Promise<void> {
    while (this.#flushing) await this.#flushing;
    if (!fs.existsSync(this.#path)) return;
    this.#fence();
    try {
      this.#replace(edit);
    } catch (error) {
      this.#fence();
      fs.rmSync(`${this.#path}.next`, { force: true });
      if (!mayWait || !isHeldOpen(error)) cannotWrite(this.#path, error);
      // Its latest entries may still have to be flushed.
      this.#open();
    }
    await flushFolder(dirname(this.#path));
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#flushing?.catch(() => undefined);
    this.#release();
  }

  /** A function of its own, so that what it gives does not hold on to the block. */
  #reader(offset: number, length: number): Block['reread'] {
    return () => Promise.resolve(entriesOf(blockAt(this.#path, offset, length)));
  }

  /** Cuts off a last line that is torn. */
  #open(): GrowingFile {
    if (this.#file) return this.#file;
    let end = 0;
    writing(this.#path, () => {
      for (const { offset, bytes } of blocksOf(this.#path)) end = offset + bytes.length;
    });
    return (this.#file = new GrowingFile(this.#path, { bytes: end, crc32: 0 }, this.#fence, OWNER_ONLY));
  }

  #release(): void {
    const file = this.#file;
    this.#file = undefined;
    file?.close();
  }

  /** Blocks, so that no entry can come between the copy and the rename. */
  #replace(edit: Edit): void {
    const next = `${this.#path}.next`;
    const fd = fs.openSync(next, 'w', OWNER_ONLY);
    let isEmpty = true;
    try {
      for (const { bytes } of blocksOf(this.#path)) {
        const entries = edit(entriesOf(bytes));
        isEmpty &&= entries.length === 0;
        fs.writeFileSync(fd, entries.map(lineOf).join(''));
      }
      if (!isEmpty) fs.fdatasyncSync(fd);
    } finally {
      fs.closeSync(fd);
    }
    this.#fence();
    this.#release();
    if (!isEmpty) fs.renameSync(next, this.#path);
    else for (const path of [this.#path, next]) fs.rmSync(path, { force: true });
  }
}
