import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

interface Manifest {
  version: string;
  exports: Record<string, string | { default: string }>;
  peerDependencies: Record<string, string>;
}

export function readManifest(folder: string) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
}

const manifest = readManifest(root);

export const peers = Object.keys(manifest.peerDependencies);

/** What users can import, like `keepgoing/files`, each with the paths of its code and its declarations within the package. */
export const entries = Object.entries(manifest.exports)
  .flatMap(([key, target]) => (typeof target === 'string' ? [] : [[key, target.default] as const]))
  .map(([key, file]) => ({
    name: `keepgoing${key.slice(1)}`,
    file,
    declarations: file.replace(/\.js$/, '.d.ts'),
    // The other entries load their peers on first use, so they can be imported without.
    needsIx: key.startsWith('./ix/'),
  }));
