import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { numbers, sandbox } from '../../jobs/test/sandbox.ts';

const job = `
import { checkStatus, defineService } from 'keepgoing';
// The bar is drawn only on a terminal.
if (process.env.BAR) process.stderr.isTTY = true;
const api = defineService({ name: 'api', concurrency: 4, outageTimeout: Number(process.env.PATIENCE) });
const ask = async ({ n }, { signal }) => (await checkStatus(fetch(process.env.API + n, { signal }))).json();
export default { process: (records) => records.map(ask, { name: 'ask', service: api }) };`;

const LINE = 'run job.mjs in.csv --out out';
const good = Array.from({ length: 60 }, (_, n) => n).filter((n) => n !== 3);

/** Knows every record but 3. From its 21st call until it is mended, it has that trouble. */
async function serve(trouble: number | 'closed') {
  let [calls, isMended] = [0, false];
  const server = createServer((request, response) => {
    const n = request.url!.slice(1);
    if (isMended || ++calls <= 20) response.writeHead(n === '3' ? 404 : 200).end(n);
    else if (trouble === 'closed') server.close().closeAllConnections();
    else response.writeHead(trouble).end();
  });
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const mend = async () => {
    isMended = true;
    if (!server.listening) await once(server.listen(port, '127.0.0.1'), 'listening');
  };
  return { API: `http://127.0.0.1:${port}/`, mend };
}

test.each([
  [503, /Stopped: api .*503/],
  [500, /Stopped: api .*500/],
  ['closed', /Stopped: api .*ECONNREFUSED/],
  [401, /Stopped: no call to api can succeed: .*401/],
] as const)(
  'a service that stays at %s stops the job, rejects no good record, and is resumed',
  async (trouble, why) => {
    const box = sandbox({ 'job.mjs': job, 'in.csv': numbers(60) });
    const { API, mend } = await serve(trouble);
    const { code, stdout, stderr } = await box.cli(LINE, { API, PATIENCE: '1500' });
    expect([code, stderr]).toEqual([1, expect.stringMatching(why)]);
    expect(stdout + stderr).not.toMatch(/defect|\n\s+at /i);
    expect(stderr).toContain(`To resume:\n  npx keepgoing ${LINE}\n`);
    expect(box.rejects()).toMatchObject([{ raw: '3' }]);
    await mend();
    expect((await box.cli(LINE, { API, PATIENCE: '60000' })).code).toBe(3);
    expect([box.output(), box.rejects()]).toMatchObject([good, [{ raw: '3' }]]);
  },
);

test('the bar tells of an outage while the job sits it out', async () => {
  const box = sandbox({ 'job.mjs': job, 'in.csv': numbers(60) });
  const { API, mend } = await serve(503);
  const { exit, printed } = box.launch(LINE, { API, PATIENCE: '60000', BAR: '1', TERM: 'xterm' });
  await printed('api is down for');
  await mend();
  expect(await exit).toMatchObject({ code: 3, stderr: expect.stringMatching(/░.* done.*\napi is down for .*503/) });
  expect(box.output()).toEqual(good);
});
