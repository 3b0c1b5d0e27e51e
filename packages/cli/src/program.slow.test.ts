import { describe, expect, test } from 'vitest';
import { cliPath, numbers, sandbox } from '../../jobs/test/sandbox.ts';

const job = `
import { err } from 'keepgoing';
import { defineJob } from 'keepgoing/jobs';
// Like a database pool that nobody closes.
if (process.env.POOL) setInterval(() => {}, 1000);
const parse = (text: string) => (/^\\d+$/.test(text) ? Number(text) : err('no number: ' + text));
export default defineJob({ read: { columns: ['n'] }, process: (records) => records.map(({ n }) => parse(n), { name: 'parse' }) });
`;

test('runs a TypeScript job, reports on it, and retries a mended reject', async () => {
  const box = sandbox({ 'job.ts': job, 'in.csv': 'n\n1\nx\n' });
  const run = await box.cli('run job.ts in.csv --out out');
  expect(run.code).toBe(3);
  expect(run.stderr).toContain('100%');
  expect(run.stdout).toContain('npx keepgoing retry job.ts out');
  const report = await box.cli('report out');
  expect(report.stdout).toBe(
    '2 records: 1 succeeded, 1 failed\n\n  1 ████████████ parse: no number: x\n                 in.csv:3\n',
  );
  box.edit('out/rejects.jsonl', '"raw":"x"', '"raw":"2"');
  const retry = await box.cli('retry job.ts out --json');
  expect([retry.code, JSON.parse(retry.stdout)]).toMatchObject([0, { read: 1, succeeded: 1 }]);
  expect(box.output()).toEqual([1, 2]);
  expect(await box.cli('run job.ts in.csv --out out')).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('already finished'),
  });
});

test('says why the output is empty when the last stage returns nothing', async () => {
  const box = sandbox({
    'job.mjs': 'export default { process: (records) => records.map(() => {}) };',
    'in.csv': numbers(1),
  });
  expect((await box.cli('run job.mjs in.csv --out out')).stdout).toContain('(empty: the last stage returns undefined)');
});

test('a broken budget exits with 1, and gives the command that resumes', async () => {
  const box = sandbox({ 'job.ts': job, 'in.csv': 'n\nx\n1\n' });
  const { code, stderr } = await box.cli('run job.ts in.csv --restart --out out --max-failures 0');
  expect(code).toBe(1);
  expect(stderr).toContain('Stopped by too many failures');
  expect(stderr).toContain('  npx keepgoing run job.ts in.csv --out out --max-failures 0\n');
});

test('ends though the job holds a handle open, and though nobody reads its output', async () => {
  const box = sandbox({ 'job.ts': job, 'in.csv': numbers(2) });
  const { child, exit } = box.launch('run job.ts in.csv --out out', { POOL: '1' });
  child.stdout.destroy();
  child.stderr.destroy();
  expect((await exit).code).toBe(0);
  expect(box.output()).toEqual([0, 1]);
});

test('no escape sequence in a record or a file name reaches the terminal', async () => {
  const name = 'in\x1b[1m.csv';
  const box = sandbox({ 'job.ts': job, [name]: 'n,\x1b[31m\n\x1b[2J\x9b2J\u202e,1\n' });
  for (const line of [`run job.ts ${name} --out out`, 'report out --json', `check ${name}`]) {
    const { stdout, stderr } = await box.cli(line);
    expect(stdout).toContain('\\u001b');
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_C}]/u);
  }
});

test('check says how a file was read, and which records are unreadable', async () => {
  const box = sandbox({ 'in.csv': 'a\tb\n1\t2\n3\n' });
  const { code, stdout } = await box.cli('check in.csv --delimiter tab');
  expect(code).toBe(3);
  expect(stdout).toMatch(
    /^in.csv: CSV separated by "\\t", with 2 columns: a, b\n2 records: 1 succeeded, 1 failed\n[^]*in.csv:3\n\n/,
  );
  expect(stdout).toMatch(/\n\nThe first records of in.csv suggest:\n {2}fields: \{ a: 'integer', b: 'integer' \}\n$/);
});

test('has help with examples, and a version', async () => {
  const box = sandbox();
  expect(await box.cli('--help')).toMatchObject({ code: 0, stdout: expect.stringContaining('keepgoing run job.ts') });
  expect((await box.cli('--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each([
  ['run job.ts in.csv --otu out', "unknown option '--otu' (Did you mean --out?)"],
  ['run job.ts in.csv', '--out <dir> is required'],
  ['run job.ts ni.csv --out out', 'cannot read ni.csv: no such file'],
  ['run jbo.ts in.csv --out out', 'cannot read jbo.ts: no such file'],
  ['run in.csv job.ts --out out', 'in.csv is not a TypeScript or JavaScript file'],
  ['run throws.ts in.csv --out out', /cannot load throws.ts:2: Error: no database/],
  ['run named.ts in.csv --out out', 'named.ts has no default export'],
  ['run other.mjs in.csv --out out', 'other.mjs does not export a job'],
  ['run job.ts in.csv --out out --max-failure-rate 5', 'from 0 to 1'],
  ['check in.csv --encoding utf9', '--encoding must be the name of an encoding'],
  ['check in.csv --date-order ymd', '--date-order must be "dmy" or "mdy"'],
  ['check in.csv --fields n', 'names with types, like id:integer'],
  ['check in.csv --fields n:int', '--fields.n must be text, number'],
  ['check in.csv --quote tick', 'one of double, single, none'],
  ['run job.ts in.csv --out out --fields n:integer', 'leave out --fields'],
  ['run job.ts in.csv --out= ', '--out <dir> is required'],
  ['worker other.mjs --queue q --redis localhost', '--redis must be a redis://'],
  ['report in.csv', 'in.csv is not the folder of a run'],
  ['retry job.ts --out out', "unknown option '--out'; like this: keepgoing retry job.ts out"],
  ['retry out', 'like this: keepgoing retry job.ts out'],
  ['run job.ts in.csv --out out --concurrency 4', 'an option of a stage in the job'],
  ['report nowhere', 'nowhere is not the folder of a run'],
  ['worker other.mjs --queue q --redis redis://localhost', 'is not a function'],
])('`%s` gets one line', async (line, message) => {
  const box = sandbox({
    'job.ts': job,
    'in.csv': numbers(1),
    'throws.ts': "const what: string = 'no database';\nthrow new Error(what);",
    'named.ts': 'export const job = 1;',
    'other.mjs': 'export default 1;',
  });
  const { code, stdout, stderr } = await box.cli(line);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toMatch(message);
});

describe.skipIf(process.platform === 'win32')('with POSIX signals and limits', () => {
  const waiting = `
    const wait = (signal) => new Promise((_, reject) => {
      console.log('waiting');
      if (process.env.WAIT === 'politely') signal.onabort = () => reject(signal.reason);
    });
    export default { process: (records) => records.map(({ n }, { signal }) => n === '3' && process.env.WAIT ? wait(signal) : Number(n)) };`;
  const line = 'run job.mjs in.csv --out out';

  test('Ctrl-C checkpoints and says how to resume', async () => {
    const box = sandbox({ 'job.mjs': waiting, 'in.csv': numbers(5) });
    const { child, exit, printed } = box.launch(line, { WAIT: 'politely' });
    await printed('waiting');
    child.kill('SIGINT');
    expect(await exit).toMatchObject({ code: 130, stderr: expect.stringContaining(`npx keepgoing ${line}`) });
    expect((await box.cli(line)).stderr).toContain('Resuming after 3 records.');
    expect(box.output()).toEqual([0, 1, 2, 3, 4]);
  });

  test('a second Ctrl-C does not wait, and the lock that is left delays nobody', async () => {
    const box = sandbox({ 'job.mjs': waiting, 'in.csv': numbers(5) });
    const { child, exit, printed } = box.launch(line, { WAIT: 'for ever' });
    await printed('waiting');
    expect((await box.cli(line)).stderr).toContain('in use by another run');
    const pressing = setInterval(() => child.kill('SIGINT'), 50);
    const { code, stderr } = await exit.finally(() => clearInterval(pressing));
    expect(code).toBe(130);
    expect(stderr).not.toContain('To resume');
    expect((await box.cli(line)).code).toBe(0);
    expect(box.output()).toEqual([0, 1, 2, 3, 4]);
  });

  test('a write that fails halfway loses and repeats nothing', async () => {
    const box = sandbox({ 'job.mjs': waiting, 'in.csv': numbers(20_000) });
    const limited = ['-c', `ulimit -f 64; exec "$0" "$1" ${line}`, process.execPath, cliPath];
    const { code, stderr } = await box.start('sh', limited).exit;
    expect([code, stderr]).toEqual([1, expect.stringMatching(/error: cannot write out.output.jsonl: EFBIG/)]);
    expect((await box.cli(line)).code).toBe(0);
    expect(`n\n${box.read('out/output.jsonl')}`).toBe(numbers(20_000));
  });
});
