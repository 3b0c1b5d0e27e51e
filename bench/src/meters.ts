import { setImmediate as nextTurn } from 'node:timers/promises';
import { Bench } from 'tinybench';
import type { Effort, Meter, Trial } from './suite.ts';

/** The bytes of the heap that a full collection leaves. */
export function liveHeap(): number {
  const { gc } = globalThis;
  if (!gc) throw new Error('measuring memory needs `node --expose-gc`');
  const weigh = (): number => {
    gc();
    return process.memoryUsage().heapUsed;
  };
  // A single reading is now and then too high, by as much as a few thousand small objects.
  return Math.min(weigh(), weigh(), weigh(), weigh());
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

/** What the heap loses when the result is let go. Weighing before the run instead would count compiled code too. */
export const bytesPerItem: Meter = {
  unit: 'bytes kept per item',
  async read(trial) {
    const held = new Set<unknown>();
    // In a function of its own, so that no register of this one still points to the result.
    const hold = async (): Promise<void> => {
      const result = await trial.run();
      await trial.check(result);
      held.add(result);
    };
    await hold();
    await nextTurn();
    const withResult = liveHeap();
    held.clear();
    return (withResult - liveHeap()) / trial.items;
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
