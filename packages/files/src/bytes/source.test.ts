import { createReadStream, existsSync, readdirSync, readlinkSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { lines, only, streamOf, tempFile } from '../../test/read.ts';
import { readCsv, readJsonl, readLines } from '../index.ts';

describe('a source', () => {
  test.each([
    ['a path', (path) => path],
    ['a file URL', pathToFileURL],
    ['the text of a file URL', (path) => pathToFileURL(path).href],
    ['a file stream', (path) => createReadStream(path)],
  ])('may be %s, and locations name the file', async (_, sourceOf) => {
    const path = tempFile('my orders.csv', 'a,b\n1,x\nbad\n');
    expect(await readCsv(sourceOf(path)).partition()).toMatchObject({
      values: [{ a: '1', b: 'x' }],
      failures: [{ location: { file: path, line: 3 } }],
    });
  });

  test('may be a web stream, or a stream of strings', async () => {
    expect(await readLines(new Blob(['é\nb']).stream()).toArray()).toEqual(['é', 'b']);
    expect(await readLines(Readable.from(['é\n', 'b'])).toArray()).toEqual(['é', 'b']);
  });

  test('may use one buffer again and again', async () => {
    async function* reusing() {
      const buffer = new Uint8Array(1);
      for (const byte of Buffer.from('a\né€\nb')) yield buffer.fill(byte);
    }
    expect(await lines(reusing())).toEqual(only(['a', 'é€', 'b']));
  });

  test('of other things stops the run', async () => {
    expect((await lines(Readable.from([{ a: 1 }]))).stop).toMatch('must be bytes or a string');
  });

  test('is opened by each run, and not before', async () => {
    const path = tempFile('a.txt', 'old');
    const pipeline = readLines(path);
    await turn();
    writeFileSync(path, 'new');
    expect([await pipeline.toArray(), await pipeline.toArray()]).toEqual([['new'], ['new']]);
  });

  test.each([() => streamOf('a'), () => Readable.from(['a']), () => new Blob(['a']).stream()])(
    'that is a stream is read only once (%#)',
    async (make) => {
      const pipeline = readLines(make());
      await pipeline.toArray();
      await expect(pipeline.toArray()).rejects.toThrow('spent');
    },
  );
});

describe('a source that fails', () => {
  test.each([(path) => path, (path) => createReadStream(path)])(
    'a missing file is a catchable error, however late the terminal runs (%#)',
    async (sourceOf) => {
      const path = `${tempFile('a.csv', '')}.missing`;
      const source = sourceOf(path);
      const pipeline = readCsv(source);
      await vi.waitFor(() => expect(source.closed).not.toBe(false));
      await expect(pipeline.partition()).rejects.toMatchObject({
        reason: 'source',
        message: expect.stringContaining(path),
        cause: { code: 'ENOENT', path },
      });
    },
  );

  test('a folder is named', async () => {
    const folder = dirname(tempFile('a.csv', ''));
    const cause = { code: 'EISDIR', message: expect.stringContaining(folder) };
    await expect(readCsv(folder).toArray()).rejects.toMatchObject({ reason: 'source', cause });
  });

  test.each([readLines, readJsonl, readCsv])('the whole lines before its error are read (%#)', async (read) => {
    const cause = new Error('connection lost');
    async function* broken() {
      yield* streamOf('"é"\r"b"\r"c');
      throw cause;
    }
    const error = await read(broken())
      .partition()
      .catch((thrown: unknown) => thrown);
    expect(error.cause).toBe(cause);
    expect(error.summary).toMatchObject({ succeeded: read === readCsv ? 1 : 2, failed: 0 });
  });
});

describe('reading no more than is needed', () => {
  test('a slow consumer pauses the source, and leaving the loop closes it', async () => {
    const seen = { chunks: 0, closed: false };
    async function* endless() {
      try {
        for (;;) yield (seen.chunks++, Buffer.from('a,b\n'.repeat(1000)));
      } finally {
        seen.closed = true;
      }
    }
    for await (const row of readCsv(endless()).values()) {
      for (let turns = 0; turns < 50; turns++) await turn();
      expect([row, seen.chunks]).toEqual([{ a: 'a', b: 'b' }, 1]);
      break;
    }
    expect(seen.closed).toBe(true);
  });

  const text = 'a,b\n'.repeat(1_000_000);
  const openFiles = () =>
    readdirSync('/proc/self/fd').flatMap((fd) =>
      existsSync(`/proc/self/fd/${fd}`) ? readlinkSync(`/proc/self/fd/${fd}`) : [],
    );

  test.runIf(process.platform === 'linux').each([
    ['a plain file', text],
    ['a gzip file', gzipSync(text, { level: 0 })],
    ['a file that is not ASCII', `é${text}`],
  ])('take(1) closes %s', async (_, content) => {
    const path = tempFile('a.csv', content);
    await readCsv(path)
      .tap(() => expect(openFiles()).toContain(path))
      .take(1)
      .toArray();
    expect(openFiles()).not.toContain(path);
  });

  test('a stream is closed when the reader refuses it', async () => {
    const stream = new PassThrough();
    stream.write(`%PDF-1.7${'\0'.repeat(2000)}`);
    await expect(readCsv(stream).toArray()).rejects.toThrow('PDF');
    expect(stream.destroyed).toBe(true);
  });

  test.each([
    [readCsv, 'a,b\n1,x\n2,y\n', { a: '1', b: 'x' }],
    [readJsonl, '1\n', 1],
    [readLines, 'a\n', 'a'],
  ])('a live stream gives its first record without waiting for more (%#)', async (read, start, first) => {
    const stream = new PassThrough();
    stream.write(start);
    expect(await read(stream).take(1).toArray()).toEqual([first]);
    expect(stream.destroyed).toBe(true);
  });

  test('an abort closes a stream that has stalled, and its half line is no record', async () => {
    const [node, cancel] = [new PassThrough(), vi.fn()];
    node.write('a\nhalf');
    const web = new ReadableStream({ start: (queue) => queue.enqueue(Buffer.from('a\nhalf')), cancel });
    for (const stream of [node, web]) {
      const controller = new AbortController();
      const run = readLines(stream)
        .tap(() => void setImmediate(() => controller.abort()))
        .partition({ signal: controller.signal });
      await expect(run).rejects.toMatchObject({ reason: 'aborted', values: ['a'] });
    }
    expect([node.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
  });
});
