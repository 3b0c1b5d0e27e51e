import { expect, test } from 'vitest';
import { runExample } from './test/run-example.ts';

test('stores every row once, but for the poison record', async () => {
  expect(await runExample('bulk-insert')).toBe(`1,000 read: 999 succeeded, 1 failed
  1 × insert: Error: a row violates quantity > 0 (first at index 617)
not stored: {"id":618,"quantity":-1}
999 rows stored by 20 statements
`);
});
