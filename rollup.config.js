import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import ts from 'typescript';
import { declarations } from './rollup.declarations.js';

/** Each entry in `dist`, and its source. The `exports` of package.json point to these. */
const entries = {
  index: 'src/index.ts',
  core: 'packages/core/src/index.ts',
  streams: 'packages/streams/src/index.ts',
  async: 'packages/async/src/index.ts',
  'p-map': 'packages/bridges/src/p-map/p-map.ts',
  'ix-iterable': 'packages/bridges/src/ix/iterable.ts',
  'ix-asynciterable': 'packages/bridges/src/ix/asynciterable.ts',
  threads: 'packages/workers/src/threads.ts',
  queue: 'packages/workers/src/queue.ts',
  files: 'packages/files/src/index.ts',
  jobs: 'packages/jobs/src/index.ts',
};

/** These are started by their path, so they need no types. */
const programs = { cli: 'packages/cli/src/main.ts', 'thread-entry': 'packages/workers/src/threads/thread-entry.ts' };

const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.build.json', {}, ts.sys);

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

const code = {
  input: { ...entries, ...programs },
  external,
  plugins: [typescript, executable],
  output: {
    dir: 'dist',
    chunkFileNames: 'shared/[name]-[hash].js',
    minifyInternalExports: false,
    hoistTransitiveImports: false,
  },
};

/** The declarations take most of the time, and running the code needs none. */
export default ({ configCodeOnly }) => {
  rmSync(configCodeOnly ? 'dist/shared' : 'dist', { recursive: true, force: true });
  return configCodeOnly
    ? code
    : [code, ...declarations(entries, { options, resolveId: typescript.resolveId, external })];
};
