import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { defineService } from '@keepgoing/async';
import { err } from '@keepgoing/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sandbox } from '../../test/sandbox.ts';
import { type Job, retryRejects, runJob } from '../index.ts';

/** Records like `1a`: a key, and the addresses to mail. `fates` says how the call for an address ends. */
function mailing() {
  const box = sandbox();
  const seen = { sent: [] as string[], fates: {} as Record<string, () => unknown>, failsLater: false };
  const send = (address: string) => (seen.sent.push(address), seen.fates[address]?.() ?? `id of ${address}`);
  const job = (records: string, more = {}): Job<string> => ({
    source: records.split(' '),
    key: (record) => record[0]!,
    process: (all) =>
      all
        .flatMap((record) => record.slice(1).split(''))
        .map(send, {
          name: 'send',
          service: defineService({ name: 'mail', concurrency: 1 }),
          once: (address) => address,
        })
        .map((id) => (seen.failsLater ? err('later') : id)),
    ...more,
  });
  return { box, seen, job, at: { out: box.out } };
}

const throwing = (fields: object) => () => Promise.reject(Object.assign(new Error('no'), fields));

test('duplicates get one call, and its answer serves its record through a retry and a restart', async () => {
  const { box, seen, job, at } = mailing();
  seen.failsLater = true;
  expect(await runJob(job('1aa 2a 3b'), at)).toMatchObject({ failed: 2, skipped: 1 });
  seen.failsLater = false;
  await retryRejects(job(''), at);
  expect(box.output()).toEqual(['id of a', 'id of b']);
  expect(await runJob(job('3b 2a 4c'), { ...at, restart: true })).toMatchObject({ skipped: 1 });
  expect([seen.sent, box.output()]).toEqual([
    ['a', 'b', 'c'],
    ['id of b', 'id of c'],
  ]);
});

test('a refused call is free again, and an unsure one only for retry with unsure', async () => {
  const { box, seen, job, at } = mailing();
  const version = () => 1;
  seen.fates = { a: throwing({ status: 422 }), b: throwing({ code: 'ECONNRESET' }) };
  await runJob(job('1a 2b', { version }), at);
  expect(box.rejects().map(({ error }) => error.name)).toEqual(['Error', 'UnsureError']);
  seen.fates = {};
  await runJob(job('1a 2b', { version }), at);
  await retryRejects(job(''), at);
  expect([seen.sent, box.rejects()]).toMatchObject([['a', 'b', 'a'], [{ error: { name: 'UnsureError' } }]]);
  await retryRejects(job(''), { ...at, unsure: true });
  expect([seen.sent, box.rejects()]).toEqual([['a', 'b', 'a', 'b'], []]);
});

test('a resumed retry with unsure does not free what it has itself left unsure', async () => {
  const { box, seen, job, at } = mailing();
  seen.fates = { a: throwing({ code: 'ECONNRESET' }), b: throwing({ code: 'ECONNRESET' }) };
  await runJob(job('1a 2b'), at);
  const stop = new AbortController();
  seen.fates = { a: () => (stop.abort(), new Promise(() => undefined)) };
  await expect(retryRejects(job(''), { ...at, unsure: true, signal: stop.signal, gracePeriod: 0 })).rejects.toThrow();
  await retryRejects(job(''), { ...at, unsure: true });
  expect([seen.sent, box.output()]).toEqual([['a', 'b', 'a', 'b'], ['id of b']]);
});

test('an answer that cannot be stored stops the run, and its call is not made again', async () => {
  const { seen, job, at } = mailing();
  seen.fates = { a: () => new Response() };
  await expect(runJob(job('1a'), at)).rejects.toThrow('the answer of send cannot be stored');
  expect([await runJob(job('1a'), at), seen.sent]).toMatchObject([{ skipped: 1 }, ['a']]);
});

test('that a call is done is on the disk by the checkpoint that counts its record', async () => {
  const { box, job, at } = mailing();
  const flushed = new Map<number, number>();
  const { fdatasync } = fs;
  const spy = vi.spyOn(fs, 'fdatasync').mockImplementation((fd, done) => {
    flushed.set(fs.fstatSync(fd).ino, fs.fstatSync(fd).size);
    fdatasync(fd, done);
  });
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  await runJob(job('1a 2b'), at);
  const { ino, size } = fs.statSync(box.path('out/once.journal'));
  expect(flushed.get(ino)).toBe(size);
});

test('is refused with shards', async () => {
  const { job, at } = mailing();
  await expect(runJob(job('1a'), { ...at, shard: { index: 1, count: 2 } })).rejects.toThrow(
    'once cannot run in shards',
  );
});
