import { planOf } from '@keepgoing/async/internal';
import { createReadStream } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { origins, streamOf, tempFile } from '../test/read.ts';
import { row, workbook, zipOf } from '../test/workbooks.ts';
import { readCsv, readJson, readJsonl, readLines, readRecords, readXlsx } from './index.ts';
import { rawParser, type StreamReader } from './internal.ts';

const records = [{ n: '1' }];

test.each([
  [readCsv, 'n\n1\n', records],
  [readJson, '[{"n":"1"}]', records],
  [readJsonl, '{"n":"1"}\n', records],
  [readLines, 'n\n', ['n']],
  [readXlsx, workbook(row('n') + row(1)), records],
  [readRecords, gzipSync('n\n1\n'), records],
  [readRecords, gzipSync(workbook(row('n') + row(1))), records],
  [readRecords, zipOf({ 'a.jsonl': '{"n":"1"}' }), records],
])('a function opens the stream anew for each run (%#)', async (read, content, values) => {
  const bytes = Buffer.from(content);
  const open = vi
    .fn()
    .mockReturnValueOnce(Readable.from(bytes))
    .mockResolvedValueOnce(new Response(bytes).body)
    .mockResolvedValueOnce(new Blob([bytes]));
  const pipeline = read(open);
  expect(open).not.toHaveBeenCalled();
  for (let run = 0; run < 3; run++) expect(await pipeline.toArray()).toEqual(values);
  expect(open.mock.calls).toEqual([[], [], []]);
});

test('the path of the stream that it opens names the file and its format', async () => {
  const path = tempFile('a.log', 'a,b\n');
  const { failures } = await readRecords(() => createReadStream(path))
    .map(JSON.parse)
    .drain();
  expect(failures).toMatchObject([{ location: { file: path, line: 1 }, raw: 'a,b' }]);
  expect(await origins(readCsv(() => streamOf('n\n\n1\n')))).toEqual([[3, '1']]);
});

test('what the function throws is the cause of the stop', async () => {
  const cause = new Error('no such key');
  for (const open of [() => Promise.reject(cause), vi.fn().mockThrow(cause)]) {
    await expect(readCsv(open).drain()).rejects.toMatchObject({ reason: 'source', cause });
  }
});

test.each([undefined, null, 'a.csv', new Response('n')])('%s is no stream', async (given) => {
  const message = expect.stringContaining('what the source function gives must be a stream of bytes or a Blob');
  await expect(readCsv(() => given).drain()).rejects.toMatchObject({ reason: 'source', cause: { message } });
});

test('a stop does not wait for the function, and closes the stream that comes later', async () => {
  const [controller, stream] = [new AbortController(), new PassThrough()];
  let give;
  const open = vi.fn(() => new Promise((resolve) => (give = resolve)));
  const run = readCsv(open).drain({ signal: controller.signal });
  await vi.waitFor(() => expect(open).toHaveBeenCalled(), { interval: 1 });
  controller.abort();
  await expect(run).rejects.toMatchObject({ reason: 'aborted' });
  give(stream);
  await vi.waitFor(() => expect(stream.destroyed).toBe(true), { interval: 1 });
});

test('a run that ends early closes the stream', async () => {
  const stream = new PassThrough();
  stream.write('a\nb\n');
  expect(
    await readLines(() => stream)
      .take(1)
      .toArray(),
  ).toEqual(['a']);
  expect(stream.destroyed).toBe(true);
});

test('a job can read it again in its saved layout, and parse its raw text', async () => {
  const readerOf = (source) => (planOf(source)?.source.again as { reader: StreamReader } | undefined)?.reader;
  const reader = readerOf(readCsv(() => streamOf('n;m\n1,5;x\n'), { fields: { n: 'number' } }))!;
  const first = reader.open(reader.options);
  const chunkOf = async (file) => {
    for await (const chunk of file.chunks(new AbortController().signal)) return chunk;
  };
  expect((await chunkOf(first)).items).toEqual([{ n: 1.5 }]);
  const chunk = await chunkOf(reader.open(reader.options, first.layout));
  expect([chunk.rawAt(0), chunk.originOf(0).location]).toEqual(['1,5;x', { file: reader.file, line: 2 }]);
  expect(rawParser(first.layout!, reader.options)(chunk.rawAt(0))).toEqual({ n: 1.5 });
  expect([readCsv('a.csv'), readCsv(streamOf('')), []].map(readerOf)).toEqual([undefined, undefined, undefined]);
});
