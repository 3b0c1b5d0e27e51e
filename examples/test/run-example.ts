import { execFileSync } from 'node:child_process';

/** What an example prints. Throws if it fails, or if something keeps its process alive. */
export const runExample = (name: string) =>
  execFileSync(process.execPath, ['node_modules/jiti/lib/jiti-cli.mjs', `examples/${name}.ts`], {
    cwd: new URL('../..', import.meta.url),
    env: { ...process.env, FORCE_COLOR: '0' },
    encoding: 'utf8',
    timeout: 50_000,
  });
