import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';

/** An HTTP server on loopback. After `stop` its port refuses connections, until `start`. */
export async function startServer(listener: RequestListener) {
  const server = createServer(listener);
  const listen = (port: number) => once(server.listen(port, '127.0.0.1'), 'listening');
  await listen(0);
  const { port } = server.address() as AddressInfo;
  const stop = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${port}`, start: () => listen(port), stop, [Symbol.dispose]: stop };
}

/** The address of a server that has just closed. */
export async function closedUrl() {
  using server = await startServer(() => undefined);
  return server.url;
}
