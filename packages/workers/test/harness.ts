import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';

export const dist = new URL('../../../dist/', import.meta.url).href;
export const workModule = new URL('work.js', import.meta.url);

// A thread can only start from the build.
export const { inThreads } = (await import(`${dist}threads.js`)) as typeof import('../src/threads.ts');
export const { default: work, declared } = (await import(workModule.href)) as Record<
  'default' | 'declared',
  (item: unknown) => unknown
>;

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'keepgoing-workers-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function closedAfter<T extends { close(): Promise<void> }>(resource: T) {
  onTestFinished(() => resource.close());
  return resource;
}

export function linesOf(file: string) {
  return existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1) : [];
}

export function eventually<T>(check: () => T | Promise<T>) {
  return vi.waitFor(check, { timeout: 40_000, interval: 10 });
}

/** A Node process, which is killed if it outlives the test. */
export function startNode(args: string[], cwd?: string) {
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, FORCE_COLOR: '0' },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += String(chunk)));
  child.stderr.on('data', (chunk) => (output.stderr += String(chunk)));
  const ended = once(child, 'close').then(([code, signal]) => ({ code: code ?? signal, ...output }));
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, output, ended };
}

/** Resolves when the script has exited by itself. */
export function runScript(source: string, cwd?: string) {
  return startNode(['--input-type=module', '--eval', source], cwd).ended;
}
