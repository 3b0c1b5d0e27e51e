import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const root = fileURLToPath(new URL('../../..', import.meta.url));
/** From inside a sandbox. */
export const cliPath = 'node_modules/keepgoing/dist/cli.js';

export interface Exit {
  code: number | null;
  signal: string | null;
  stdout: string;
  stderr: string;
}

/** A temp folder with these files, in which `keepgoing` can be imported. It is removed after the test. */
export function sandbox(files: Record<string, string | Uint8Array> = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'keepgoing-jobs-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  const path = (name: string) => join(dir, name);
  const write = (name: string, data: string | Uint8Array) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), data);
  };
  const read = (name: string) => readFileSync(path(name), 'utf8');
  const lines = (name: string) =>
    read(name)
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  for (const [name, data] of Object.entries(files)) write(name, data);
  mkdirSync(path('node_modules'));
  symlinkSync(root, path('node_modules/keepgoing'), 'junction');

  const start = (command: string, args: string[], env: Record<string, string> = {}) => {
    const child = spawn(command, args, { cwd: dir, env: { ...process.env, ...env } });
    onTestFinished(() => void child.kill('SIGKILL'));
    const seen = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].setEncoding('utf8').on('data', (text: string) => (seen[name] += text));
    }
    const exit = new Promise<Exit>((resolve) =>
      child.on('close', (code, signal) => resolve({ code, signal, ...seen })),
    );
    /** Resolves once the child has printed `text`. */
    const printed = (text: string) =>
      new Promise<void>((resolve, reject) => {
        const look = () => (seen.stdout + seen.stderr).includes(text) && resolve();
        child.stdout.on('data', look);
        child.stderr.on('data', look);
        look();
        void exit.then(() => reject(new Error(`never printed ${text}: ${seen.stderr}`)));
      });
    return { child, exit, printed };
  };
  const launch = (line: string, env?: Record<string, string>) =>
    start(process.execPath, [cliPath, ...line.split(' ').filter(Boolean)], env);

  return {
    path,
    write,
    read,
    lines,
    start,
    launch,
    cli: (line: string, env?: Record<string, string>) => launch(line, env).exit,
    /** The options for a run over in.csv. */
    at: { input: path('in.csv'), out: path('out') },
    out: path('out'),
    output: () => lines('out/output.jsonl'),
    rejects: () => lines('out/rejects.jsonl'),
    edit: (name: string, from: string | RegExp, to: string) => write(name, read(name).replace(from, to)),
    snapshot: () => Object.fromEntries(readdirSync(path('out')).map((name) => [name, read(`out/${name}`)])),
  };
}

export type Sandbox = ReturnType<typeof sandbox>;

/** A CSV file whose one column, `n`, counts from 0. */
export function numbers(count: number) {
  return `n\n${Array.from({ length: count }, (_, n) => `${n}\n`).join('')}`;
}
