import { expect, test } from 'vitest';
import { tempFile } from '../packages/files/test/read.ts';
import { startExample } from './test/run-example.ts';

const run = (...args) => startExample('whole-numbers', ...args);

const films = 'title,cost,gross\n"Up,\nAgain",10,25\nDown,#N/A,1.5\n"Open,3,4\nLeft\x1b[2J,7,\nRight,8,-9\n';

test('prints the counts, and each failure with its line and row', async () => {
  expect(await run(tempFile('films.csv', films), 'cost', 'gross')).toMatchObject({
    code: 0,
    stdout: `2 values, 3 failures
line 4: cost is not a whole number: "#N/A"; gross is not a whole number: "1.5"
  Down,#N/A,1.5
line 5: a quote is never closed
  "Open,3,4
line 6: gross is not a whole number: ""
  Left\\x1b[2J,7,
`,
  });
});

test('names a column that the file lacks', async () => {
  const path = tempFile('films.csv', films);
  const stderr = `${path}: missing column "budget"; line 1 has "title", "cost", "gross"\n`;
  expect(await run(path, 'budget')).toMatchObject({ code: 1, stdout: '', stderr });
});

test('says how it is used', async () => {
  expect(await run()).toMatchObject({ code: 2, stderr: expect.stringMatching(/^usage/) });
});
