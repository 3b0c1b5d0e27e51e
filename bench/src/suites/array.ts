import { from } from 'keepgoing';
import { timePerItem } from '../meters.ts';
import { defineSuite } from '../suite.ts';
import { AHEAD, speedAgainst, timeAgainst } from '../targets.ts';
import { billByHand } from '../work/by-hand.ts';
import { BAD_PRICE, bill, billing, type Collected, type Failed, isBillable } from '../work/orders.ts';
import { parse, parseOrErr, parseOrNote } from '../work/orders.ts';

const CASE = '1% failing';

export default defineSuite({
  title: 'Array; map, filter, map',
  meter: timePerItem,
  cases: { [CASE]: 20_000 },
  baseline: { contender: 'keepgoing', show: 'ratio' },
  contenders: {
    keepgoing: (count, { size }) =>
      billing(size(count), (rows) => from(rows).map(parseOrErr).filter(isBillable).map(bill).partition()),

    'a hand loop': (count, { size }) => billing(size(count), billByHand),

    async ix(count, { size }) {
      const ix = await import('ix/iterable');
      const { filter, map } = await import('ix/iterable/operators');
      return billing(size(count), (rows) => {
        const failures: Failed[] = [];
        const invoices = ix.from(rows).pipe(
          map((row, index) => parseOrNote(row, index, failures)),
          filter(isBillable),
          map(bill),
        );
        return { values: ix.toArray(invoices), failures };
      });
    },

    async neverthrow(count, { size }) {
      const { err, ok } = await import('neverthrow');
      return billing(size(count), (rows) => {
        const results = rows
          .map((input, index) => {
            const order = parse(input);
            return order ? ok(order) : err({ error: BAD_PRICE, input, index });
          })
          .filter((result) => result.isErr() || isBillable(result.value))
          .map((result) => result.map(bill));
        const { values, failures }: Collected = { values: [], failures: [] };
        for (const result of results) {
          if (result.isOk()) values.push(result.value);
          else failures.push(result.error);
        }
        return { values, failures };
      });
    },

    async Effect(count, { size }) {
      const Effect = await import('effect/Effect');
      return billing(size(count), (rows) => {
        const parsed = Effect.partition(rows, (input, index) => {
          const order = parse(input);
          return order ? Effect.succeed(order) : Effect.fail({ error: BAD_PRICE, input, index });
        });
        const [orders, failures] = Effect.runSync(parsed);
        return { values: orders.filter(isBillable).map(bill), failures };
      });
    },
  },
  targets: [
    speedAgainst('ix', CASE, ['at least', 1.6]),
    speedAgainst('neverthrow', CASE, AHEAD),
    speedAgainst('Effect', CASE, AHEAD),
    timeAgainst('a hand loop', CASE, 1.3),
  ],
});
