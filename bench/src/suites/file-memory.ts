import { equal } from 'node:assert/strict';
import { ownFigure } from '../meters.ts';
import { defineSuite, type Setup, trial } from '../suite.ts';
import type { Target } from '../targets.ts';
import { writeArray, writeWorkbook } from '../work/big-files.ts';
import { startScript } from '../work/start-process.ts';

const ARRAY = 'a JSON array of 1 GB';
const WORKBOOK = 'a workbook of 400,000 rows';

const within = (name: string, most: number): Target => ({
  what: `${name}: peak memory`,
  figure: (figures) => figures.best(name, 'read'),
  unit: ' MB',
  goal: ['at most', most],
});

export default defineSuite({
  title: 'Memory for large files',
  meter: ownFigure('peak of the process, MB'),
  rounds: 1,
  cases: { read: undefined },
  contenders: Object.fromEntries(
    (
      [
        [ARRAY, writeArray, 7_700_000],
        [WORKBOOK, writeWorkbook, 400_000],
      ] as const
    ).map(([name, write, full]) => [
      name,
      async (_: unknown, setup: Setup) => {
        const items = setup.size(full);
        const path = await write(items, setup);
        return trial({
          items,
          run: async () => JSON.parse(await startScript('read-file.js', [path], setup)) as { count: number },
          check: ({ count }) => equal(count, items),
        });
      },
    ]),
  ),
  targets: [within(ARRAY, 128), within(WORKBOOK, 200)],
});
