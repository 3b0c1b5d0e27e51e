import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { entries } from '../manifest.ts';
import { run } from '../run.ts';
import { compilers } from './tools.ts';

const modules = { nodenext: 'nodenext', bundler: 'esnext' };

const consumers = [
  {
    title: 'the entries, with no peer and no @types/node',
    project: inject('bare'),
    imports: entries.filter(({ needsIx }) => !needsIx),
    types: [],
    library: ['inference.ts', 'exports.ts', 'exports-alone.ts', 'steps.ts'],
    user: 'downstream.ts',
  },
  {
    title: 'the ix entries, with ix',
    project: inject('withPeers'),
    imports: entries.filter(({ needsIx }) => needsIx),
    types: ['node'],
    library: ['ix.ts'],
  },
];

const strictest = {
  target: 'es2022',
  lib: ['es2022', 'dom'],
  strict: true,
  skipLibCheck: false,
  // TypeScript's own lib files take most of the time, and are not ours to check.
  skipDefaultLibCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  outDir: 'out',
};

describe.each(compilers)('TypeScript $version', ({ version, tsc }) => {
  test('is the compiler that runs', async () => {
    expect(await run(inject('bare'), [...tsc, '--version'])).toBe(`Version ${version}\n`);
  });

  for (const [moduleResolution, module] of Object.entries(modules)) {
    for (const { title, project, imports, types, library, user } of consumers) {
      test(`${moduleResolution}: compiles ${title}`, async () => {
        const folder = mkdtempSync(join(project, 'types-'));
        const write = (file: string, text: string) => writeFileSync(join(folder, file), text);
        function compile(files: string[]) {
          const compilerOptions = { ...strictest, module, moduleResolution, types };
          write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
          return run(folder, tsc);
        }
        cpSync(join(project, 'types'), folder, { recursive: true });
        write('package.json', '{ "type": "module" }');
        write('entries.ts', imports.map(({ name }, index) => `export * as entry${index} from '${name}';\n`).join(''));

        expect(await compile(['entries.ts', ...library])).toBe('');
        for (const file of library) {
          const emitted = readFileSync(join(folder, 'out', file.replace('.ts', '.d.ts')), 'utf8');
          expect(emitted).not.toMatch(/node_modules|\bany\b/);
        }
        if (user) expect(await compile([user])).toBe('');
      });
    }
  }
});
