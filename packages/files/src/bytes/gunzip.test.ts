import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { csv, cut, lines, only, tempFile } from '../../test/read.ts';
import { readCsv } from '../index.ts';

const numbers = Array.from({ length: 20_000 }, (_, index) => String(index * 7919));
const packed = gzipSync(`${numbers.join('\n')}\n`);

test('gzip is known by its bytes, whatever the name', async () => {
  expect(await readCsv(tempFile('plain.csv', gzipSync('a,b\n1,é\n'))).toArray()).toEqual([{ a: '1', b: 'é' }]);
  expect(await readCsv(tempFile('not.csv.gz', 'a,b\n1,x\n')).toArray()).toEqual([{ a: '1', b: 'x' }]);
  expect(await lines(cut(packed, [1, 5000]))).toEqual(only(numbers));
});

test('joined members and zeros at the end are read', async () => {
  const bytes = Buffer.concat([gzipSync('a\n'), gzipSync('b\n'), Buffer.alloc(40_000)]);
  expect(await lines(bytes)).toEqual(only(['a', 'b']));
});

test.each([2, 11, 300, 16_384, 30_000, packed.length - 1])(
  'a file cut after %i bytes gives the whole lines before the cut, then stops',
  async (length) => {
    const bytes = packed.subarray(0, length);
    const before = gunzipSync(bytes, { finishFlush: constants.Z_SYNC_FLUSH }).toString().split('\n').slice(0, -1);
    expect(await lines(bytes)).toEqual({ ...only(before), stop: expect.stringMatching('gzip data is cut off') });
  },
);

test('a cut CSV file gives its records, though the encoding and the layout were still being judged', async () => {
  const path = tempFile('cut.csv.gz', gzipSync('Sales\na,b\n1,é\n2,"y\n3,').subarray(0, -4));
  const run = readCsv(path, { onNotice: () => undefined }).partition();
  await expect(run).rejects.toMatchObject({
    reason: 'source',
    values: [{ a: '1', b: 'é' }],
    failures: [],
    cause: { code: 'Z_BUF_ERROR', message: expect.stringContaining(path) },
  });
});

test('damage stops the run at the same record, however the bytes are cut', async () => {
  const damaged = Buffer.from(packed).fill(1, packed.length - 8, packed.length - 4);
  const whole = await lines(damaged);
  expect(whole.stop).toMatch('incorrect data check');
  expect(await lines(cut(damaged, [100]))).toEqual(whole);
});

test.each(['more,rows\n', '\0\0more'])('the bytes %j after the data are not dropped in silence', async (more) => {
  expect((await csv(Buffer.concat([gzipSync('a,b\n1,x\n'), Buffer.from(more)]))).stop).toMatch('gzip data');
});
