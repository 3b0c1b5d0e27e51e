import { equal, fail } from 'node:assert/strict';

/** Compares lists of flat objects, in order. `deepEqual` would take longer than the runs that it checks. */
export function checkSame(actual: readonly unknown[], expected: readonly object[]): void {
  equal(actual.length, expected.length, `expected ${expected.length} entries, and got ${actual.length}`);
  for (let index = 0; index < expected.length; index++) {
    const wanted = expected[index] as Record<string, unknown>;
    const got = actual[index] as Record<string, unknown> | undefined;
    for (const key in wanted) {
      if (got?.[key] !== wanted[key]) fail(`entry ${index} has the wrong ${key}: ${JSON.stringify(got)}`);
    }
  }
}
