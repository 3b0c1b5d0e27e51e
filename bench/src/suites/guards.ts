import { defineService, mapAll } from 'keepgoing';
import { timePerItem } from '../meters.ts';
import { defineSuite, type Setup, type Trial, trial } from '../suite.ts';
import type { Target } from '../targets.ts';
import { makeRow, type Order, parse, type Row } from '../work/orders.ts';
import { checkSame } from '../work/same.ts';

const CASE = 'nothing failing';
const BARE = 'no option';
const concurrency = 16;

const task = async (row: Row): Promise<Order | undefined> => parse(row);

function mapping({ size }: Setup, map: (rows: Row[]) => Promise<unknown[]>): Trial {
  const rows = Array.from({ length: size(20_000) }, (_, id) => ({ ...makeRow(id), price: '2.25' }));
  const expected = rows.map(({ id, quantity }) => ({ id, total: 2.25 * quantity }));
  return trial({ items: rows.length, run: () => map(rows), check: (values) => checkSame(values, expected) });
}

const ours = (options: () => object) => (_: unknown, setup: Setup) => {
  const given = { concurrency, ...options() };
  return mapping(setup, (rows) => mapAll(rows, task, given));
};

function atMost(contender: string, most: number): Target {
  const figure: Target['figure'] = (figures) => figures.best(contender, CASE) / figures.best(BARE, CASE);
  return { what: `time with ${contender} against ${BARE}`, figure, unit: '×', goal: ['at most', most] };
}

export default defineSuite({
  title: 'A concurrent map with guards',
  meter: timePerItem,
  cases: { [CASE]: undefined },
  baseline: { contender: BARE, show: 'ratio' },
  contenders: {
    [BARE]: ours(() => ({})),
    '`retry: 2`': ours(() => ({ retry: 2 })),
    '`retry` and `timeout`': ours(() => ({ retry: 2, timeout: 10_000 })),
    'a service': ours(() => ({ service: defineService({ retry: 2 }) })),
    async 'p-map with p-retry'(_, setup) {
      const [{ default: pMap }, { default: pRetry }] = await Promise.all([import('p-map'), import('p-retry')]);
      return mapping(setup, (rows) => pMap(rows, (row) => pRetry(() => task(row), { retries: 2 }), { concurrency }));
    },
  },
  targets: [atMost('`retry: 2`', 1.3), atMost('`retry` and `timeout`', 2), atMost('a service', 2.5)],
});
