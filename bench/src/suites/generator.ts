import { fromAsync } from 'keepgoing';
import { timePerItem } from '../meters.ts';
import { defineSuite } from '../suite.ts';
import { speedAgainst, timeAgainst } from '../targets.ts';
import { bill, billing, type Collected, type Failed, generate, isBillable } from '../work/orders.ts';
import { parseOrErr, parseOrNote, type Row } from '../work/orders.ts';

const CASE = '1% failing';

export default defineSuite({
  title: 'Async generator; map, filter, map',
  meter: timePerItem,
  cases: { [CASE]: 20_000 },
  baseline: { contender: 'keepgoing', show: 'ratio' },
  contenders: {
    keepgoing: (count, { size }) =>
      billing(size(count), (rows) =>
        fromAsync(generate(rows)).map(parseOrErr).filter(isBillable).map(bill).partition(),
      ),

    'a hand `for await`': (count, { size }) =>
      billing(size(count), async (rows) => {
        const { values, failures }: Collected = { values: [], failures: [] };
        let index = 0;
        for await (const row of generate(rows)) {
          const order = parseOrNote(row, index++, failures);
          if (isBillable(order)) values.push(bill(order));
        }
        return { values, failures };
      }),

    async 'streaming-iterables'(count, { size }) {
      const { collect, filter, map } = await import('streaming-iterables');
      return billing(size(count), async (rows) => {
        const failures: Failed[] = [];
        let index = 0;
        const orders = map((row: Row) => parseOrNote(row, index++, failures), generate(rows));
        return { values: await collect(map(bill, filter(isBillable, orders))), failures };
      });
    },

    async ix(count, { size }) {
      const ix = await import('ix/asynciterable');
      const { filter, map } = await import('ix/asynciterable/operators');
      return billing(size(count), async (rows) => {
        const failures: Failed[] = [];
        const invoices = ix.from(generate(rows)).pipe(
          map((row, index) => parseOrNote(row, index, failures)),
          filter(isBillable),
          map(bill),
        );
        return { values: await ix.toArray(invoices), failures };
      });
    },
  },
  targets: [
    speedAgainst('streaming-iterables', CASE, ['at least', 2.5]),
    timeAgainst('a hand `for await`', CASE, 1.25),
  ],
});
