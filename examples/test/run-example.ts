import { expect } from 'vitest';
import { startNode } from '../../packages/workers/test/harness.ts';
import { root } from '../../test/manifest.ts';

/** How an example ends, and what it prints. It never resolves if something keeps the process alive. */
export const startExample = (name: string, ...args: string[]) =>
  startNode(['node_modules/jiti/lib/jiti-cli.mjs', `examples/${name}.ts`, ...args], root).ended;

/** What an example prints. It must succeed. */
export async function runExample(name: string) {
  const { code, stdout, stderr } = await startExample(name);
  expect(code, stderr).toBe(0);
  return stdout;
}
