import { mapAll } from 'keepgoing';
import { timePerItem } from '../meters.ts';
import { defineSuite, type Setup, type Trial, trial } from '../suite.ts';
import { AHEAD, speedAgainst } from '../targets.ts';
import { makeRow, type Order, parse, type Row } from '../work/orders.ts';
import { checkSame } from '../work/same.ts';

const CASE = '10 items a run';

const task = async (row: Row): Promise<Order | undefined> => parse(row);

/** One run after another, as a request handler makes them. */
function handling(count: number, { size }: Setup, map: (rows: Row[]) => Promise<unknown[]>): Trial {
  const rows = Array.from({ length: count }, (_, id) => makeRow(id));
  const runs = size(2000);
  return trial({
    items: runs * count,
    async run() {
      let values: unknown[] = [];
      for (let run = 0; run < runs; run++) values = await map(rows);
      return values;
    },
    check: (values) =>
      checkSame(
        values,
        rows.map(({ id, price, quantity }) => ({ id, total: Number(price) * quantity })),
      ),
  });
}

export default defineSuite({
  title: 'Small runs',
  meter: timePerItem,
  cases: { [CASE]: 10 },
  baseline: { contender: 'keepgoing', show: 'ratio' },
  contenders: {
    keepgoing: (count, setup) => handling(count, setup, (rows) => mapAll(rows, task, { concurrency: 16 })),
    async 'p-map'(count, setup) {
      const { default: pMap } = await import('p-map');
      return handling(count, setup, (rows) => pMap(rows, task, { concurrency: 16 }));
    },
  },
  targets: [speedAgainst('p-map', CASE, AHEAD)],
});
