import { timePerItem } from '../meters.ts';
import { defineSuite } from '../suite.ts';
import { deepFailures, DEPTHS } from '../work/deep-failures.ts';
import { eachWayToFail } from '../work/ways-to-fail.ts';

export default defineSuite({
  title: 'One failure',
  meter: timePerItem,
  effort: { ms: 50 },
  cases: DEPTHS,
  contenders: eachWayToFail(
    (fail) =>
      (depth: number, { size }) =>
        deepFailures(fail, depth, size(1000)),
  ),
});
