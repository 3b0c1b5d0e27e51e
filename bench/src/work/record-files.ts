import { equal } from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Setup, type Trial, trial } from '../suite.ts';
import { checkSame } from './same.ts';
import { tempFolder } from './temp-folder.ts';

export const COLUMNS = ['id', 'name', 'email', 'city', 'amount', 'note'] as const;
export type Sale = Record<(typeof COLUMNS)[number], string>;

const CITIES = ['Lisbon', 'Zürich', 'Nairobi', 'Osaka', 'Lima', 'Oslo', 'Perth'];

export function makeSale(id: number): Sale {
  return {
    id: String(id),
    name: `Customer ${id % 9973}`,
    email: `customer${id % 9973}@example.com`,
    city: CITIES[id % CITIES.length] as string,
    amount: `${(id * 7) % 500}.25`,
    note: id % 10 === 0 ? 'fragile, "this side up"' : 'standard delivery',
  };
}

const quote = (cell: string): string => (/[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

/** A broken CSV record lacks its last cell, and a broken JSON one its closing brace. */
const FORMATS = {
  csv: {
    head: [COLUMNS.join(',')],
    line: (sale: Sale, broken: boolean) =>
      Object.values(sale)
        .slice(0, broken ? -1 : undefined)
        .map(quote)
        .join(','),
  },
  jsonl: { head: [], line: (sale: Sale, broken: boolean) => JSON.stringify(sale).slice(0, broken ? -1 : undefined) },
};
type Format = keyof typeof FORMATS;

/** Writes `count` records, one in a hundred of them broken, and gives the others. */
export function writeSales(
  format: Format,
  count: number,
  setup: Setup,
  breaks = true,
): { path: string; sales: Sale[] } {
  const lines = [...FORMATS[format].head];
  const sales: Sale[] = [];
  for (let id = 0; id < count; id++) {
    const sale = makeSale(id);
    const broken = breaks && id % 100 === 37;
    lines.push(FORMATS[format].line(sale, broken));
    if (!broken) sales.push(sale);
  }
  const path = join(tempFolder(setup), `sales.${format}`);
  writeFileSync(path, `${lines.join('\n')}\n`);
  return { path, sales };
}

export interface Read {
  values: unknown[];
  failures: unknown[];
}

/** A trial of reading a file into its records and its failures. */
export function reading(format: Format, setup: Setup, read: (path: string) => Promise<Read>, breaks = true): Trial {
  const items = setup.size(30_000);
  const { path, sales } = writeSales(format, items, setup, breaks);
  return trial({
    items,
    run: () => read(path),
    check({ values, failures }) {
      checkSame(values, sales);
      equal(failures.length, items - sales.length);
    },
  });
}
