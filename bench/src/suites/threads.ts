import { fromAsync } from 'keepgoing';
import { timePerItem } from '../meters.ts';
import { defineSuite } from '../suite.ts';
import { speedAgainst } from '../targets.ts';
import heavyParse from '../work/heavy-parse.ts';
import { parsing } from '../work/orders.ts';

const SMALL = 'batches of 20';
const LARGE = 'batches of 100';
const ITEMS = 800;

export default defineSuite({
  title: 'CPU-bound work',
  meter: timePerItem,
  effort: { ms: 200 },
  cases: { [SMALL]: 20, [LARGE]: 100 },
  baseline: { contender: 'two threads', show: 'ratio' },
  contenders: {
    async 'two threads'(batch, { size, defer }) {
      const { inThreads } = await import('keepgoing/threads');
      const parse = inThreads<typeof heavyParse>(new URL('../work/heavy-parse.js', import.meta.url), { threads: 2 });
      defer(() => parse.close());
      return parsing(size(ITEMS), (rows) =>
        fromAsync(rows).mapBatch(parse, { size: batch, concurrency: 4 }).partition(),
      );
    },

    'the main thread': (_, { size }) => parsing(size(ITEMS), (rows) => fromAsync(rows).map(heavyParse).partition()),
  },
  targets: [
    speedAgainst('the main thread', SMALL, ['at least', 1.7], 'two threads'),
    speedAgainst('the main thread', LARGE, ['at least', 1.6], 'two threads'),
  ],
});
