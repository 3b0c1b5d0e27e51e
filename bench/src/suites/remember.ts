import { equal } from 'node:assert/strict';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { defineJob, runJob } from 'keepgoing/jobs';
import { timePerItem } from '../meters.ts';
import { defineSuite, type Setup, type Trial, trial } from '../suite.ts';
import { tempFolder } from '../work/temp-folder.ts';

const ITEMS = 20_000;

/** A job whose calls take no time, so that all of the difference is the storing of their answers. */
function asking(remember: boolean, answerSize: number, setup: Setup): Trial {
  const items = setup.size(ITEMS);
  const text = 'x'.repeat(answerSize);
  const out = join(tempFolder(setup), 'out');
  const job = defineJob({
    source: Array.from({ length: items }, (_, id) => ({ id, question: `What is ${id}?` })),
    key: ({ id }) => id,
    process: (records) =>
      records.map(({ id }) => nextTurn({ id, text }), { name: 'ask', concurrency: 16, remember }).map(({ id }) => id),
  });
  return trial({
    items,
    run: () => runJob(job, { out }),
    async check({ succeeded }) {
      equal(succeeded, items);
      await rm(out, { recursive: true });
    },
  });
}

export default defineSuite({
  title: 'Remembering answers',
  meter: timePerItem,
  rounds: 3,
  effort: { runs: 1 },
  cases: { 'answers of 100 bytes': 100, 'answers of 4 KB': 4096 },
  baseline: { contender: 'without remember', show: 'difference' },
  contenders: {
    'with remember': (size, setup) => asking(true, size, setup),
    'without remember': (size, setup) => asking(false, size, setup),
  },
});
