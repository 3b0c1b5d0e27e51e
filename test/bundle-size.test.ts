import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from './manifest.ts';

test('a browser bundle of safe alone works, and is at most 1,536 bytes minified and gzipped', async () => {
  const { outputFiles } = await build({
    stdin: { contents: "export { safe } from 'keepgoing';", resolveDir: root },
    // Users get the build, and the repository's tsconfig could lead to the source.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  const code = outputFiles[0]!.text;

  const { safe } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  expect(safe(BigInt)('1')).toMatchObject({ ok: true, value: 1n });
  expect(safe(BigInt)('a')).toMatchObject({ ok: false, error: expect.any(SyntaxError) });
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(1536);
});
