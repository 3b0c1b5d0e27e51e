import { expect, test } from 'vitest';
import { runExample } from './test/run-example.ts';

test('outlasts a hang, a reset and a 503, keeps to the rate, and retries no 404', async () => {
  expect(await runExample('flaky-http'))
    .toBe(`loaded user 1, user 2, user 3, user 4, user 5, user 6, user 8, user 10, user 11, user 12
user 7: status 404, attempts: 1
user 9: status 500, attempts: 4
requests: 19 taken, 0 refused as too fast
`);
});
