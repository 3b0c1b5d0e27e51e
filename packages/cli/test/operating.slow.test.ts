import { expect, test } from 'vitest';
import { numbers, sandbox } from '../../jobs/test/sandbox.ts';

const copy = 'export default { process: (records) => records };';

test('--limit exits with 4 and gives the command for the rest, until no record is left', async () => {
  const box = sandbox({ 'job.mjs': 'export default { source: [1, 2, 3], process: (records) => records };' });
  const trial = await box.cli('run job.mjs --limit 2 --out out --json');
  expect([trial.code, JSON.parse(trial.stdout)]).toMatchObject([4, { read: 2, finished: false }]);
  expect(trial.stderr).toContain('To run the rest:\n  npx keepgoing run job.mjs --out out --json\n');
  expect((await box.cli('run job.mjs --out out --limit=1')).code).toBe(0);
  expect(box.output()).toEqual([1, 2, 3]);
});

test.each([
  ['run files.mjs --out out', 'the job has no source, so it needs input files'],
  ['run list.mjs in.csv --out out', 'leave out in.csv'],
  ['run list.mjs --out out --delimiter ;', 'leave out --delimiter'],
  ['check - in.csv', 'must be the only input'],
])('`%s` is refused', async (line, message) => {
  const box = sandbox({ 'files.mjs': copy, 'list.mjs': copy.replace('{', '{ source: [],') });
  expect(await box.cli(line)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});

test('--max-consecutive-failures stops a row of rejects, and the report says that it looks like an outage', async () => {
  const job = `import { connect, createServer } from 'node:net';
    import { once } from 'node:events';
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const { port } = server.address();
    server.close();
    export default { process: (records) => records.map(() => once(connect(port, '127.0.0.1'), 'connect'), { name: 'ask' }) };`;
  const box = sandbox({ 'job.mjs': job, 'in.csv': numbers(20) });
  const hint = '7 rejects in a row at ask look like an outage';
  expect(await box.cli('run job.mjs in.csv --out out --max-consecutive-failures 6')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(hint),
  });
  expect((await box.cli('report out')).stdout).toContain(hint);
});

test('a job file may use path aliases, JSX, old casts, and variables from --env-file', async () => {
  const box = sandbox({
    'app/tsconfig.json': '{ /* a comment */ "compilerOptions": { "paths": { "@lib/*": ["./lib/*"] } } }',
    'app/lib/greeting.ts': 'export const greeting = <string>process.env.GREETING + process.env.MARK;',
    'app/jobs/job.tsx': `import { greeting } from '@lib/greeting';
      export default { source: ['Ada'], process: (names: any) => names.map((name: string) => <b>{greeting + name}</b>) };`,
    '.env': 'GREETING=Hi\nMARK=?\n',
    '.env.local': 'GREETING="Hello"\n',
  });
  box.write('node_modules/react/jsx-runtime.js', 'exports.jsx = (tag, { children }) => [tag, children];');
  const run = await box.cli('run app/jobs/job.tsx --out out --env-file .env --env-file .env.local', { MARK: ', ' });
  expect(run.code, run.stderr).toBe(0);
  expect(box.output()).toEqual([['b', 'Hello, Ada']]);
});

test('a tsconfig.json that cannot be read does not keep a job from running', async () => {
  const box = sandbox({ 'tsconfig.json': '{ "extends": "@not/installed" }', 'job.ts': copy, 'in.csv': numbers(1) });
  expect((await box.cli('run job.ts in.csv --out out')).code).toBe(0);
});

test('check - reads stdin', async () => {
  const { child, exit } = sandbox().launch('check - --delimiter ,');
  child.stdin.end('a,b\n1,2\n3\n');
  const report =
    /^<stdin>: CSV .* a, b\n2 records: 1 succeeded, 1 failed\n[^]*<stdin>:3\n\n.* suggest:\n {2}fields: .*\n$/;
  expect(await exit).toMatchObject({ code: 3, stdout: expect.stringMatching(report) });
});

test("a thread's death is told as a notice, and Node's own warnings stay as they are", async () => {
  const box = sandbox({
    'job.mjs': `import { inThreads } from 'keepgoing/threads';
      process.emitWarning('old', 'DeprecationWarning');
      const work = inThreads(new URL('./work.mjs', import.meta.url), { threads: 1 });
      export default { source: [1], process: (records) => records.mapBatch(work, { size: 1 }) };`,
    'work.mjs': 'export default () => process.exit(1);',
  });
  const { stderr } = await box.cli('run job.mjs --out out');
  expect(stderr).toMatch(/^notice: .*running the items of its batch again/m);
  expect(stderr.match(/\w*Warning/g)).toEqual(['DeprecationWarning']);
});

test('report --json says that a run has not finished', async () => {
  const box = sandbox({ 'job.ts': copy, 'in.csv': numbers(3) });
  const reported = async () => JSON.parse((await box.cli('report out --json')).stdout);
  await box.cli('run job.ts in.csv --out out --limit 1');
  expect(await reported()).toMatchObject({ read: 1, finished: false });
  await box.cli('run job.ts in.csv --out out');
  expect(await reported()).toEqual({ read: 3, succeeded: 3, failed: 0, skipped: 0, cancelled: 0, groups: [] });
});
