import { expect, test } from 'vitest';
import { tempFile } from '../../test/read.ts';
import { readCsv } from '../index.ts';

test("control characters in a file's name are escaped in notices and errors", async () => {
  const path = tempFile('in\x9b2J.csv', 'Title\n\na,b\n1,2\n');
  const escaped = expect.stringContaining('in\\u009b2J.csv: ');
  const notices: string[] = [];
  await readCsv(path, { onNotice: (message) => notices.push(message) }).drain();
  expect(notices).toEqual([escaped]);
  await expect(readCsv(path, { columns: ['c'] }).drain()).rejects.toMatchObject({ cause: { message: escaped } });
});
