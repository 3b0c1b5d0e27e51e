import { execFile } from 'node:child_process';

// pnpm and npx tell their children about this repository, and Vitest about itself. A user's shell has none of that.
const inherited = /^(npm_(package|lifecycle)_|npm_config_(package|call|local_prefix)$|NODE_(ENV|PATH)$|FORCE_COLOR$)/i;
const shell = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));

/** Runs a program as a user would, and gives its stdout. A wrong exit code is an error with all that it printed. */
export function run(cwd: string, [program, ...args]: string[], { exitCode = 0, env = {} } = {}) {
  return new Promise<string>((resolve, reject) => {
    const options = { cwd, env: { ...shell, NO_COLOR: '1', ...env }, timeout: 800_000, maxBuffer: 2 ** 26 };
    execFile(program!, args, options, (error, stdout, stderr) => {
      const ended = error ? (error.code ?? error.signal) : 0;
      if (ended === exitCode) resolve(stdout);
      else reject(new Error(`${program} ${args.join(' ')} ended with ${ended}\n${stdout}${stderr}`));
    });
  });
}
