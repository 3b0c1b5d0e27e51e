import { mapConcurrent } from 'keepgoing';
import { timePerItem } from '../meters.ts';
import { defineSuite } from '../suite.ts';
import { growth } from '../targets.ts';
import { parseOrErrLater, parsing } from '../work/orders.ts';
import { streamOrders } from '../work/stream-orders.ts';

const LOW = 'concurrency 10';
const HIGH = 'concurrency 10,000';
const ITEMS = 100_000;

export default defineSuite({
  title: 'Time per item, by concurrency',
  meter: timePerItem,
  cases: { [LOW]: 10, [HIGH]: 10_000 },
  contenders: {
    '`mapConcurrent`': (concurrency, { size }) =>
      parsing(size(ITEMS), (rows) => mapConcurrent(rows, parseOrErrLater, { concurrency })),
    '`results()`': (concurrency, { size }) => parsing(size(ITEMS), (rows) => streamOrders(rows, concurrency)),
  },
  targets: ['`mapConcurrent`', '`results()`'].map((contender) => growth(contender, LOW, HIGH, 2)),
});
