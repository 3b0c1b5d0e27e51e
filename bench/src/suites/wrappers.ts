import { equal } from 'node:assert/strict';
import { attempt, isResult, recover, rethrow, safe, sneaky, unchecked } from 'keepgoing';
import { timePerItem } from '../meters.ts';
import { defineSuite, type Setup, type Trial, trial } from '../suite.ts';

type Call = (n: number) => unknown;

function callEach(call: Call, results: unknown[]): unknown[] {
  for (let n = 0; n < results.length; n++) results[n] = call(n);
  return results;
}

async function awaitEach(call: Call, results: unknown[]): Promise<unknown[]> {
  for (let n = 0; n < results.length; n++) results[n] = await call(n);
  return results;
}

const cases = {
  sync: { fn: (n: number) => n * 2, loop: callEach },
  async: { fn: async (n: number) => n * 2, loop: awaitEach },
};

function wrappedBy(wrap: (fn: Call) => Call) {
  return ({ fn, loop }: (typeof cases)[keyof typeof cases], { size }: Setup): Trial => {
    const items = size(10_000);
    const call = wrap(fn);
    return trial({
      items,
      run: () => loop(call, new Array<unknown>(items)),
      check(results) {
        for (let n = 0; n < items; n++) {
          const result = results[n];
          equal(isResult(result) ? result.get() : result, n * 2);
        }
      },
    });
  };
}

export default defineSuite({
  title: 'A call that succeeds',
  meter: timePerItem,
  effort: { ms: 50 },
  cases,
  baseline: { contender: 'a bare call', show: 'difference' },
  contenders: {
    'a bare call': wrappedBy((fn) => fn),
    '`safe`': wrappedBy((fn) => safe(fn)),
    '`attempt`': wrappedBy((fn) => (n) => attempt(() => fn(n))),
    '`rethrow`': wrappedBy((fn) => rethrow(fn, RangeError)),
    '`sneaky`': wrappedBy((fn) => sneaky(fn)),
    '`unchecked`': wrappedBy((fn) => unchecked(fn)),
    '`recover`': wrappedBy((fn) => recover(fn, () => 0)),
  },
});
