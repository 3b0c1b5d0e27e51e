// The architecture, as lint rules. docs/architecture.md explains it.
import { readdirSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { join } from 'node:path';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';

/**
 * What each package may import of ours, and its folders from the top down. A folder imports only those after it, and
 * the folders of one list not each other. The files at the top of `src` may import any.
 */
const packages = {
  core: { below: [], folders: ['wrappers', 'serialize', 'result', 'errors', 'values'] },
  streams: { below: ['core'], folders: ['sync', 'engine', 'cursors', 'options', 'report'] },
  async: {
    below: ['core', 'streams'],
    folders: ['inbox', 'service', 'service-state', 'stations', 'calls', 'sources', 'run', 'policies', 'clients'],
  },
  bridges: { below: ['core', 'streams', 'async'], folders: [['p-map', 'ix']] },
  files: {
    below: ['core', 'streams', 'async'],
    folders: ['listing', 'rejects', 'writing', 'fields', 'xlsx', ['csv', 'json'], 'table', 'lines', 'bytes', 'reading'],
  },
  workers: { below: ['core', 'streams', 'async'], folders: [['threads', 'queue'], 'batch'] },
  jobs: {
    below: ['core', 'streams', 'async', 'files'],
    folders: [
      'workbooks',
      'pass',
      'rounds',
      'definition',
      'rejects',
      'input',
      'output',
      'ledgers',
      ['folder', 'postgres'],
      'store',
    ],
  },
  lint: { below: [], folders: ['rules', ['syntax', 'types']] },
  cli: { below: ['core', 'streams', 'async', 'files', 'workers', 'jobs'], folders: ['commands', 'display', 'shell'] },
};

/** These also run in browsers, Bun and Deno. */
const portable = ['core', 'streams', 'async', 'bridges'];

function zonesOf(name) {
  const src = join(import.meta.dirname, '../packages', name, 'src');
  const levels = packages[name].folders.map((level) => [level].flat());
  const unlisted = readdirSync(src, { withFileTypes: true }).find(
    (entry) => entry.isDirectory() && !levels.flat().includes(entry.name),
  );
  if (unlisted) throw new Error(`Give packages/${name}/src/${unlisted.name} its place in tools/import-rules.js`);
  return levels.flatMap((level, depth) =>
    level.map((folder) => ({
      target: `${src}/${folder}`,
      from: src,
      except: [folder, ...levels.slice(depth + 1).flat()],
      message: 'Folders import downward only.',
    })),
  );
}

function rulesOf(name) {
  const allowed = [name, ...packages[name].below].join('|');
  const patterns = [
    { regex: `^(keepgoing($|/)|@keepgoing/(?!(${allowed})($|/)))`, message: 'Packages import downward only.' },
    { regex: '^\\.\\./(.*/)?[a-z]+/src/', message: 'Import another package by its name.' },
  ];
  const rules = {
    'no-restricted-imports': ['error', { patterns }],
    'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
    'import-x/no-restricted-paths': ['error', { zones: zonesOf(name) }],
  };
  if (portable.includes(name)) {
    patterns.push({ regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'This package runs outside Node too.' });
    rules['no-restricted-globals'] = ['error', 'process', 'Buffer', 'global', 'setImmediate', 'require'];
  }
  return rules;
}

export const layout = (tests) =>
  Object.keys(packages).map((name) => ({
    files: [`packages/${name}/src/**`],
    ignores: tests,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: rulesOf(name),
  }));
