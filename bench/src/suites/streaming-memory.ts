import { equal } from 'node:assert/strict';
import { from, fromAsync, type Summary } from 'keepgoing';
import { liveHeap, ownFigure } from '../meters.ts';
import { defineSuite, type Setup, type Trial, trial } from '../suite.ts';
import { growth } from '../targets.ts';
import { makeRow, parseOrErr, parseOrErrLater, type Row } from '../work/orders.ts';

const FEW = '100,000 items';
const MANY = '1,000,000 items';

type Drain = (rows: Iterable<Row>) => { summary: Summary } | Promise<{ summary: Summary }>;

/** Weighs the heap at the last item, while the run still holds all that it keeps. */
function weighing(drain: Drain) {
  return (count: number, { size }: Setup): Trial => {
    const items = size(count);
    let figure = NaN;
    function* rows(): Generator<Row> {
      for (let id = 0; id < items; id++) yield makeRow(id);
      figure = liveHeap() / 1000;
    }
    return trial({
      items,
      run: async () => ({ summary: (await drain(rows())).summary, figure }),
      check({ summary }) {
        equal(summary.failed, items / 100);
        equal(summary.succeeded, items - summary.failed);
      },
    });
  };
}

const contenders = {
  'sync `drain()`': weighing((rows) => from(rows).map(parseOrErr).drain()),
  'concurrent `drain()`': weighing((rows) => fromAsync(rows).map(parseOrErrLater, { concurrency: 16 }).drain()),
};

export default defineSuite({
  title: 'Streaming memory',
  meter: ownFigure('live heap, KB'),
  rounds: 3,
  cases: { [FEW]: 100_000, [MANY]: 1_000_000 },
  contenders,
  // "Flat", as a number: one byte kept for each item would miss it.
  targets: Object.keys(contenders).map((contender) => growth(contender, FEW, MANY, 1.1)),
});
