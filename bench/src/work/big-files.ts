import { equal } from 'node:assert/strict';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Setup, type Trial, trial } from '../suite.ts';
import { COLUMNS, makeSale } from './record-files.ts';
import { tempFolder } from './temp-folder.ts';

export type Write = (count: number, setup: Setup) => string | Promise<string>;

/** A JSON array of sales, on one line. */
export const writeArray: Write = (count, setup) => {
  const path = join(tempFolder(setup), 'sales.json');
  for (let start = 0; start < count; start += 10_000) {
    const sales = Array.from({ length: Math.min(10_000, count - start) }, (_, offset) => makeSale(start + offset));
    appendFileSync(path, (start === 0 ? '[' : ',') + JSON.stringify(sales).slice(1, -1));
  }
  appendFileSync(path, ']');
  return path;
};

/** A workbook of sales, with shared strings as Excel writes them. */
export const writeWorkbook: Write = async (count, setup) => {
  const { default: ExcelJS } = await import('exceljs');
  const filename = join(tempFolder(setup), 'sales.xlsx');
  const book = new ExcelJS.stream.xlsx.WorkbookWriter({ filename, useSharedStrings: true });
  const sheet = book.addWorksheet('Sales');
  sheet.addRow([...COLUMNS]).commit();
  for (let id = 0; id < count; id++) {
    const sale = makeSale(id);
    sheet.addRow(Object.values({ ...sale, id, amount: Number(sale.amount) })).commit();
  }
  await book.commit();
  return filename;
};

/** A trial of handing the id of each record of a file to `see`. */
export async function visiting(
  write: Write,
  items: number,
  setup: Setup,
  read: (path: string, see: (id: unknown) => void) => Promise<unknown>,
): Promise<Trial> {
  const path = await write(items, setup);
  return trial({
    items,
    async run() {
      let inOrder = 0;
      await read(path, (id) => (inOrder += Number(Number(id) === inOrder)));
      return inOrder;
    },
    check: (inOrder) => equal(inOrder, items),
  });
}
