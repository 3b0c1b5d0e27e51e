import { expect, test } from 'vitest';
import { only, origins, readWith, streamOf, tempFile } from '../../test/read.ts';
import { partsOf, row, workbook, zipOf } from '../../test/workbooks.ts';
import { readCsv, readRecords, readXlsx } from '../index.ts';

test.each([
  ['<c><v>7.6999999999999999E-2</v></c>', '0.077'],
  ['<c><v>1E-7</v></c>', '0.0000001'],
  ['<c s="1"><v>45657</v></c>', '2024-12-31'],
  ['<c s="1"><v>44195</v></c>', '2024-12-31', true],
  ['<c s="2"><v>45657.75</v></c>', '2024-12-31T18:00:00'],
  ['<c s="3"><v>0.4375</v></c>', '10:30:00'],
  ['<c t="e"><f>NA()</f><v>#N/A</v></c>', '#N/A'],
  ['<c t="s"><v>0</v></c>', 'rich 😀\r&'],
])('%s is %j', async (cell, a, is1904 = false) => {
  const strings = '<si><r><t>rich </t></r><r><t>&#x1F600;_x000D_&amp;</t></r><rPh><t>hint</t></rPh></si>';
  expect(await readWith(readXlsx, workbook(row('a') + row(cell), { strings, is1904 }))).toEqual(only([{ a }]));
});

test('a row has its number and a CSV line, across gaps', async () => {
  const bytes = workbook(`${row('a', 'b', 'c')}<row r="7"><c r="B7"><v>1.5</v></c></row>${row('1.5', 'x,y')}`);
  expect(await origins(readXlsx(tempFile('a.xlsx', bytes)))).toEqual([
    [7, ',1.5,'],
    [8, '"1.5","x,y",'],
  ]);
});

test('text that is not ASCII is whole across chunks', async () => {
  const texts = Array.from({ length: 1500 }, (_, index) => `${'語😀é'.repeat(9)}${index}`);
  const strings = texts.map((text) => `<si><t>${text}</t></si>`).join('');
  const bytes = workbook(texts.map((text, index) => row(text, `<c t="s"><v>${index}</v></c>`)).join(''), { strings });
  expect(await readXlsx(streamOf(bytes), { header: false }).toArray()).toEqual(texts.map((text) => [text, text]));
});

const good = Buffer.from(zipOf(partsOf(row('a') + row('right')), 0));

test.each([
  [readXlsx, Buffer.from(good.toString('latin1').replace('right', 'wrong'), 'latin1'), {}, 'wrong checksum'],
  [readXlsx, good.subarray(0, -30), {}, 'cut off or damaged'],
  [readXlsx, good, { sheet: 'B' }, 'the workbook has "A"'],
  [readXlsx, good, { columns: ['b'] }, 'missing column "b"'],
  [readXlsx, 'a,b\n', {}, 'not an xlsx workbook'],
  [readCsv, good, {}, 'readXlsx'],
  [readRecords, zipOf({ mimetype: '', 'content.xml': '' }), {}, 'an ods workbook'],
  [readRecords, zipOf({ 'a.csv': '', 'b.csv': '' }), {}, 'unpack it first'],
])('a file is refused with the cause (%#)', async (read, bytes, options, why) => {
  expect(await readWith(read, bytes, options)).toEqual({ ...only([]), stop: expect.stringContaining(why) });
});
