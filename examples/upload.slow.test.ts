import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import ExcelJS from 'exceljs';
import { expect, onTestFinished, test } from 'vitest';
import { orders, upload } from './upload.ts';

test('imports the good rows, and the others once their workbook is mended', async () => {
  const server = createServer((request, response) => void upload(request, response)).listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const post = async (body) => JSON.parse(await (await fetch(url, { method: 'POST', body })).text());

  const first = await post('ID;Amount;Paid\n001;1.234;03.04.2025\n002;lots;\n');
  expect(first).toMatchObject({
    imported: 1,
    errors: [{ line: 3, message: 'amount: expected a number, found "lots"' }],
  });
  const book = await new ExcelJS.Workbook().xlsx.load(Buffer.from(first.rejects, 'base64'));
  book.worksheets[0]!.getCell('B2').value = '7,50';
  expect(await post(await book.xlsx.writeBuffer())).toEqual({ imported: 1, errors: [], notices: [] });
  expect(orders).toEqual([
    { id: '001', amount: '1234', paid: '2025-04-03' },
    { id: '002', amount: '7.50', paid: null },
  ]);
  expect((await post('a;b\n1;2\n')).error).toMatch('missing columns');
  // The answer also arrives when the file is refused long before its end.
  expect((await post(`a;b\n${'1;2\n'.repeat(1_000_000)}`)).error).toMatch('missing columns');
});
