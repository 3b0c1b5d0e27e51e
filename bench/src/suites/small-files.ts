import { equal } from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { listFiles, readCsv } from 'keepgoing/files';
import { defineJob, runJob } from 'keepgoing/jobs';
import { timePerItem } from '../meters.ts';
import { defineSuite, type Setup, type Trial, trial } from '../suite.ts';
import { tempFolder } from '../work/temp-folder.ts';

const ROWS = 10;

/** A trial of turning a folder of CSV files into one `output.jsonl`. An item is a file. */
function converting(items: number, setup: Setup, convert: (input: string, out: string) => Promise<unknown>): Trial {
  const input = tempFolder(setup);
  const out = join(tempFolder(setup), 'out');
  for (let file = 0; file < items; file++) {
    const rows = Array.from({ length: ROWS }, (_, row) => `${file * ROWS + row},user${row}@example.org,${row}.50\n`);
    writeFileSync(join(input, `${file}.csv`), `id,email,amount\n${rows.join('')}`);
  }
  return trial({
    items,
    run: () => convert(input, out),
    async check() {
      equal(new Set((await readFile(join(out, 'output.jsonl'), 'utf8')).trim().split('\n')).size, items * ROWS);
      await rm(out, { recursive: true });
    },
  });
}

/** Reads each file once, where a job also looks at it and takes its fingerprint first. */
async function readEach(input: string, out: string): Promise<void> {
  const rows = listFiles(input).flatMap((path) => readCsv(path).results());
  const lines = await rows.map((row) => `${JSON.stringify(row)}\n`).toArray();
  await mkdir(out);
  await writeFile(join(out, 'output.jsonl'), lines.join(''));
}

const job = defineJob({ process: (records) => records });

export default defineSuite({
  title: 'A job over many small files',
  meter: timePerItem,
  rounds: 3,
  effort: { runs: 1 },
  cases: { '5,000 files': 5000 },
  baseline: { contender: 'a plain pipeline', show: 'ratio' },
  contenders: {
    keepgoing: (count, setup) => converting(setup.size(count), setup, (input, out) => runJob(job, { input, out })),
    'a plain pipeline': (count, setup) => converting(setup.size(count), setup, readEach),
  },
});
