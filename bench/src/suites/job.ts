import { appendFileSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { readCsv } from 'keepgoing/files';
import { defineJob, runJob } from 'keepgoing/jobs';
import { timePerItem } from '../meters.ts';
import { defineSuite, type Setup } from '../suite.ts';
import { timeAgainst } from '../targets.ts';
import { converting, type SalesFile, toReceipt } from '../work/receipts.ts';
import { COLUMNS, writeSales } from '../work/record-files.ts';

const CASE = '1% failing';
const read = { columns: COLUMNS };

function salesFile(count: number, setup: Setup): SalesFile {
  const items = setup.size(count);
  return { items, ...writeSales('csv', items, setup) };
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
  effort: { runs: 1 },
  // A checkpoint is due about once a second, so a run has to be long.
  cases: { [CASE]: 400_000 },
  baseline: { contender: 'plain files', show: 'ratio' },
  contenders: {
    keepgoing(count, setup) {
      const job = defineJob({ read, process: (sales) => sales.map(toReceipt) });
      return converting(salesFile(count, setup), setup, (input, out) => runJob(job, { input, out }));
    },
    'plain files': (count, setup) => converting(salesFile(count, setup), setup, writePlainFiles),
  },
  targets: [timeAgainst('plain files', CASE, 1.2)],
});
