import { expect, test } from 'vitest';
import { progressLine } from './progress-line.ts';

const earlier = { read: 1000, failed: 0, fraction: 0.25, time: 0 };
const now = { read: 61_000, failed: 1200, fraction: 0.5, time: 40_000 };

test('gives the rate and the ETA since the earlier sample', () => {
  expect(progressLine(now, earlier)).toBe('50%  61,000 done  1,200 failed  1,500/s  ETA 1m 20s');
});

test('gives neither before there is a pace', () => {
  expect(progressLine(earlier, earlier)).toBe('25%  1,000 done  0 failed');
});

test('fits every width, and keeps the failures longest', () => {
  for (let columns = 5; columns < 200; columns++)
    expect(progressLine(now, earlier, columns).length).toBeLessThan(columns);
  expect(progressLine(now, earlier, 20)).toBe('50%  1,200 failed');
  expect(progressLine(now, earlier, 63)).toMatch(/^█████░░░░░ 50%/);
});
