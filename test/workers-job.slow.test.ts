// One job, run by the command line in its own process, on threads and on a queue.
import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type Sandbox, sandbox } from '../packages/jobs/test/sandbox.ts';
import { eventually, linesOf } from '../packages/workers/test/harness.ts';
import { describeWithRedis, startRedis } from '../packages/workers/test/redis-server.ts';

const price = `
import { appendFileSync, existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { isMainThread } from 'node:worker_threads';
import { err, LightError } from 'keepgoing';

class OutOfStock extends LightError {
  left = 0;
}

export default async function price(row: { id: string; item: string }) {
  const id = Number(row.id);
  if (id % 100 === 0) appendFileSync('pids', process.pid + '\\n');
  if (id === 2000 && existsSync('hold')) {
    appendFileSync('held', process.pid + '\\n');
    while (existsSync('hold')) await sleep(5);
  }
  if (id === 1500 && existsSync('exit-once') && !isMainThread && !existsSync('exited')) {
    appendFileSync('exited', 'once\\n');
    process.exit(1);
  }
  if (id % 20 === 0) await sleep(5);
  if (id % 97 === 1) return err('no price');
  if (id % 97 === 2) return err(new OutOfStock('none left'));
  if (id % 97 === 3) throw new RangeError('too dear', { cause: new Error('over ' + id) });
  if (id % 97 === 4) throw 404;
  if (id % 97 === 5) return { id, total: NaN };
  if (id % 97 === 6) return undefined;
  return { id, item: row.item.toUpperCase(), due: new Date(id * 86_400_000) };
}`;

const jobWith = (imports: string, stage: string) => `
import { defineJob } from 'keepgoing/jobs';
${imports}
export default defineJob({ read: { columns: ['id', 'item'] }, process: (records) => records.${stage} });`;

const batched = (fn: string) => `mapBatch(${fn}, { name: 'price', size: 50, concurrency: 4 })`;

function project() {
  const rows = Array.from({ length: 3000 }, (_, id) => (id % 250 === 7 ? `${id}\n` : `${id},"thé\n${id}"\n`));
  return sandbox({
    'in.csv': `id,item\n${rows.join('')}`,
    'price.ts': price,
    'local.ts': jobWith(`import price from './price.ts';`, `map(price, { name: 'price', concurrency: 8 })`),
    'threads.ts': jobWith(
      `import { inThreads } from 'keepgoing/threads';`,
      batched(`inThreads(new URL('./price.ts', import.meta.url), { threads: 2 })`),
    ),
    'queue.ts': jobWith(
      `import { onQueue } from 'keepgoing/queue';`,
      batched(`onQueue('price', { connection: process.env.QUEUE_URL!, outageTimeout: 3000 })`),
    ),
  });
}

/** What a run left in its folder, but for the stacks, which name the code that made the call. */
function resultOf(box: Sandbox, out: string) {
  const withoutStack = (key: string, value: unknown) => (key === 'stack' ? undefined : value);
  return {
    output: box.read(`${out}/output.jsonl`),
    rejects: linesOf(box.path(`${out}/rejects.jsonl`)).map((line) => JSON.parse(line, withoutStack)),
    summary: JSON.parse(box.read(`${out}/run.json`)).summary,
  };
}

async function runInProcess(box: Sandbox) {
  expect((await box.cli('run local.ts in.csv --out local')).code).toBe(3);
  rmSync(box.path('pids'));
  const result = resultOf(box, 'local');
  expect(result.summary.read).toBe(3000);
  expect(result.summary.groups.length).toBeGreaterThanOrEqual(6);
  return result;
}

/** Starts a run, and waits until it has a checkpoint and record 2000 is held in mid-batch. */
async function startHeld(box: Sandbox, line: string, env?: Record<string, string>) {
  box.write('hold', '');
  const run = box.launch(line, env);
  await eventually(() => {
    expect(linesOf(box.path('held'))).toHaveLength(1);
    expect(JSON.parse(box.read('out/run.json')).checkpoint.index).toBeGreaterThan(0);
  });
  return { ...run, holder: Number(box.read('held')), release: () => rmSync(box.path('hold')) };
}

test('a local job loads none of the optional peers', async () => {
  const box = project();
  const spy = `
    import { createRequire } from 'node:module';
    const files = () => Object.keys(createRequire(import.meta.url).cache).join();
    process.on('exit', () => console.log('loaded:', ['piscina', 'bullmq', 'ioredis'].filter((name) => files().includes(name))));`;
  box.write('spy.mjs', spy);
  const env = { NODE_OPTIONS: '--import ./spy.mjs' };
  expect((await box.cli('run local.ts in.csv --out a', env)).stdout).toContain('loaded: []');
  expect((await box.cli('run threads.ts in.csv --out b', env)).stdout).toContain("loaded: [ 'piscina' ]");
});

test('on threads, a job ends as in process, also when a thread exits', async () => {
  const box = project();
  const expected = await runInProcess(box);
  box.write('exit-once', '');
  const { code, stderr } = await box.cli('run threads.ts in.csv --out out');
  expect({ code, stderr }).toEqual({ code: 3, stderr: expect.stringContaining('the thread died') });
  expect(resultOf(box, 'out')).toEqual(expected);
});

test.each(['SIGKILL', 'SIGINT'] as const)('on threads, a job resumes after %s', async (signal) => {
  const box = project();
  const expected = await runInProcess(box);
  const run = await startHeld(box, 'run threads.ts in.csv --out out');
  run.child.kill(signal);
  expect(await run.exit).toMatchObject(signal === 'SIGINT' ? { code: 130 } : { signal });
  run.release();
  expect((await box.cli('run threads.ts in.csv --out out')).code).toBe(3);
  expect(resultOf(box, 'out')).toEqual(expected);
});

describeWithRedis('on a queue with two worker processes', () => {
  const command = 'run queue.ts in.csv --out out';

  async function setUp() {
    const box = project();
    const expected = await runInProcess(box);
    const redis = await startRedis();
    // What a killed worker had stays in Redis for its stallTimeout.
    const serve = `worker price.ts --queue price --redis ${redis.connection} --stall-timeout 10000`;
    const workers = [1, 2].map(() => box.launch(serve));
    await Promise.all(workers.map((worker) => worker.printed('Serving')));
    const workerWith = (pid: number) => workers.find(({ child }) => child.pid === pid)!;
    const expectSameAsInProcess = async () => {
      expect(resultOf(box, 'out')).toEqual(expected);
      await eventually(async () => expect(await redis.leftovers()).toEqual([]));
    };
    return { box, redis, workerWith, expectSameAsInProcess, env: { QUEUE_URL: redis.connection } };
  }

  test('a job ends as in process', async () => {
    const { box, env, expectSameAsInProcess } = await setUp();
    expect((await box.cli(command, env)).code).toBe(3);
    await expectSameAsInProcess();
    expect(new Set(linesOf(box.path('pids'))).size).toBe(2);
  });

  test.each(['SIGKILL', 'SIGINT'] as const)('the coordinator resumes after %s', async (signal) => {
    const { box, env, redis, expectSameAsInProcess } = await setUp();
    const run = await startHeld(box, command, env);
    run.child.kill(signal);
    expect(await run.exit).toMatchObject(signal === 'SIGINT' ? { code: 130 } : { signal });
    run.release();
    expect((await box.cli(command, env)).code).toBe(3);
    // A reply that came just before a SIGKILL was never fetched, and goes when its minute is up.
    for (const key of signal === 'SIGKILL' ? ((await redis.ask('KEYS', '*:reply:*')) as string[]) : []) {
      expect(await redis.ask('TTL', key)).toSatisfy((seconds: number) => seconds !== -1 && seconds <= 60);
      await redis.ask('DEL', key);
    }
    await expectSameAsInProcess();
  });

  test('an outage of Redis stops the job, rejects no record, and is resumed from', async () => {
    const { box, env, redis, expectSameAsInProcess } = await setUp();
    const run = await startHeld(box, command, env);
    await redis.stop();
    expect(await run.exit).toMatchObject({ code: 1, stderr: expect.stringContaining('cannot use Redis') });
    run.release();
    await redis.start();
    expect((await box.cli(command, env)).code).toBe(3);
    await expectSameAsInProcess();
  });

  test('SIGTERM lets a worker finish its batch', async () => {
    const { box, env, workerWith, expectSameAsInProcess } = await setUp();
    const run = await startHeld(box, command, env);
    const worker = workerWith(run.holder);
    worker.child.kill('SIGTERM');
    await worker.printed('Finishing');
    run.release();
    expect((await worker.exit).code).toBe(0);
    expect((await run.exit).code).toBe(3);
    await expectSameAsInProcess();
    expect(linesOf(box.path('pids')), 'no batch ran twice').toHaveLength(30);
  });

  test('SIGKILL of a worker in mid-batch loses no record', async () => {
    const { box, env, workerWith, expectSameAsInProcess } = await setUp();
    const run = await startHeld(box, command, env);
    const worker = workerWith(run.holder);
    worker.child.kill('SIGKILL');
    await worker.exit;
    run.release();
    expect(await run.exit).toMatchObject({ code: 3, stderr: expect.stringContaining('the worker died') });
    await expectSameAsInProcess();
  });
});
