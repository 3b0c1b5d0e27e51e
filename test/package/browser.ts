import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--disable-dev-shm-usage',
  '--no-first-run',
  // The page is all that it may reach.
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Loads the package unbundled, so that any import a browser cannot resolve is an error. */
const page = (script: string) => `<!doctype html>
<script type="importmap">{ "imports": { "keepgoing": "/node_modules/keepgoing/dist/index.js" } }</script>
<script type="module">
  const lines = [];
  console.log = (line) => lines.push(line + '\\n');
  addEventListener('unhandledrejection', ({ reason }) => console.log('Unhandled: ' + reason));
  await import('/${script}').catch((error) => console.log(error.stack));
  await fetch('/', { method: 'POST', body: lines.join('') });
</script>`;

/** Runs a script of `project` in headless Chromium, served on loopback, and gives what it logged. */
export async function runInChromium(project: string, script: string, signal: AbortSignal) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, 'http://127.0.0.1');
    if (request.method === 'POST') void text(request).then((logged) => server.emit('logged', logged));
    else if (pathname === '/') response.setHeader('content-type', 'text/html').end(page(script));
    else {
      readFile(join(project, pathname)).then(
        (code) => response.setHeader('content-type', 'text/javascript').end(code),
        () => response.writeHead(404).end(),
      );
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const profile = `--user-data-dir=${mkdtempSync(join(project, 'chromium-'))}`;
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const browser = spawn('chromium', [...FLAGS, profile, url], { stdio: ['ignore', 'ignore', 'pipe'] });
  // Its helper processes share stderr, so that ends only when the last of them has.
  const ended = text(browser.stderr);
  browser.once('error', (cause) => server.emit('error', new Error('chromium must be on PATH', { cause })));
  try {
    const early = ended.then((log) => Promise.reject(new Error(`Chromium ended before the page reported:\n${log}`)));
    const [logged] = await Promise.race([once(server, 'logged', { signal }), early]);
    return logged as string;
  } finally {
    browser.kill();
    server.close().closeAllConnections();
    await ended;
  }
}
