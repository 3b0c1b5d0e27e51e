import { Bench } from 'tinybench';
import type { Effort, Meter, Trial } from './suite.ts';

/** The bytes of the heap that a full collection leaves. */
export function liveHeap(): number {
  if (!globalThis.gc) throw new Error('measuring memory needs `node --expose-gc`');
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function medianTime(trial: Trial, { ms, runs }: Effort): Promise<number> {
  const bench = new Bench({ time: ms, iterations: runs, warmupTime: ms, warmupIterations: 1, throws: true });
  let result: unknown;
  const run = async (): Promise<void> => {
    result = await trial.run();
  };
  const afterEach = async (): Promise<void> => {
    await trial.check(result);
    result = undefined;
  };
  const [task] = await bench.add('trial', run, { async: true, afterEach }).run();
  if (task?.result.state !== 'completed') throw new Error('the timing did not complete');
  return (task.result.latency.p50 * 1e6) / trial.items;
}

export const timePerItem: Meter = { unit: 'ns per item', read: medianTime };

/** What stays on the heap for as long as the result is held. */
export const bytesPerItem: Meter = {
  unit: 'bytes kept per item',
  async read(trial) {
    const before = liveHeap();
    const result = await trial.run();
    const after = liveHeap();
    await trial.check(result);
    return (after - before) / trial.items;
  },
};

/** For a trial that takes its own measure, and gives it as `figure`. */
export function ownFigure(unit: string): Meter {
  return {
    unit,
    async read(trial) {
      const result = await trial.run();
      await trial.check(result);
      return (result as { figure: number }).figure;
    },
  };
}
