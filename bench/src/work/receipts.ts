import { equal, ok } from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { type Setup, type Trial, trial } from '../suite.ts';
import type { Sale } from './record-files.ts';
import { tempFolder } from './temp-folder.ts';

/** A CSV file of so many `items`, and those of them that are not broken. */
export interface SalesFile {
  path: string;
  items: number;
  sales: Sale[];
}

export function toReceipt({ id, email, amount }: Sale): object {
  return { id: Number(id), email, cents: Math.round(Number(amount) * 100) };
}

const digest = (data: string | Buffer): string => createHash('sha256').update(data).digest('hex');

/** A trial of turning a CSV file into the files `output.jsonl` and `rejects.jsonl`, in a new folder. */
export function converting(
  { path, items, sales }: SalesFile,
  setup: Setup,
  convert: (input: string, out: string) => Promise<unknown>,
): Trial {
  const expected = digest(sales.map((sale) => `${JSON.stringify(toReceipt(sale))}\n`).join(''));
  const rejects = items - sales.length;
  const out = join(tempFolder(setup), 'out');
  return trial({
    items,
    run: () => convert(path, out),
    async check() {
      ok(digest(await readFile(join(out, 'output.jsonl'))) === expected, 'the output is wrong');
      equal((await readFile(join(out, 'rejects.jsonl'), 'utf8')).split('\n').length - 1, rejects);
      await rm(out, { recursive: true });
    },
  });
}
