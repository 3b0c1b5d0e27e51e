import { inspect } from 'node:util';
import axios from 'axios';
import got from 'got';
import ky from 'ky';
import OpenAI from 'openai';
import pg from 'pg';
import { describe, expect, test } from 'vitest';
import { mapAll, mapConcurrent } from '../../packages/async/src/index.ts';
import { formatError } from '../../packages/core/src/index.ts';
import { defineJob, runJob } from '../../packages/jobs/src/index.ts';
import { sandbox } from '../../packages/jobs/test/sandbox.ts';
import { formatSummary } from '../../packages/streams/src/index.ts';
import { startPostgres } from '../postgres.ts';
import { raise } from '../values.ts';
import { clients, errorOf, TOKEN } from './clients.ts';
import { closedUrl, startServer } from './server.ts';

const [KEY, PASSWORD] = ['key-5ecret-query', 'pw-5ecret-url'];
/** Any of the three, and the password as a Basic header has it. */
const CREDENTIAL = RegExp(`.{0,80}(5ecret|${btoa(`app:${PASSWORD}`)})`, 'g');
const headers = { authorization: `Bearer ${TOKEN}` };
const keyed = (url: string) => `${url}/v1?page=2&api_key=${KEY}`;
const withPassword = (url: string) => keyed(url.replace('//', `//app:${PASSWORD}@`));
const body = { user: 'ada', password: PASSWORD };

const calls: Record<string, (url: string) => Promise<unknown>> = {
  ...Object.fromEntries(Object.entries(clients).map(([name, call]) => [name, (url) => call(url, 60_000)])),
  checkStatus: (url) => clients.checkStatus!(keyed(url), 60_000),
  axios: (url) => axios.post(withPassword(url), body, { headers, params: { api_key: KEY }, proxy: false }),
  got: (url) => got.post(withPassword(url), { headers, json: body, retry: { limit: 0 } }),
  ky: (url) => ky.post(keyed(url), { headers, json: body, retry: 0 }),
  openai: (baseURL) =>
    new OpenAI({ baseURL, apiKey: TOKEN, defaultQuery: { api_key: KEY }, maxRetries: 0 }).models.list(),
};

/** Checks every text that we write of the error of `call`, and gives its line in the rejects. */
async function rejectOf(call: () => Promise<unknown>, mostBytes = 3000) {
  const error = await errorOf(call());
  const live = () => inspect(error, { depth: 1, customInspect: false });
  const box = sandbox();
  const job = defineJob({ source: [1], process: (items) => items.map(() => raise(error)) });
  const summary = await runJob(job, { out: box.out });
  const report = (await box.cli('report out')).stdout;
  expect(report).toContain('1 failed');

  const before = live();
  const thrown = await errorOf(mapAll([1], () => raise(error)));
  const stopped = await errorOf(mapAll([1], () => raise(error), { maxFailures: 0 }));
  const texts = [thrown, stopped].flatMap((end) => [JSON.stringify(end), inspect(end), end.stack, formatError(end)]);
  texts.push(...Object.values(box.snapshot()), report, formatSummary(summary), formatError(error));
  expect(texts.flatMap((text) => text.match(CREDENTIAL) ?? [])).toEqual([]);
  expect(live()).toBe(before);

  const reject = box.read('out/rejects.jsonl');
  expect(Buffer.byteLength(reject)).toBeLessThan(mostBytes);
  return reject;
}

describe.each(Object.entries(calls))('%s', (name, call) => {
  // Stripe's errors hold their cause twice, each time with its stack.
  const mostBytes = name.startsWith('stripe') ? 5000 : 3000;

  test.each([
    ['JSON', 'application/json', JSON.stringify({ error: { message: 'no such order' } })],
    ['100 KB of HTML', 'text/html', `<h1>no such order</h1>${'<p class="a">Sorry.</p>\n'.repeat(4200)}`],
  ])('a reject has the status and the reply, in %s, and no credential', async (kind, type, text) => {
    using server = await startServer((_, response) =>
      response.writeHead(422, { 'content-type': type, 'set-cookie': 'session=5ecret' }).end(text),
    );
    const reject = await rejectOf(() => call(server.url), mostBytes);
    // Of a page, Stripe drops the status and undici the text. The other two leave every body unread.
    if (kind === 'JSON' || !name.startsWith('stripe')) expect(reject).toMatch(/"status(Code)?":422/);
    if (!/^ky|Response/.test(name) && (kind === 'JSON' || name !== 'undici.request'))
      expect(reject).toContain('no such order');
  });

  test('a refused connection is named, with no credential', async () => {
    const url = await closedUrl();
    // The toJSON of axios leaves out the cause.
    const code = name === 'axios on fetch' ? 'ERR_NETWORK' : 'ECONNREFUSED';
    expect(await rejectOf(() => call(url), mostBytes)).toContain(code);
  });
});

test("fetch's own complaint about a password in the URL does not show it", async () => {
  const url = withPassword(await closedUrl());
  expect(await rejectOf(() => fetch(url))).toContain('//***@127.0.0.1');
});

test("pg's rejects have the code and the detail, and no password", async () => {
  const { url, query, stop } = await startPostgres();
  await query('create table t (id int primary key); insert into t values (1)');
  const pool = new pg.Pool({ connectionString: url.replace('@', `:${PASSWORD}@`) });
  const reject = await rejectOf(() => pool.query('insert into t values (1)'));
  expect(JSON.parse(reject).error).toMatchObject({ code: '23505', detail: 'Key (id)=(1) already exists.' });

  // The pool puts the client, with its password, on the error of an idle connection.
  await pool.query('select 1');
  expect(await rejectOf(() => new Promise((_, fail) => void (pool.on('error', fail), stop())))).toContain('57P01');
  expect(await rejectOf(() => pool.query('select 1'))).toContain('ECONNREFUSED');
  await pool.end();
});

test("what axios's redact hides stays hidden, and the live error keeps it", async () => {
  using server = await startServer((_, response) => response.writeHead(400).end());
  const options = { headers: { 'x-tenant': '5ecret' }, params: { pin: '5ecret' }, redact: ['x-tenant', 'pin', 'url'] };
  const error = await errorOf(axios.get(`${server.url}/hooks/5ecret`, { ...options, proxy: false }));
  await rejectOf(() => Promise.reject(error));
  expect(error.config.headers['x-tenant']).toBe('5ecret');
});

test('a closed port, a reset and a redirect loop are three lines of the summary', async () => {
  using resetting = await startServer(({ socket }) => socket.resetAndDestroy());
  using looping = await startServer((_, response) => response.writeHead(302, { location: '/' }).end());
  const { summary } = await mapConcurrent([await closedUrl(), resetting.url, looping.url], (url) => fetch(url));
  expect(formatSummary(summary).split('\n').slice(1)).toEqual(
    ['ECONNREFUSED', 'ECONNRESET', 'redirect count exceeded'].map((cause) => expect.stringMatching(`1 × .*${cause}`)),
  );
});
