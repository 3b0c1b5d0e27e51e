import { fromAsync } from 'keepgoing';
import { timePerItem } from '../meters.ts';
import { defineSuite, type Setup } from '../suite.ts';
import { mapByHand } from '../work/by-hand.ts';
import { BAD_PRICE, type Collected, type Order, type parseOrErr, parsing, type Row } from '../work/orders.ts';
import { redisVersion, startRedis } from '../work/redis-server.ts';
import { startScript } from '../work/start-process.ts';

const CASE = 'batches of 500';
const ITEMS = 40_000;
const concurrency = 8;

/** Starts a Redis, and one worker process for the queue `name`. */
async function serve(name: string, setup: Setup): ReturnType<typeof startRedis> {
  const connection = await startRedis(setup);
  await startScript('queue-worker.js', [name, JSON.stringify(connection)], setup);
  return connection;
}

export default defineSuite({
  title: 'Trivial items through Redis',
  meter: timePerItem,
  rounds: 3,
  effort: { ms: 400 },
  cases: { [CASE]: 500 },
  baseline: { contender: 'bare BullMQ', show: 'ratio' },
  obstacle() {
    if (redisVersion()) return undefined;
    const advice =
      'redis-server is not on PATH; install it with `apt-get install redis-server` or `brew install redis`';
    if (process.env.KEEPGOING_REQUIRE_REDIS) throw new Error(advice);
    return advice;
  },
  contenders: {
    async keepgoing(size, setup) {
      const { onQueue } = await import('keepgoing/queue');
      const parse = onQueue<typeof parseOrErr>('keepgoing', { connection: await serve('keepgoing', setup) });
      setup.defer(() => parse.close());
      return parsing(setup.size(ITEMS), (rows) => fromAsync(rows).mapBatch(parse, { size, concurrency }).partition());
    },

    async 'bare BullMQ'(size, setup) {
      const { Queue, QueueEvents } = await import('bullmq');
      const connection = await serve('bare', setup);
      const queue = new Queue<Row[], (Order | null)[]>('bare', { connection });
      const events = new QueueEvents('bare', { connection });
      setup.defer(() => Promise.all([queue.close(), events.close()]));
      await events.waitUntilReady();
      return parsing(setup.size(ITEMS), async (rows) => {
        const starts = Array.from({ length: Math.ceil(rows.length / size) }, (_, batch) => batch * size);
        const replies = await mapByHand(starts, concurrency, async (start) => {
          // `waitUntilFinished` fails on a job that is already gone, so the latest ones stay.
          const job = await queue.add('batch', rows.slice(start, start + size), { removeOnComplete: 100 });
          return job.waitUntilFinished(events);
        });
        const { values, failures }: Collected = { values: [], failures: [] };
        let index = 0;
        for (const reply of replies as (Order | null)[][]) {
          for (const order of reply) {
            if (order) values.push(order);
            else failures.push({ error: BAD_PRICE, input: rows[index], index });
            index++;
          }
        }
        return { values, failures };
      });
    },
  },
  targets: [
    {
      what: `${CASE}: items a second`,
      figure: (figures) => 1e9 / figures.best('keepgoing', CASE),
      unit: '',
      goal: ['at least', 50_000],
    },
  ],
});
