// Loads users from a flaky, rate-limited HTTP server, which it starts on loopback.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type AsyncContext, err, fromAsync, LightError, type Result, ok } from 'keepgoing';

const visits = new Map<number, number>();
const arrivals: number[] = [];
let refused = 0;

const server = createServer((request, response) => {
  const now = performance.now();
  if (arrivals.filter((time) => now - time < 200).length >= 10) {
    refused++;
    response.writeHead(429, { 'retry-after': '1' }).end();
    return;
  }
  arrivals.push(now);
  const id = Number(request.url?.slice(1));
  const visit = (visits.get(id) ?? 0) + 1;
  visits.set(id, visit);
  if (id === 2 && visit === 1) return; // hangs once
  if (id === 3 && visit === 1) request.socket.destroy();
  else if (id === 4 && visit < 3) response.writeHead(503, { 'retry-after': '1' }).end();
  else if (id === 7) response.writeHead(404).end();
  else if (id === 9) response.writeHead(500).end();
  else response.end(`user ${id}`);
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

class HttpError extends LightError {
  override name = 'HttpError';
  readonly isTemporary: boolean;
  /** The ms that the server asks us to wait, or 0. */
  readonly retryAfter: number;

  constructor({ status, headers }: Response) {
    super(`status ${status}`);
    this.isTemporary = status === 429 || status >= 500;
    this.retryAfter = Number(headers.get('retry-after')) * 1000;
  }
}

async function loadUser(id: number, { signal }: AsyncContext): Promise<Result<string, HttpError>> {
  // The signal is what lets a timeout end the request.
  const response = await fetch(`${origin}/${id}`, { signal });
  const body = await response.text();
  return response.ok ? ok(body) : err(new HttpError(response));
}

try {
  const { values, failures } = await fromAsync([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])
    .map(loadUser, {
      concurrency: 4,
      timeout: 2000,
      rateLimit: { limit: 5, interval: 200 },
      retry: {
        retries: 3,
        when: (error) => !(error instanceof HttpError) || error.isTemporary,
        delay: (error, attempt) => (error instanceof HttpError && error.retryAfter) || 25 * 2 ** attempt,
      },
    })
    .partition();

  console.log(`loaded ${values.join(', ')}`);
  for (const { input, error, attempts } of failures)
    console.log(`user ${input}: ${error.message}, attempts: ${attempts}`);
  console.log(`requests: ${arrivals.length} taken, ${refused} refused as too fast`);
} finally {
  server.close();
}
