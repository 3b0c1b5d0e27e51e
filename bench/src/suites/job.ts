import { equal, ok } from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { mkdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { readCsv } from 'keepgoing/files';
import { defineJob, runJob } from 'keepgoing/jobs';
import { timePerItem } from '../meters.ts';
import { defineSuite, type Setup, type Trial, trial } from '../suite.ts';
import { timeAgainst } from '../targets.ts';
import { COLUMNS, type Sale, writeSales } from '../work/record-files.ts';
import { tempFolder } from '../work/temp-folder.ts';

const CASE = '1% failing';
const read = { columns: COLUMNS };

function toReceipt({ id, email, amount }: Sale): object {
  return { id: Number(id), email, cents: Math.round(Number(amount) * 100) };
}

const digest = (data: string | Buffer): string => createHash('sha256').update(data).digest('hex');

/** A trial of turning a CSV file into the files `output.jsonl` and `rejects.jsonl`, in a new folder. */
function converting(items: number, setup: Setup, convert: (input: string, out: string) => Promise<unknown>): Trial {
  const { path, sales } = writeSales('csv', items, setup);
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

/** Writes in large pieces, and never waits for the disk to have them. */
async function writePlainFiles(input: string, out: string): Promise<void> {
  await mkdir(out);
  let lines = '';
  let rejected = '';
  const flush = (): void => {
    appendFileSync(join(out, 'output.jsonl'), lines);
    lines = '';
  };
  await readCsv(input, read)
    .map(toReceipt)
    .tap((receipt) => {
      lines += `${JSON.stringify(receipt)}\n`;
      if (lines.length > 65_536) flush();
    })
    .drain({
      onFailure({ location, index, stage, attempts, raw, error }) {
        rejected += `${JSON.stringify({ ...location, index, stage, attempts, raw, error })}\n`;
      },
    });
  flush();
  appendFileSync(join(out, 'rejects.jsonl'), rejected);
}

export default defineSuite({
  title: 'A job, with checkpoints',
  meter: timePerItem,
  rounds: 3,
  effort: { runs: 1 },
  // A checkpoint is due about once a second, so a run has to be long.
  cases: { [CASE]: 400_000 },
  baseline: { contender: 'plain files', show: 'ratio' },
  contenders: {
    keepgoing(count, setup) {
      const job = defineJob({ read, process: (sales) => sales.map(toReceipt) });
      return converting(setup.size(count), setup, (input, out) => runJob(job, { input, out }));
    },
    'plain files': (count, setup) => converting(setup.size(count), setup, writePlainFiles),
  },
  targets: [timeAgainst('plain files', CASE, 1.2)],
});
