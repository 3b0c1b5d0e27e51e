// The flags for whoever runs a job from a scheduler.
import { readRecords } from '@keepgoing/files';
import { expect, test } from 'vitest';
import { range } from '../../../test/values.ts';
import { numbers, sandbox } from '../../jobs/test/sandbox.ts';
import { STORES, storesOf } from '../../jobs/test/stores.ts';

const JOB = String.raw`
import { setTimeout as sleep } from 'node:timers/promises';
import { defineService, err } from 'keepgoing';
const { PAUSE, DOWN, LOUD } = process.env;
const service = defineService({ name: 'api' });
export default {
  process: (all) => all.map(async ({ n }) => {
    if (LOUD && n === '1') console.error('two\nlines');
    if (DOWN && n >= 5) throw Object.assign(new Error('connect ECONNREFUSED'), { code: 'ECONNREFUSED' });
    if (PAUSE) await sleep(Number(PAUSE));
    return n % 50 === 7 ? err(new Error('no token=abc123 \u009b')) : Number(n);
  }, { name: 'call', ...(DOWN && { service }) }),
};`;

const RUN = 'run job.mjs in.csv --out out';
const boxOf = (count: number) => sandbox({ 'job.mjs': JOB, 'in.csv': numbers(count) });
const linesOf = (text: string) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test('--tolerate is a count or a share, for a run and for a retry', async () => {
  const box = boxOf(100);
  const codes: unknown[] = [];
  for (const amount of ['2', '1', '2%', '1.9%', '0.5', '101%'])
    codes.push((await box.cli(`${RUN} --tolerate ${amount}`)).code);
  for (const amount of ['2', '50%']) codes.push((await box.cli(`retry job.mjs out --tolerate ${amount}`)).code);
  expect(codes).toEqual([0, 3, 0, 3, 2, 2, 0, 3]);
});

test.each([{ PAUSE: '100' }, { DOWN: '1' }])(
  '--max-time stops with 4, and the same command goes on: %o',
  async (env) => {
    const box = boxOf(600);
    const { code, stdout } = await box.cli(`${RUN} --max-time 3s --json`, env);
    expect([code, JSON.parse(stdout)]).toMatchObject([4, { finished: false, reason: 'time' }]);
    expect((await box.cli(`${RUN} --max-time 1h30m`)).code).toBe(3);
    expect(box.output()).toEqual(range(600).filter((n) => n % 50 !== 7));
    expect((await box.cli(`${RUN} --max-time 14`)).stderr).toContain('like 90s, 14m or 1h30m');
  },
);

test('--log json makes all of stderr JSON, with rejects but not their text, and an end', async () => {
  const box = boxOf(10);
  const { stderr } = await box.cli(`${RUN} --log json`, { LOUD: '1' });
  const time = expect.stringMatching(/^\d{4}-.*Z$/);
  expect(stderr).not.toMatch(/abc123|\u009b/);
  expect(linesOf(stderr).filter(({ type }, i, all) => type !== 'progress' || i === all.length - 2)).toEqual([
    { time, level: 'info', type: 'message', message: 'two\nlines' },
    {
      time,
      level: 'warn',
      type: 'reject',
      index: 7,
      file: 'in.csv',
      line: 9,
      stage: 'call',
      attempts: 1,
      error: { name: 'Error', message: 'no token=*** \u009b' },
    },
    { time, level: 'info', type: 'progress', read: 10, failed: 1, fraction: 1 },
    {
      time,
      level: 'warn',
      type: 'end',
      code: 3,
      reason: 'finished',
      read: 10,
      succeeded: 9,
      failed: 1,
      skipped: 0,
      cancelled: 0,
    },
  ]);
  for (const line of ['run job.mjs none.csv --out out --log json', `${RUN} --log=json --wrong`]) {
    expect(linesOf((await box.cli(line)).stderr).at(-1)).toMatchObject({
      level: 'error',
      type: 'end',
      code: 2,
      reason: 'refused',
    });
  }
});

test('a credential that is masked to the end of its text leaves the JSON whole', async () => {
  const job = `export default { process: (all) => all.map(() => {
    console.error('cookie: abc123');
    throw new Error('bad x-api-key: abc123');
  }) };`;
  const { stdout, stderr } = await sandbox({ 'job.mjs': job, 'in.csv': numbers(1) }).cli(`${RUN} --json --log json`);
  expect(stdout + stderr).not.toContain('abc123');
  expect(JSON.parse(stdout)).toMatchObject({ groups: [{ message: 'bad x-api-key: ***', count: 1 }] });
  expect(linesOf(stderr).filter(({ type }) => type !== 'progress')).toMatchObject([
    { message: 'cookie: ***' },
    { error: { message: 'bad x-api-key: ***' } },
    { type: 'end' },
  ]);
});

test.each(['Promise.reject(new Error("lost"))', 'process.exit()'])(
  'the log ends with the exit code after %s',
  async (statement) => {
    const job = `export default { process: (all) => all.map(async () => {
      ${statement};
      await new Promise(setImmediate);
    }) };`;
    const { code, stderr } = await sandbox({ 'job.mjs': job, 'in.csv': numbers(5) }).cli(`${RUN} --log json`);
    expect([code, linesOf(stderr).at(-1)]).toMatchObject([1, { level: 'error', type: 'end', code: 1 }]);
  },
);

test('a retry does not call the output empty because that of the first shard is', async () => {
  const job = `export default { process: (all) => all.map(({ n }) => (n === process.env.GOOD ? n : BigInt('x'))) };`;
  const box = sandbox({ 'job.mjs': job, 'in.csv': numbers(2) });
  const { words } = (await storesOf('PostgreSQL', box))('out');
  for (const shard of ['1/2', '2/2']) await box.cli(`run job.mjs in.csv --out ${words} --shard ${shard}`);
  const { stdout } = await box.cli(`retry job.mjs ${words}`, { GOOD: '1' });
  expect(stdout).toContain('In all, 2 records: 1 succeeded');
  expect(stdout).not.toContain('empty');
});

test('--log json has the events of a service', async () => {
  const run = boxOf(50).launch(`${RUN} --log json`, { DOWN: '1' });
  await run.printed('"outage"');
  run.child.kill('SIGTERM');
  const lines = linesOf((await run.exit).stderr);
  expect(lines).toContainEqual(
    expect.objectContaining({ level: 'warn', type: 'outage', stage: 'call', service: 'api' }),
  );
  expect(lines.at(-1)).toMatchObject({ type: 'end', code: 130, reason: 'aborted', read: 5 });
});

test('a stop has its reason in --json, and a rate that is exceeded at the end leaves nothing unfinished', async () => {
  const stopped = await boxOf(600).cli(`${RUN} --max-failures 0 --json`);
  expect(JSON.parse(stopped.stdout)).toMatchObject({
    failed: 1,
    finished: false,
    reason: 'budget',
    message: expect.stringContaining('maxFailures'),
  });
  const { code, stdout, stderr } = await boxOf(10).cli(`${RUN} --max-failure-rate 5%`);
  expect([code, stdout]).toEqual([1, expect.stringContaining('10 records: 9 succeeded, 1 failed')]);
  expect(stderr).toContain('No record is left');
  expect(stderr).not.toContain('Not finished');
});

const SHEET_JOB = `
import { err } from 'keepgoing';
export default {
  read: { fields: { id: 'integer', day: 'date', amount: 'number' } },
  ...(process.env.ROUNDS && { key: ({ id }) => id, version: (row) => row, removed: () => undefined }),
  process: (all) => all
    .filter(({ amount }) => amount !== 0, { name: 'free' })
    .flatMap((row) => (row.amount === 7 ? [] : [row, row]), { name: 'parts' })
    .map((row) => (row.amount < 0 && !process.env.MENDED ? err('below zero') : row), { name: 'check' }),
};`;
const SHEET = 'id;day;amount\n1;31.01.2025;1,5\n2;01.02.2025;0\n3;02.02.2025;-2,5\n4;03.02.2025;x\n5;04.02.2025;7\n';

async function sheets(kind: (typeof STORES)[number], env: Record<string, string>) {
  const box = sandbox({ 'job.mjs': SHEET_JOB, 'in.csv': SHEET });
  const { words } = (await storesOf(kind, box))('out');
  let count = 0;
  const sheet = async () => {
    const { code, stderr } = await box.cli(`report ${words} --xlsx ${++count}.xlsx --all`);
    return code === 0 ? readRecords<Record<string, string>>(box.path(`${count}.xlsx`)).toArray() : stderr;
  };
  const statuses = async () => ((await sheet()) as Record<string, string>[]).map((row) => row['(status)']);
  return {
    box,
    words,
    sheet,
    statuses,
    run: (flags = '') => box.cli(`run job.mjs in.csv --out ${words} ${flags}`, env),
  };
}

test.each(STORES)('report --all says what became of each record, in %s', async (kind) => {
  const { box, words, sheet, statuses, run } = await sheets(kind, {});
  await run('--limit 2');
  expect(await statuses()).toEqual(['done', 'skipped: free', 'not run', 'not run', 'not run']);
  await run();
  expect(await sheet()).toMatchObject([
    { id: '1', day: '2025-01-31', amount: '1.5', '(status)': 'done', '(problem)': '' },
    { '(status)': 'skipped: free' },
    { '(status)': 'failed', '(problem)': 'check: below zero' },
    { amount: 'x', '(status)': 'failed', '(problem)': expect.stringContaining('amount: expected a number') },
    { '(status)': 'skipped: parts' },
  ]);
  await box.cli(`retry job.mjs ${words}`, { MENDED: '1' });
  expect((await statuses())[2]).toBe('done');
  expect((await box.cli(`report ${words} --xlsx 1.xlsx --all`)).stderr).toContain('1.xlsx is in the way');
  box.edit('in.csv', '1,5', '1,6');
  expect(await sheet()).toContain('in.csv has changed since the run read it');
});

test.each(STORES)('the reports of rounds, in %s', async (kind) => {
  const { box, words, statuses, run } = await sheets(kind, { ROUNDS: '1' });
  await run();
  box.write('in.csv', SHEET.replace('1;31.01.2025;1,5\n', '').replace(';x', ';0') + '6;05.02.2025;2,5\n');
  expect((await run()).stdout).toContain(
    'Round 2, 3 records: 1 succeeded, 1 failed, 1 skipped; 2 unchanged; 1 removed',
  );
  expect(await statuses()).toEqual(['unchanged', 'failed', 'skipped: free', 'unchanged', 'done']);
  box.write('in.csv', 'id;day;amount\n');
  expect(await run('--tolerate 9')).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('removals were withheld'),
  });
  expect((await run('--allow-removals')).code).toBe(0);
  expect((await box.cli(`report ${words}`)).stdout).toMatch(
    /Round 1, .* 5 records[^]*removals withheld\nRound 4, .* 5 removed\n$/,
  );
});

test('report --all refuses rather than call a deleted reject done', async () => {
  const { box, sheet, run } = await sheets('a folder', {});
  await run();
  box.write('out/rejects.jsonl', '');
  expect(await sheet()).toContain('cannot tell all records apart');
});
