import { equal } from 'node:assert/strict';
import { Agent, get, type IncomingMessage } from 'node:http';
import { defineService, mapAll } from 'keepgoing';
import { ownFigure } from '../meters.ts';
import { defineSuite, type Setup, type Trial, trial } from '../suite.ts';
import type { Target } from '../targets.ts';
import { startScript } from '../work/start-process.ts';

const concurrency = 64;
const KINDS = { bucket: 'token bucket', window: 'fixed window', cap: 'concurrent calls' };
const FIGURES = ['of the limit', 'refused'] as const;

type Figure = (typeof FIGURES)[number];
type Measure = Record<Figure, number> & { succeeded: number };
/** Calls for each item, and gives how many succeeded. */
type Work = (items: number[], call: () => Promise<void>) => Promise<number>;

const apis = Object.entries(KINDS).flatMap(([kind, name]) =>
  (kind === 'cap' ? [300] : [20, 300]).flatMap((latency) =>
    ['', 'hint'].map((hint) => ({
      path: `/${kind}/${latency}/${hint}`,
      name: `${name}, ${latency} ms${hint && ', Retry-After'}`,
    })),
  ),
);

async function measure(port: number, path: string, count: number, work: Work): Promise<Measure> {
  const agent = new Agent({ keepAlive: true });
  let [calls, refused] = [0, 0];
  const call = async (): Promise<void> => {
    calls++;
    const { statusCode, headers } = await new Promise<IncomingMessage>((resolve, reject) => {
      get({ host: '127.0.0.1', port, path, agent }, (response) => resolve(response.resume())).on('error', reject);
    });
    if (statusCode === 200) return;
    refused++;
    throw Object.assign(new Error('refused'), { statusCode, headers });
  };
  const start = performance.now();
  const succeeded = await work(Array<number>(count).fill(0), call);
  const perSecond = (1000 * succeeded) / (performance.now() - start);
  agent.destroy();
  return { 'of the limit': perSecond, refused: (100 * refused) / calls, succeeded };
}

/** The APIs are worked on side by side, once: each takes half a minute, and hardly any CPU. */
function contender(
  work: Work,
  mustSucceed = false,
): (given: { path: string; figure: Figure }, setup: Setup) => Promise<Trial> {
  let server: Promise<string> | undefined;
  let measures: Map<string, Promise<Measure>> | undefined;
  return async ({ path, figure }, setup) => {
    const port = Number(await (server ??= startScript('limited-server.js', [], setup)));
    const count = setup.size(3000);
    return trial({
      items: count,
      async run() {
        measures ??= new Map(apis.map((api) => [api.path, measure(port, api.path, count, work)]));
        const measured = (await measures.get(path)) as Measure;
        return { ...measured, figure: measured[figure] };
      },
      check: ({ succeeded }) => equal(mustSucceed ? succeeded === count : succeeded > 0, true),
    });
  };
}

function worst(figure: Figure, pick: typeof Math.min, goal: Target['goal']): Target {
  const all: Target['figure'] = (figures) =>
    pick(...apis.map(({ name }) => figures.best('keepgoing', `${name}: ${figure}`)));
  return { what: `the worst case: ${figure}`, figure: all, unit: '%', goal };
}

const countFulfilled = (results: PromiseSettledResult<unknown>[]): number =>
  results.filter(({ status }) => status === 'fulfilled').length;

export default defineSuite({
  title: 'A limit of 100 calls a second',
  meter: ownFigure('%'),
  rounds: 1,
  casesAsRows: true,
  cases: Object.fromEntries(
    FIGURES.flatMap((figure) => apis.map(({ name, path }) => [`${name}: ${figure}`, { path, figure }])),
  ),
  contenders: {
    keepgoing: contender(
      async (items, call) => (await mapAll(items, call, { service: defineService({ concurrency }) })).length,
      true,
    ),

    'p-map with p-retry': contender(async (items, call) => {
      const [{ default: pMap, pMapSkip }, { default: pRetry }] = await Promise.all([
        import('p-map'),
        import('p-retry'),
      ]);
      return (await pMap(items, () => pRetry(call, { retries: 5 }).catch(() => pMapSkip), { concurrency })).length;
    }),

    'bottleneck, told the limit': contender(async (items, call) => {
      const { default: Bottleneck } = await import('bottleneck');
      const limiter = new Bottleneck({ minTime: 10, maxConcurrent: 30 });
      limiter.on('failed', (_, { retryCount }) => (retryCount < 5 ? 1000 : undefined));
      return countFulfilled(await Promise.allSettled(items.map(() => limiter.schedule(call))));
    }),
  },
  targets: [worst('of the limit', Math.min, ['at least', 75]), worst('refused', Math.max, ['at most', 5])],
});
