import { describe, expect, test } from 'vitest';
import { range } from '../../../../test/values.ts';
import { Cap, Pace } from './pace.ts';

/** Makes one call at a time, as soon as the pace allows. A call takes 1 ms. */
function caller() {
  const pace = new Pace();
  const state = { now: 0, calls: 0 };
  function call(isRefused: boolean, hint?: number) {
    const startedAt = (state.now += Math.max(0, pace.waitFor(state.now)));
    pace.started(state.now++, 1);
    if (isRefused) pace.refused(++state.calls, startedAt, state.calls, hint, state.now);
    else pace.answered(++state.calls, startedAt, { now: () => state.now });
    return pace.pausedUntil - state.now;
  }
  /** The calls a second that are made in the next `ms`, if all are answered. */
  function rateOver(ms: number) {
    const { now, calls } = state;
    while (state.now < now + ms) call(false);
    return ((state.calls - calls) * 1000) / (state.now - now);
  }
  return { pace, state, call, rateOver };
}

describe('a refusal', () => {
  test('pauses for its hint; or else for a time that grows to 5 s, and begins anew after an answer', () => {
    const { call } = caller();
    const pauses = range(15).map(() => Math.round(call(true)));
    expect([pauses.slice(0, 3), pauses.at(-1), call(true, 9000)]).toEqual([[25, 38, 56], 5000, 9000]);
    call(false);
    expect(call(true)).toBeCloseTo(25);
  });

  test('counts once for the calls that were under way with it, and their answers prove nothing', () => {
    const pace = new Pace();
    for (const call of range(9, 1)) pace.refused(call, 0, 10, undefined, 0);
    pace.answered(10, 0, { now: () => 1 });
    expect([pace.pausedUntil, pace.inEpisode]).toEqual([25, true]);
    pace.answered(11, 25, { now: () => 26 });
    expect(pace.inEpisode).toBe(false);
  });
});

describe('the rate', () => {
  test('has no limit before a refusal, is then under what was answered, and is let go if none follows', () => {
    const { call, rateOver } = caller();
    expect(rateOver(100)).toBe(1000);
    call(true, 900);
    call(false);
    rateOver(20);
    expect(rateOver(100)).toSatisfy((rate: number) => rate > 70 && rate < 100);
    rateOver(8000);
    expect(rateOver(100)).toBeCloseTo(1000);
  });

  test('is not told from a time in which nothing was asked', () => {
    const { state, call, rateOver } = caller();
    call(false);
    state.now += 3_600_000;
    rateOver(100);
    call(true, 900);
    call(false);
    expect(rateOver(100)).toBeGreaterThan(70);
  });
});

describe('a cap on concurrent calls', () => {
  const answer = (cap: Cap, count: number, now = 0) => range(count).every(() => cap.answered(now));

  test('is tested with one more place, and dropped if that is not refused', () => {
    const cap = new Cap(4, 100);
    expect([cap.places, answer(cap, 5), cap.places, answer(cap, 10)]).toEqual([4, true, 5, false]);
  });

  test('does not explain a refusal within it', () => {
    expect(new Cap(4, 100).explains(0)).toBe(false);
  });

  test('is tested again after 20 s, then less and less often, and at least every 5 min', () => {
    const cap = new Cap(4, 100);
    let now = 0;
    answer(cap, 5);
    const waits = range(6).map(() => {
      const since = now;
      expect(cap.explains(now)).toBe(true);
      while (cap.places === 4) answer(cap, 5, (now += 10_000));
      return (now - since) / 1000;
    });
    expect(waits).toEqual([20, 40, 80, 160, 300, 300]);
  });
});
