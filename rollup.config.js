import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';

/** Each file of `dist`, and its source. The `exports` of package.json point to these. */
const input = {
  index: 'src/index.ts',
  core: 'packages/core/src/index.ts',
  streams: 'packages/streams/src/index.ts',
  async: 'packages/async/src/index.ts',
  'p-map': 'packages/async/src/bridges/p-map.ts',
  'ix-iterable': 'packages/async/src/bridges/ix-iterable.ts',
  'ix-asynciterable': 'packages/async/src/bridges/ix-asynciterable.ts',
  threads: 'packages/workers/src/threads.ts',
  queue: 'packages/workers/src/queue.ts',
  'thread-entry': 'packages/workers/src/thread-entry.ts', // not exported: threads.js starts it by its path
  files: 'packages/files/src/index.ts',
  jobs: 'packages/jobs/src/index.ts',
};

const tsconfig = 'tsconfig.build.json';
const { options } = ts.getParsedCommandLineOfConfigFile(tsconfig, {}, ts.sys);

/** Finds modules as TypeScript does, and strips their types. `pnpm typecheck` does the checking. */
const typescript = {
  name: 'typescript',
  resolveId: (id, importer) =>
    importer && ts.resolveModuleName(id, importer, options, ts.sys).resolvedModule?.resolvedFileName,
  load: (id) =>
    ts.transpileModule(readFileSync(id, 'utf8'), {
      compilerOptions: { target: options.target, module: 'esnext', verbatimModuleSyntax: true },
    }).outputText,
};

/** A link to the command, as `npm link` makes, must outlast a rebuild. */
const executable = { name: 'executable', writeBundle: () => chmodSync('dist/cli.js', 0o755) };

/** Only the workspace packages are bundled. */
const external = (id, importer) => Boolean(importer) && !/^(\.|@keepgoing\/)/.test(id) && !isAbsolute(id);

const output = (extension) => ({
  dir: 'dist',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `shared/[name]-[hash].${extension}`,
  minifyInternalExports: false,
  hoistTransitiveImports: false,
});

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: { ...input, cli: 'packages/jobs/src/cli/main.ts' },
    external,
    plugins: [typescript, executable],
    output: output('js'),
  },
  { input, external, plugins: [dts({ tsconfig })], output: output('d.ts') },
];
