import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { cliPath, sandbox } from '../packages/jobs/test/sandbox.ts';
import { startServer } from '../test/clients/server.ts';
import { range } from '../test/values.ts';

const job = fileURLToPath(new URL('fetch-urls.ts', import.meta.url));

async function startHost(badStatus = 404) {
  const seen = { paths: [] as string[], open: 0, mostOpen: 0 };
  const server = await startServer(({ url }, response) => {
    seen.paths.push(url!);
    seen.mostOpen = Math.max(seen.mostOpen, ++seen.open);
    setTimeout(() => (seen.open--, response.writeHead(url === '/7' ? badStatus : 200).end(`page ${url}`)), 20);
  });
  return { ...server, seen };
}

test('fetches 500 URLs at 2 per host, fails only those of a dead host and the bad pages, and runs those again', async () => {
  using first = await startHost(401);
  using dead = await startHost();
  using last = await startHost();
  const urlsAt = ({ url }, count: number) => range(count).map((n) => `${url}/${n}`);
  const urls = [...urlsAt(first, 200), ...urlsAt(dead, 100), ...urlsAt(last, 200)];
  const box = sandbox({ 'urls.csv': `url\n${urls.join('\n')}\nnot a URL\n` });
  const command = (...words: string[]) => box.start(process.execPath, [cliPath, ...words]).exit;
  const rejected = () => box.rejects().map(({ key }) => key);
  dead.stop();

  expect(await command('run', job, 'urls.csv', '--out', 'out')).toMatchObject({ code: 3 });
  expect(rejected()).toEqual([`${first.url}/7`, ...urlsAt(dead, 100), `${last.url}/7`, 'not a URL']);

  await dead.start();
  expect((await command('retry', job, 'out')).stdout).toContain('Retried 103 records: 99 succeeded, 4 failed');
  const fetched = box.output().map(({ url }) => url);
  expect(fetched.sort()).toEqual(urls.filter((url) => !url.endsWith('/7')).sort());
  expect([first, dead, last].map(({ seen }) => seen.mostOpen)).toEqual([2, 2, 2]);
  expect([first, dead, last].map(({ seen }) => seen.paths.length)).toEqual([201, 100, 201]);
});

test('a retry finishes when only dead hosts are left', async () => {
  using one = await startHost();
  using other = await startHost();
  const box = sandbox({ 'urls.csv': `url\n${one.url}/1\n${other.url}/1\n` });
  const command = (...words: string[]) => box.start(process.execPath, [cliPath, ...words]).exit;
  one.stop();
  other.stop();

  expect(await command('run', job, 'urls.csv', '--out', 'out')).toMatchObject({ code: 3 });
  expect(await command('retry', job, 'out')).toMatchObject({
    code: 3,
    stdout: expect.stringContaining('Retried 2 records: 0 succeeded, 2 failed'),
  });
});
