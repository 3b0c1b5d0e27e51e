import { expect, test } from 'vitest';
import { range } from '../../../test/values.ts';
import { type Sandbox, sandbox } from './sandbox.ts';

// With HANG, the first record never answers, and the call for that number sends the SIGNAL.
const jobWith = (stage: string) => `
import { appendFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { err } from 'keepgoing';
const { HANG, SIGNAL, BUG } = process.env;
async function pay(numbers, { signal }) {
  appendFileSync('calls', numbers.join('\\n') + '\\n');
  if (HANG && numbers.includes(Number(HANG))) process.kill(process.pid, SIGNAL);
  await sleep(HANG && numbers[0] === 0 ? 1e6 : SIGNAL === 'SIGTERM' ? 50 : 2, undefined, { signal });
  return numbers.map((n) => n * 2);
}
const paid = { name: 'pay', remember: true };
export default {
  source: Array.from({ length: 3000 }, (_, n) => n),
  process: (numbers) => numbers.${stage}.map((n) => (BUG && n % 100 === 0 ? err('bug') : n)),
};`;
const oneByOne = jobWith('map(async (n, context) => (await pay([n], context))[0], { ...paid, concurrency: 16 })');
const line = 'run job.mjs --out out';

async function repeatedAfter(box: Sandbox, env: Record<string, string>) {
  const ended = await box.cli(line, env);
  expect(ended.signal ?? ended.code).toBe(env.SIGNAL === 'SIGKILL' ? 'SIGKILL' : 130);
  const before = box.lines('calls');
  expect(before).toContain(Number(env.HANG));
  expect((await box.cli(line)).code).toBe(0);
  expect(box.output()).toEqual(range(3000).map((n) => n * 2));
  return box
    .lines('calls')
    .slice(before.length)
    .filter((n) => before.includes(n));
}

test('SIGKILL behind a first record that hangs repeats only the calls in flight', async () => {
  const repeated = await repeatedAfter(sandbox({ 'job.mjs': oneByOne }), { HANG: '130', SIGNAL: 'SIGKILL' });
  expect(repeated.length).toBeLessThanOrEqual(16);
});

test('SIGTERM repeats only the call that outlasts the grace period', async () => {
  expect(await repeatedAfter(sandbox({ 'job.mjs': oneByOne }), { HANG: '100', SIGNAL: 'SIGTERM' })).toEqual([0]);
});

test('with mapBatch, SIGKILL repeats only the batches in flight', async () => {
  const box = sandbox({ 'job.mjs': jobWith('mapBatch(pay, { ...paid, size: 200, concurrency: 2 })') });
  expect(await repeatedAfter(box, { HANG: '2800', SIGNAL: 'SIGKILL' })).toEqual([...range(200), ...range(200, 2800)]);
});

test('after a bug in a later stage is mended, retry makes no paid call, and says so', async () => {
  const box = sandbox({ 'job.mjs': oneByOne });
  expect((await box.cli(line, { BUG: '1' })).code).toBe(3);
  const { code, stderr } = await box.cli('retry job.mjs out');
  expect([code, stderr]).toEqual([0, expect.stringContaining('Replayed 60 remembered answers. To ask anew, rename')]);
  expect([box.lines('calls').length, box.output().length]).toEqual([3000, 3000]);
});
