import { equal } from 'node:assert/strict';
import type { Summary } from 'keepgoing';
import { timePerItem } from '../meters.ts';
import { defineSuite, type Suite, trial } from '../suite.ts';
import { speedAgainst } from '../targets.ts';
import { checkError, eachWayToFail, RETURNED_LIGHT_ERROR, RETURNED_MESSAGE, THROWN_ERROR } from './ways-to-fail.ts';

interface Drained {
  failures: { error: unknown }[];
  summary: Summary;
}

/** A suite that sends numbers through `step`, which fails for a share of them, and into `drain()`. */
export function failingPipeline(
  title: string,
  drain: (numbers: number[], step: (n: number) => unknown) => Drained | Promise<Drained>,
): Suite {
  return defineSuite({
    title,
    meter: timePerItem,
    rounds: 3,
    effort: { ms: 40 },
    cases: Object.fromEntries([0, 1, 10, 50, 100].map((percent) => [`${percent}% failing`, percent])),
    contenders: eachWayToFail((fail) => (percent: number, { size }) => {
      const numbers = Array.from({ length: size(5000) }, (_, index) => index);
      // 37 and 100 share no factor, so this scatters exactly `percent` failures over each hundred.
      const step = (n: number): unknown => ((n * 37) % 100 < percent ? fail() : n);
      return trial({
        items: numbers.length,
        run: () => drain(numbers, step),
        check({ failures, summary }) {
          equal(summary.failed, (numbers.length * percent) / 100);
          equal(summary.succeeded, numbers.length - summary.failed);
          for (const { error } of failures) checkError(error);
        },
      });
    }),
    targets: [
      speedAgainst(THROWN_ERROR, '100% failing', ['at least', 15], RETURNED_MESSAGE),
      speedAgainst(THROWN_ERROR, '100% failing', ['at least', 4], RETURNED_LIGHT_ERROR),
    ],
  });
}
