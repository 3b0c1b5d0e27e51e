import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cliPath, numbers, sandbox } from '../../jobs/test/sandbox.ts';

test.each([
  'worker w.mjs --queue q --reddis=redis://:hunter2@127.0.0.1:1',
  'worker w.mjs --queue q --password=hunter2',
  'worker w.mjs --queue q --concurrency redis://127.0.0.1:1?password=hunter2',
  'worker redis://:hunter2@127.0.0.1:1 --queue q --redis redis://127.0.0.1:1',
  'redis://:hunter2@127.0.0.1:1',
])('`%s` does not show the password', async (line) => {
  const { code, stderr } = await sandbox().cli(line);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^error: .*\n$/)]);
  expect(stderr).not.toContain('hunter2');
});

test('--stall-timeout is the stallTimeout of serveQueue', async () => {
  const box = sandbox({ 'w.mjs': 'export default (n) => n;' });
  const { code, stderr } = await box.cli('worker w.mjs --queue q --redis redis://127.0.0.1:1 --stall-timeout 0');
  expect([code, stderr]).toEqual([2, expect.stringContaining('stallTimeout must be a whole number from 1')]);
});

describe('a rejection that no stage awaits', () => {
  const job = `export default { process: (records) => records.map(async ({ n }) => {
    Promise.reject(new Error(n));
    await new Promise(setImmediate);
  }) };`;
  const line = 'run job.mjs in.csv --out out';

  test('ends the command, and is shown escaped', async () => {
    const { code, stderr } = await sandbox({ 'job.mjs': job, 'in.csv': 'n\n\x1b[2J\n' }).cli(line);
    expect([code, stderr]).toEqual([1, expect.stringContaining('\\u001b[2J')]);
    expect(stderr).not.toContain('\x1b');
  });

  test.each(['Promise.reject(new Error("lost"))', 'setImmediate(() => { throw new Error("lost"); })'])(
    '%s stops at a checkpoint',
    async (stray) => {
      const box = sandbox({
        'job.mjs': `export default { process: (records) => records.map(async ({ n }) => {
        if (n === '3' && process.env.STRAY) ${stray};
        await new Promise(setImmediate);
        return Number(n);
      }) };`,
        'in.csv': numbers(9),
      });
      const { code, stderr } = await box.cli(line, { STRAY: '1' });
      expect([code, stderr]).toEqual([1, expect.stringMatching(/Error: lost[^]*Not finished. 3 records saved/)]);
      expect((await box.cli(line)).code).toBe(0);
      expect(`n\n${box.read('out/output.jsonl')}`).toBe(numbers(9));
    },
  );

  test("is left to the job's own handler", async () => {
    const box = sandbox({ 'job.mjs': `process.on('uncaughtException', () => {});${job}`, 'in.csv': numbers(1) });
    expect((await box.cli(line)).code).toBe(0);
  });
});

describe.skipIf(!existsSync('/dev/full'))('on a full disk', () => {
  test.each([
    ['>', 1, /error: cannot write to stdout: ENOSPC.*\n$/],
    ['2>', 0, /^$/],
  ])('what %s cannot take does not stop the work', async (redirect, code, message) => {
    const box = sandbox({ 'job.mjs': 'export default { process: (records) => records };', 'in.csv': numbers(2) });
    const line = `exec "$0" "$1" run job.mjs in.csv --out out ${redirect}/dev/full`;
    const exit = await box.start('sh', ['-c', line, process.execPath, cliPath]).exit;
    expect(exit).toMatchObject({ code, stderr: expect.stringMatching(message) });
    expect(box.output()).toHaveLength(2);
  });
});

test('process.exit() in a callback is no success', async () => {
  const job = 'export default { process: (records) => records.tap(({ n }) => n === "2" && process.exit()) };';
  const { code, stderr } = await sandbox({ 'job.mjs': job, 'in.csv': numbers(5) }).cli('run job.mjs in.csv --out out');
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/process.exit\(\)[^]*Not finished.*\n +npx keepgoing run job.mjs/),
  ]);
});

test.skipIf(process.platform === 'win32').each([2, 4])(
  'Ctrl-C that kills the program of record %i makes no reject',
  async (n) => {
    // The shell does to itself and to the job what a terminal does to both.
    const job = `import { execFileSync } from 'node:child_process';
    export default { process: (records) => records.map(({ n }) => {
      if (n === '0') throw new Error('truly bad');
      if (n === process.env.AT) execFileSync('sh', ['-c', 'kill -INT $PPID $$']);
      return Number(n);
    }) };`;
    const box = sandbox({ 'job.mjs': job, 'in.csv': numbers(5) });
    const line = 'run job.mjs in.csv --out out';
    expect((await box.cli(line, { AT: `${n}` })).code).toBe(130);
    expect((await box.cli(line)).code).toBe(3);
    expect([box.output(), box.rejects()]).toMatchObject([[1, 2, 3, 4], [{ raw: '0' }]]);
  },
);
