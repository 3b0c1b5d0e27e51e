import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** Bundles and minifies a module that lies in `resolveDir`. `bytes` is its size when gzipped. */
export async function browserBundle(contents: string, resolveDir: string): Promise<{ code: string; bytes: number }> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    // Users get the build, and the repository's tsconfig could lead to the source.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  const code = outputFiles.map((file) => file.text).join('');
  return { code, bytes: gzipSync(code, { level: 9 }).length };
}
