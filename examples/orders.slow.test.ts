import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startExample } from './test/run-example.ts';

test('the orders example shows progress, grouped failures and the next command, each time it is run', async () => {
  const out = mkdtempSync(join(tmpdir(), 'keepgoing-orders-'));
  onTestFinished(() => rmSync(out, { recursive: true }));
  const start = () => startExample('orders', out);
  const first = await start();
  expect(first.code).toBe(0);
  expect(first.stderr).toContain('100%  24 done  9 failed');
  expect(first.stdout).toContain('24 records: 15 succeeded, 9 failed');
  expect(first.stdout).toMatch(/4 █+ check: .*email.*\n +examples\/orders.csv:5, examples\/orders.csv:12/);
  expect(first.stdout).toContain('node dist/cli.js retry examples/orders-job.ts');
  expect(readFileSync(join(out, 'output.jsonl'), 'utf8')).toContain('"receipt":"receipt-1001"');
  expect(await start()).toMatchObject({ code: 0, stdout: first.stdout });
});
