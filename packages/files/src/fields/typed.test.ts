import { expect, test } from 'vitest';
import { csv, readWith } from '../../test/read.ts';
import { row, workbook, zipOf } from '../../test/workbooks.ts';
import { readRecords } from '../index.ts';
import { cellReader, Fault } from './cell-readers.ts';
import { suggestFields } from './suggest.ts';

test.each([
  [
    'number',
    [
      '1,234.56',
      '1.234,56',
      '1 234,56',
      "1'234.56",
      '1.23456E+03',
      '$1234.56',
      '1234,56 €',
      '123456%',
      '１２３４．５６',
    ],
    1234.56,
  ],
  ['decimal', ['(12.50)', '12.50-', '−12,50'], '-12.50'],
  ['integer', ['12,34,567', '1234567.0'], 1234567],
  ['boolean', ['TRUE', 'Yes', 'y', 't', '1'], true],
  [
    'date',
    ['2025-12-31', '31.12.2025', '12/31/2025', '2025/12/31', '31-Dec-25', 'December 31, 2025', '2025-12-31 00:00'],
    '2025-12-31',
  ],
  ['datetime', ['12/31/2025 2:30 PM', '31.12.2025, 14:30'], '2025-12-31T14:30:00'],
  ['datetime', ['2025-12-31T14:30:00+0100'], '2025-12-31T14:30:00+01:00'],
  ['number?', ['', 'NULL', 'N/A', '#N/A', '\\N', '-'], null],
  ['text?', ['NULL'], 'NULL'],
])('%s takes %j', (type, texts, value) => {
  expect(texts.map(cellReader(type, {}))).toEqual(texts.map(() => value));
});

test.each([
  ['number', ['', '1.234', '1,2,3', '0x10', '--5', '9007199254740993', '1e999', '5%€']],
  ['integer', ['1.5', '9007199254740992']],
  ['date', ['03/04/2025', '29.02.2025', '2025-12-31 10:00', '25/12/31', '45000']],
  ['text', ['', ' ']],
])('%s refuses %j', (type, texts) => {
  expect(texts.map(cellReader(type, {}))).toEqual(texts.map(() => expect.any(Fault)));
});

test('only the first 1,000 records decide', async () => {
  const read = (count) => csv(`n\tx\n1.234\tx\n${'1\tx\n'.repeat(count)}1,5\tx\n`, { fields: { n: 'number' } });
  expect((await read(998)).values[0]).toEqual({ n: 1234 });
  expect((await read(999)).messages).toEqual([expect.stringMatching(/"1.234"; set decimalMark/)]);
});

const orders = [
  { ID: 1, Name: 'Zoë', Sum: 1.234, Paid: '2025-04-03' },
  { ID: 2, Name: 'Jörg', Sum: 1234.5, Paid: null },
  { ID: 3, Name: '', Sum: 'lots', Paid: '2025-12-31' },
];
const english = 'ID,Name,Sum,Paid\n1,Zoë,1.234,04/03/2025\n2,Jörg,"1,234.50",\n3,,lots,12/31/2025\n';

test.each(
  Object.entries({
    english,
    zipped: zipOf({ 'orders.csv': english, '__MACOSX/._orders.csv': '' }),
    german: Buffer.from('ID;Name;Sum;Paid\n1;Zoë;1,234;03.04.2025\n2;Jörg;1.234,50;\n3;;lots;31.12.2025\n', 'latin1'),
    workbook: workbook(
      [Object.keys(orders[0]!), ...orders.map(Object.values)]
        .map((cells) => row(...cells.map((cell) => cell ?? '')))
        .join(''),
    ),
    json: JSON.stringify(orders),
    jsonl: orders.map((order) => JSON.stringify(order)).join('\n'),
  }),
)('a nameless %s gives the same records and failures', async (_, content) => {
  expect(
    await readWith(readRecords, content, { fields: { id: 'integer', name: 'text', sum: 'number', paid: 'date?' } }),
  ).toMatchObject({
    values: [
      { id: 1, name: 'Zoë', sum: 1.234, paid: '2025-04-03' },
      { id: 2, name: 'Jörg', sum: 1234.5, paid: null },
    ],
    messages: ['name: expected text, found ""; sum: expected a number, found "lots"'],
  });
});

test('fields are suggested from a sample', () => {
  const records = [
    { id: '1', zip: '01234', sum: '1,5', on: '31.12.2025', ok: 'yes' },
    { id: '2', zip: '99999', sum: '2', on: '', ok: 'no' },
  ];
  expect(suggestFields(records)).toEqual({ id: 'integer', zip: 'text', sum: 'number', on: 'date?', ok: 'boolean' });
});
