import { bytesPerItem } from '../meters.ts';
import { defineSuite } from '../suite.ts';
import { deepFailures, DEPTHS } from '../work/deep-failures.ts';
import { eachWayToFail } from '../work/ways-to-fail.ts';

export default defineSuite({
  title: 'One failure',
  meter: bytesPerItem,
  rounds: 3,
  cases: DEPTHS,
  contenders: eachWayToFail(
    (fail) =>
      (depth: number, { size }) =>
        deepFailures(fail, depth, size(5000)),
  ),
});
