import { describe, expect, test } from 'vitest';
import { range } from '../../../../test/values.ts';
import { Health, Share } from './health.ts';
import { Places } from './places.ts';

function failing(calls: number[], blame: 'flaky' | 'down', areFirst = true, health = new Health()) {
  for (const call of calls) health.failed(call, blame, undefined, areFirst, 0);
  return health;
}

describe('an outage', () => {
  test('begins with a down error, or with five first attempts that fail in a row', () => {
    const outcomes = [
      failing([1], 'down'),
      failing(range(5, 1), 'flaky'),
      failing(range(4, 1), 'flaky'),
      failing(range(9, 1), 'flaky', false),
    ];
    expect(outcomes.map(({ isOut }) => isOut)).toEqual([true, true, false, false]);
  });

  test('is sure once a trial call has failed, and the wait for the next grows to 5 s', () => {
    const health = failing([1], 'down');
    expect(health.isSurelyOut).toBe(false);
    const waits = range(8).map(() => (health.trialFailed(0), health.trouble!.nextTrial));
    expect([health.isSurelyOut, waits]).toEqual([true, [100, 200, 400, 800, 1600, 3200, 5000, 5000]]);
  });

  test('is ended by an answer; but not by that to an earlier call, once three have failed', () => {
    const isOutAfter = (failed: number[], answered: number) => {
      const health = failing(failed, 'down');
      health.answered(answered);
      return health.isOut;
    };
    expect([isOutAfter([2, 3, 4], 5), isOutAfter([2, 3], 1), isOutAfter([2, 3, 4], 1)]).toEqual([false, false, true]);
  });

  test('does not begin with a call that failed after a later one was answered', () => {
    const health = new Health();
    health.answered(2);
    expect(failing([1], 'down', true, health).trouble).toBeUndefined();
  });
});

test('the share follows about the last 20 attempts, and leaves out the failure that it is asked about', () => {
  const share = new Share();
  expect(share.without(share.failed())).toBeCloseTo(0);
  for (const n of range(200)) share[n % 4 === 1 ? 'failed' : 'answered']();
  expect(share.without(undefined)).toBeCloseTo(0.25, 1);
  range(60).forEach(() => share.answered());
  expect(share.without(undefined)).toBeLessThan(0.02);
});

describe('the places', () => {
  test('are halved by a round of timeouts, counted from the most that were used, and come back slowly', () => {
    const places = new Places(Infinity);
    range(16).forEach(() => places.started());
    range(16).forEach(() => places.timedOut(1));
    expect(places.count).toBe(8);
    range(40).forEach(() => places.answered(false));
    expect(places.count).toBe(10);
  });

  test('begin at two after an outage, and each answer adds one', () => {
    const places = new Places(4);
    expect([true, false, false, false].map((ends) => (places.answered(ends), places.count))).toEqual([2, 3, 4, 4]);
  });
});
