import { join } from 'node:path';
import { root } from '../manifest.ts';
import { locked } from './install.ts';

// Each tool is an npm package at an exact version, so that a new release elsewhere cannot fail these tests.
// npx fetches it on first use. Two tests that fetch the same one at once would clash, so each belongs to one file.
function npx(pinned: string, program: string) {
  return ['npx', '--yes', '--package', pinned, '--', program];
}

/** The first two are the oldest that `engines` allows. */
export const nodes = ['20.19.0', '22.12.0', '24.21.0', '26.10.0'].map((version) => ({
  version,
  node: npx(`node@${version}`, 'node'),
}));

export const bun = npx('bun@1.5.0', 'bun');
export const deno = npx('deno@2.9.6', 'deno');

export const compilers = ['typescript@5.5.4', locked('typescript'), 'typescript@7.1.2'].map((pinned) => ({
  version: pinned.replace('typescript@', ''),
  tsc: npx(pinned, 'tsc'),
}));

/** A development dependency of this repository. */
export function ownTool(program: string) {
  return join(root, 'node_modules/.bin', program);
}
