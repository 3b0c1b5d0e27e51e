// Checks that some columns of a CSV file hold whole numbers, and shows each row where they do not.
//
//   npx jiti examples/whole-numbers.ts movies.csv domgross intgross
import { err, PipelineError } from 'keepgoing';
import { readCsv } from 'keepgoing/files';

/** A file's text must not be able to send commands to the terminal. */
function escaped(text: string): string {
  return text.replace(/\p{Cc}/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

async function check(path: string, columns: string[]): Promise<void> {
  const { values, failures } = await readCsv(path, { columns, onNotice: console.error })
    .map((row) => {
      const wrong = Object.entries(row).filter(([, cell]) => !/^[-+]?\d+$/.test(cell));
      if (wrong.length === 0) return row;
      return err(wrong.map(([column, cell]) => `${column} is not a whole number: "${cell}"`).join('; '));
    })
    .partition();

  console.log(`${values.length} values, ${failures.length} failures`);
  for (const { location, error, raw = '' } of failures) {
    console.log(escaped(`line ${location?.line ?? '?'}: ${typeof error === 'string' ? error : error.message}`));
    console.log(`  ${escaped(raw)}`);
  }
}

const [path, ...columns] = process.argv.slice(2);
if (path === undefined || columns.length === 0) {
  console.error('usage: whole-numbers.ts FILE COLUMN...');
  process.exitCode = 2;
} else {
  await check(path, columns).catch((error: unknown) => {
    if (!(error instanceof PipelineError && error.cause instanceof Error)) throw error;
    console.error(error.cause.message);
    process.exitCode = 1;
  });
}
