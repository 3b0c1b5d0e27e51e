// The server process of the pace suite. Each path, like `/bucket/20/hint`, is an API with a limit of its own.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { concurrencyCap, fixedWindow, type Limiter, tokenBucket } from './limiters.ts';

const apis = new Map<string, { limiter: Limiter; running: number }>();

function limiterFor(kind: string | undefined, latency: number): Limiter {
  if (kind === 'bucket') return tokenBucket(100, 100);
  return kind === 'window' ? fixedWindow(100) : concurrencyCap(latency / 10);
}

const server = createServer(({ url = '' }, response) => {
  const [, kind, latency, hint] = url.split('/');
  const api = apis.get(url) ?? { limiter: limiterFor(kind, Number(latency)), running: 0 };
  apis.set(url, api);
  const wait = api.limiter(performance.now(), api.running);
  if (wait > 0)
    return void response.writeHead(429, hint ? { 'retry-after': String(Math.ceil(wait / 1000)) } : {}).end();
  api.running++;
  setTimeout(() => {
    api.running--;
    response.end();
  }, Number(latency));
}).listen(0, '127.0.0.1', () => console.log(String((server.address() as AddressInfo).port)));
