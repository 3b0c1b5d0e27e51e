import { from, fromAsync, mapConcurrent } from 'keepgoing';
import { timePerItem } from '../meters.ts';
import { defineSuite } from '../suite.ts';
import { growth } from '../targets.ts';
import { billByHand } from '../work/by-hand.ts';
import { bill, billing, generate, isBillable, parseOrErr, parseOrErrLater, parsing } from '../work/orders.ts';

const FEW = '50,000 items';
const MANY = '500,000 items';

export default defineSuite({
  title: 'Time per item, by items',
  meter: timePerItem,
  cases: { [FEW]: 50_000, [MANY]: 500_000 },
  contenders: {
    'a hand loop': (count, { size }) => billing(size(count), billByHand),
    '`from`': (count, { size }) =>
      billing(size(count), (rows) => from(rows).map(parseOrErr).filter(isBillable).map(bill).partition()),
    '`fromAsync`': (count, { size }) =>
      billing(size(count), (rows) =>
        fromAsync(generate(rows)).map(parseOrErr).filter(isBillable).map(bill).partition(),
      ),
    '`mapConcurrent`': (count, { size }) => parsing(size(count), (rows) => mapConcurrent(rows, parseOrErrLater)),
  },
  targets: ['`from`', '`fromAsync`', '`mapConcurrent`'].map((contender) => growth(contender, FEW, MANY, 1.3)),
});
