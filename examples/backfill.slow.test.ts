import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cliPath, sandbox } from '../packages/jobs/test/sandbox.ts';
import { startPostgres } from '../test/postgres.ts';
import { range } from '../test/values.ts';

const job = fileURLToPath(new URL('backfill.ts', import.meta.url));
const crash = new URL('../packages/jobs/test/crash.mjs', import.meta.url).href;

test('through 20 kills and an outage, with rows that come and go, each row is handled once and the 24 bad ones are named', async () => {
  const { url, query, start, stop } = await startPostgres();
  const bad = range(24, 1).map((n) => n * 2003);
  await query(`
    create table users (id serial primary key, email text, domain text check (domain <> ''));
    insert into users (email) select 'user' || n || '@Example.org' from generate_series(1, 50000) n;
    update users set email = 'nobody' where id in (${bad.join()})`);
  const ids = async (where: string) =>
    (await query(`select id from users where ${where} order by id`)).rows.map(({ id }) => id);
  const box = sandbox();
  const command = (words: string[], env = {}) =>
    box.start(process.execPath, ['--import', crash, cliPath, ...words], { DATABASE_URL: url, ...env }).exit;
  const run = ['run', job, '--out', 'out'];

  const reached = new Set<number>();
  const deleted: number[] = [];
  for (const [i, point] of fc
    .sample(fc.noBias(fc.integer({ min: 10, max: 40 })), { seed: 15, numRuns: 20 })
    .entries()) {
    expect(await command(run, { KILL_AT: `${point}` })).toMatchObject({ signal: 'SIGKILL' });
    reached.add(JSON.parse(box.read('out/run.json')).checkpoint.index);
    deleted.push(i + 1, 49_000 + i);
    await query(
      `delete from users where id in (${deleted.join()}); insert into users (email) values ('new@example.org')`,
    );
  }
  expect(reached.size).toBeGreaterThan(5);
  await stop();
  const last = box.start(process.execPath, [cliPath, ...run], { DATABASE_URL: url });
  await last.printed('database is down');
  await start();
  const { code, stdout } = await last.exit;
  expect(code).toBe(3);
  expect(await ids('domain is null')).toEqual(bad);
  expect(box.output().filter((id) => !deleted.includes(id))).toEqual(await ids("domain = 'example.org'"));
  expect(box.rejects().map(({ key }) => key)).toEqual(bad);
  expect(stdout.replace(/\s+/g, ' ')).toContain(bad.join(', '));

  // The job's query can no longer be run, and the mended rows are not in it.
  await query("update users set email = 'somebody@example.org', domain = 'unknown' where domain is null");
  box.write(
    'retry.ts',
    readFileSync(job, 'utf8')
      .replace('select id from users', 'select id from gone')
      .replace("'pg'", JSON.stringify(fileURLToPath(new URL('../node_modules/pg/lib/index.js', import.meta.url)))),
  );
  expect((await command(['retry', 'retry.ts', 'out'])).code).toBe(0);
  expect(await ids("domain <> 'example.org'")).toEqual([]);
});
