import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { Setup } from '../suite.ts';

/** Starts a process that lives as long as the contender. Resolves once its output matches `ready`. */
export function startProcess(
  command: string,
  args: string[],
  ready: RegExp,
  { defer }: Pick<Setup, 'defer'>,
): Promise<{ child: ChildProcess; output: string }> {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  defer(() => child.kill('SIGKILL') && once(child, 'exit'));
  return new Promise((resolve, reject) => {
    let output = '';
    child.on('error', reject).on('exit', () => reject(new Error(`${command} ended early:\n${output}`)));
    child.stdout.on('data', (chunk) => {
      output += String(chunk);
      if (ready.test(output)) resolve({ child, output });
    });
  });
}

/** Starts a script of this folder, and resolves to the first line that it prints. */
export async function startScript(name: string, args: string[], setup: Setup): Promise<string> {
  const script = fileURLToPath(new URL(name, import.meta.url));
  return (await startProcess(process.execPath, [script, ...args], /\n/, setup)).output.trim();
}
