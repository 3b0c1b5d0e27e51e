import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { cliPath, sandbox } from '../packages/jobs/test/sandbox.ts';
import { startServer } from '../test/clients/server.ts';
import { range } from '../test/values.ts';

const job = fileURLToPath(new URL('classify.ts', import.meta.url));
const KEY = 'sk-5ecret';
const isBad = (id: number) => id % 100 === 7;

/** Refuses what goes beyond 150 requests or 4,000 tokens a second, which is less than the job has been told. */
async function startModel(onAnswer: (count: number) => void) {
  const seen = { answered: [] as number[], invalid: [] as number[], refused: { requests: 0, tokens: 0 } };
  let window = { end: 0, requests: 0, tokens: 0 };
  async function answer(request: IncomingMessage, response: ServerResponse) {
    const { input } = (await json(request).catch(() => ({}))) as { input?: string };
    if (!input) return;
    const send = (status: number, body: object, headers = {}) =>
      response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
    const [id, now] = [parseInt(input), Date.now()];
    if (now >= window.end) window = { end: now + 1000, requests: 0, tokens: 0 };
    const type = window.requests >= 150 ? 'requests' : window.tokens + input.length / 4 > 4000 ? 'tokens' : undefined;
    if (type) {
      seen.refused[type]++;
      const error = { message: 'Rate limit reached', type, code: 'rate_limit_exceeded' };
      return send(429, { error }, { 'retry-after-ms': window.end - now });
    }
    window.requests++;
    window.tokens += input.length / 4;
    if (isBad(id)) {
      seen.invalid.push(id);
      return send(400, { error: { message: 'Invalid prompt', code: 'invalid_prompt' } });
    }
    const content = [{ type: 'output_text', text: id % 2 ? 'Praise' : 'question' }];
    send(200, { object: 'response', output: [{ type: 'message', content }] });
    onAnswer(seen.answered.push(id));
  }
  return { ...(await startServer((request, response) => void answer(request, response))), seen };
}

test('ten rows first, then a kill, 429s and an outage: only the 20 invalid rows of 2,000 fail', async () => {
  const rows = range(2000).map((id) => `${id},${id} ${'word '.repeat(id < 1700 ? 2 : 200)}\n`);
  const box = sandbox({ 'reviews.csv': `id,text\n${rows.join('')}` });
  using model = await startModel((count) => {
    if (count === 600) sitting.child.kill('SIGKILL');
    if (count !== 1200) return;
    model.stop();
    outage = sleep(4000).then(model.start);
  });
  const run = (...flags: string[]) =>
    box.start(process.execPath, [cliPath, 'run', job, 'reviews.csv', '--out', 'out', ...flags], {
      OPENAI_API_KEY: KEY,
      OPENAI_BASE_URL: model.url,
    });
  const { seen } = model;
  let outage: Promise<unknown> | undefined;

  let sitting = run('--limit', '10');
  expect(await sitting.exit).toMatchObject({ code: 4 });
  expect([seen.answered.length, seen.invalid, box.output().length]).toEqual([9, [7], 9]);

  sitting = run();
  expect(await sitting.exit).toMatchObject({ signal: 'SIGKILL' });
  const { code, stdout } = await run().exit;
  await outage;
  expect([code, stdout]).toEqual([3, expect.stringContaining('2,000 records: 1,980 succeeded, 20 failed')]);
  expect(box.output()).toEqual(
    range(2000).flatMap((id) => (isBad(id) ? [] : { id: `${id}`, label: id % 2 ? 'praise' : 'question' })),
  );
  expect(box.rejects().map(({ index, error }) => [index, error.status])).toEqual(
    range(2000).flatMap((id) => (isBad(id) ? [[id, 400]] : [])),
  );
  // Only the 16 calls in flight at the kill, and those at the outage, may be paid for twice.
  expect(seen.answered.length).toBeLessThanOrEqual(1980 + 2 * 16);
  expect(seen.refused.requests + seen.refused.tokens).toBeGreaterThan(0);
  expect(JSON.stringify(box.snapshot())).not.toContain(KEY);
});
