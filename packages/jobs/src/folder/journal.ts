import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { flushFolder, isHeldOpen } from './folder.ts';
import { writeWhole } from './growing-file.ts';
import { cannotRead, cannotWrite, codeOf } from './job-error.ts';

/** Where an entry lies. The journal keeps it true when it moves the entry. */
export interface Span {
  offset: number;
  readonly length: number;
}

const BLOCK = 1 << 20;
/** Less waste than this is not worth a new file. */
const SLACK = 1 << 16;
const HEAD = 9;

const headOf = (data: string | Buffer): string => `${crc32(data).toString(16).padStart(8, '0')} `;

function* linesOf(fd: number): Generator<Buffer> {
  let begun: Buffer[] = [];
  for (;;) {
    const buffer = Buffer.allocUnsafe(BLOCK);
    let rest = buffer.subarray(0, fs.readSync(fd, buffer));
    if (rest.length === 0) return;
    for (let end; (end = rest.indexOf(10) + 1) > 0; rest = rest.subarray(end), begun = []) {
      yield Buffer.concat([...begun, rest.subarray(0, end)]);
    }
    begun.push(rest);
  }
}

/**
 * Lines of text that must outlast a kill between two checkpoints. Each has a checksum, so a torn one is left out.
 * The file is not touched before the first write.
 */
export class Journal {
  readonly #path: string;
  #fd: number | undefined;
  #size = 0;
  #shrinkAt = SLACK;
  #unflushed = false;
  #unlisted = true;
  #flushing: Promise<void> | undefined;
  #closed = false;

  constructor(path: string) {
    this.#path = path;
  }

  /** Reads what the file holds. Without this, the journal begins empty. */
  load(onEntry: (text: string, span: Span) => void): void {
    let fd: number | undefined;
    try {
      fd = fs.openSync(this.#path, 'r');
      let offset = 0;
      for (const line of linesOf(fd)) {
        if (line.toString('latin1', 0, HEAD) === headOf(line.subarray(HEAD, -1))) {
          onEntry(line.toString('utf8', HEAD, line.length - 1), { offset, length: line.length });
          this.#size = offset + line.length;
        }
        offset += line.length;
      }
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') cannotRead(this.#path, error);
    } finally {
      if (fd !== undefined) fs.closeSync(fd);
    }
  }

  /** `text` has no line break. On return it outlasts the process, and after `flush` a power cut too. */
  append(text: string): Span {
    const data = Buffer.from(`${headOf(text)}${text}\n`);
    const span = { offset: this.#size, length: data.length };
    this.#use((fd) => writeWhole(fd, data, span.offset));
    this.#size += data.length;
    this.#unflushed = true;
    return span;
  }

  read(span: Span): string {
    return this.#bytesOf(span).toString('utf8', HEAD, span.length - 1);
  }

  async flush(): Promise<void> {
    while (this.#flushing) await this.#flushing;
    if (this.#unflushed) await (this.#flushing = this.#flush().finally(() => (this.#flushing = undefined)));
  }

  /** Keeps only the entries that `live` gives. Unless it is the `last` time, it waits until the file has doubled. */
  async shrink(live: () => Span[], last: boolean): Promise<void> {
    while (this.#flushing) await this.#flushing;
    if (!last && this.#size < this.#shrinkAt) return;
    const spans = live();
    try {
      if (spans.reduce((sum, { length }) => sum + length, 0) < this.#size) this.#rewrite(spans);
    } catch (error) {
      fs.rmSync(`${this.#path}.next`, { force: true });
      if (!isHeldOpen(error)) cannotWrite(this.#path, error);
    }
    this.#shrinkAt = 2 * this.#size + SLACK;
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#flushing?.catch(() => undefined);
    this.#release();
  }

  #use(work: (fd: number) => unknown): void {
    try {
      if (this.#closed) throw new Error('its run has ended');
      if (this.#fd === undefined) {
        this.#fd = fs.openSync(this.#path, fs.constants.O_RDWR | fs.constants.O_CREAT);
        fs.ftruncateSync(this.#fd, this.#size);
      }
      work(this.#fd);
    } catch (error) {
      cannotWrite(this.#path, error);
    }
  }

  #release(): void {
    if (this.#fd !== undefined) fs.closeSync(this.#fd);
    this.#fd = undefined;
  }

  #bytesOf({ offset, length }: Span): Buffer {
    const data = Buffer.allocUnsafe(length);
    this.#use((fd) => fs.readSync(fd, data, 0, length, offset));
    return data;
  }

  async #flush(): Promise<void> {
    this.#unflushed = false;
    let flushed: Promise<void> | undefined;
    this.#use((fd) => (flushed = promisify(fs.fdatasync)(fd)));
    await flushed?.catch((error: unknown) => cannotWrite(this.#path, error));
    if (this.#unlisted) await flushFolder(dirname(this.#path));
    this.#unlisted = false;
  }

  /** Blocks, so that no entry can come between the copy and the rename. */
  #rewrite(spans: Span[]): void {
    const next = `${this.#path}.next`;
    if (spans.length > 0) {
      const fd = fs.openSync(next, 'w');
      try {
        for (const span of spans) fs.writeFileSync(fd, this.#bytesOf(span));
        fs.fdatasyncSync(fd);
      } finally {
        fs.closeSync(fd);
      }
    }
    this.#release();
    if (spans.length > 0) fs.renameSync(next, this.#path);
    else for (const path of [this.#path, next]) fs.rmSync(path, { force: true });
    this.#size = 0;
    for (const span of spans) [span.offset, this.#size] = [this.#size, this.#size + span.length];
    this.#unflushed = false;
    this.#unlisted = true;
  }
}
