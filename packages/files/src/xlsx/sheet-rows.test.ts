import { describe, expect, test } from 'vitest';
import { only, origins, readWith, streamOf } from '../../test/read.ts';
import { row, workbook } from '../../test/workbooks.ts';
import { readCsv, readRecords, readXlsx } from '../index.ts';

const hidden = (...cells) => row(...cells).replace('<row>', '<row hidden="1">');
const at = (reference, value) => `<c r="${reference}"><v>${value}</v></c>`;

describe('hidden rows', () => {
  const bytes = workbook(hidden('n', 'tag') + row(1, 'x') + hidden(2, 'y') + row(3, 'z'));
  const all = ['x', 'y', 'z'].map((tag, index) => ({ n: `${index + 1}`, tag }));

  test('are read, with a notice that names the option', async () => {
    const notices = [expect.stringMatching(/first on line 3.*skipHidden/)];
    expect(await readWith(readRecords, bytes)).toEqual({ ...only(all), notices });
  });

  test('are left out or read as the option says, and a hidden header is still the header', async () => {
    expect(await readWith(readRecords, bytes, { skipHidden: true })).toEqual(only([all[0], all[2]]));
    expect(await readWith(readXlsx, bytes, { skipHidden: false })).toEqual(only(all));
  });

  test('of a workbook of rejects are never left out', async () => {
    const rows = row('n', '(place)', '(problem)', '(text)', '(id)') + hidden(1, 'a:2', 'no', '', 'r0-a-xx');
    const book = workbook(rows, { name: 'Rejects' });
    expect(await readWith(readRecords, book, { skipHidden: true })).toEqual(only([{ n: '1' }]));
  });
});

describe('merged cells', () => {
  const rows = row('Crates') + row('crate', 'fruit', 'kg') + hidden(7, 'fig', 1) + row('', 'pear') + row('', 'none');
  const bytes = workbook(rows + row('', 'plum', 2), { merged: ['B5:XFD5', 'A1:C1', 'A3:A5', 'C3:C4'] });
  const read = async (options) => {
    const { values, notices } = await readWith(readRecords, bytes, { headerLine: 2, skipHidden: false, ...options });
    return [values.map((value) => Object.values(value).join()), notices];
  };

  test('have their value in the first, with a notice that names the option', async () => {
    const values = ['7,fig,1', ',pear,', ',none,', ',plum,2'];
    expect(await read({})).toEqual([values, [expect.stringContaining('fillMerged')]]);
    expect(await read({ fillMerged: false })).toEqual([values, []]);
  });

  test('all have it with fillMerged, within the table, and also from a row that is skipped', async () => {
    const values = ['7,fig,1', '7,pear,1', '7,none,none', ',plum,2'];
    expect(await read({ fillMerged: true })).toEqual([values, []]);
    expect(await read({ fillMerged: true, skipHidden: true })).toEqual([values.slice(1), []]);
  });

  test('are filled in the raw text too, which a retry reads', async () => {
    const found = await origins(readXlsx(streamOf(bytes), { fillMerged: true, skipHidden: true, headerLine: 2 }));
    expect(found[0]).toEqual([4, '7,pear,1']);
  });

  test('make neither a header of a title, nor a second record of one that takes two rows', async () => {
    const book = workbook(row('Crates') + row('a', 'b') + row(1, 2) + row('', ''), {
      merged: ['A1:B1', 'A3:A4', 'B3:B4'],
    });
    expect((await readWith(readXlsx, book, { fillMerged: true })).values).toEqual([{ a: '1', b: '2' }]);
  });
});

test('the options for a sheet are checked, and no CSV reader takes them', () => {
  expect(() => readXlsx('a.xlsx', { skipHidden: 'yes' })).toThrow(/skipHidden must be/);
  expect(() => readCsv('a.csv', { fillMerged: true })).toThrow(/fillMerged/);
});

describe('a value far to the right of the table', () => {
  const bytes = workbook(row('a', 'b') + row(1, 2, at('XFD2', 9)) + row(at('XFD3', 9)) + row(3, 4, at('E4', 5)));

  test('fails its row', async () => {
    expect(await readWith(readXlsx, bytes)).toMatchObject({
      values: [{ a: '3', b: '4', column5: '5' }],
      failures: [
        { line: 2, raw: '1,2…', code: 'TOO_LARGE' },
        { line: 3, raw: '…' },
      ],
      messages: Array(2).fill('there is a value in column "XFD", far from the table'),
    });
  });

  test('is left out like any column that was not asked for', async () => {
    const read = await readWith(readXlsx, bytes, { columns: ['a'] });
    expect(read).toMatchObject({ values: [{ a: '1' }, { a: '3' }], failures: [{ line: 3 }] });
  });

  test('is a cell like any other under a header that wide', async () => {
    const names = Array.from({ length: 1100 }, (_, place) => `c${place}`);
    const { values } = await readWith(readXlsx, workbook(row(...names) + row(1, at('APH2', 9))));
    expect(values).toMatchObject([{ c0: '1', c1099: '9' }]);
  });
});
