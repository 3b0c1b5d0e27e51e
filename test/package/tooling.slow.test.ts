import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { entries, root } from '../manifest.ts';
import { run } from '../run.ts';
import { ownTool } from './tools.ts';

const project = inject('withPeers');

function folderWith(files: Record<string, string>) {
  const folder = mkdtempSync(join(project, 'tool-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

test("every entry works under Jest's default set-up", async () => {
  const env = { ENTRIES: JSON.stringify(entries.map(({ name }) => name)) };
  const cache = `--cacheDirectory=${join(inject('scratch'), 'jest-cache')}`;
  const report = JSON.parse(
    await run(project, [ownTool('jest'), '--json', '--no-watchman', cache, 'user.spec'], { env }),
  );
  expect(report).toMatchObject({ numFailedTests: 0, numPassedTests: entries.length + 6 });
});

test("the types are found by TypeScript's old resolution, which ts-jest uses", async () => {
  const folder = folderWith({
    'all.ts': entries.map(({ name }, index) => `export * as entry${index} from '${name}';\n`).join(''),
  });
  const flags = '--strict --noEmit --skipLibCheck --module commonjs --moduleResolution node10 --ignoreDeprecations 6.0';
  expect(await run(folder, [ownTool('tsc'), ...flags.split(' '), 'all.ts'])).toBe('');
});

test('the lint plugin works in a flat config, and fits its types', async () => {
  const compilerOptions = { strict: true, module: 'nodenext', checkJs: true, noEmit: true, skipLibCheck: true };
  const folder = folderWith({
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['main.mts', 'eslint.config.mjs'] }),
    'main.mts': "import { mapConcurrent } from 'keepgoing';\nawait mapConcurrent([1], String);\n",
    'eslint.config.mjs': `
      import { defineConfig } from 'eslint/config';
      import keepgoing from 'keepgoing/eslint';
      import tseslint from 'typescript-eslint';
      const typed = { languageOptions: { parserOptions: { projectService: true } } };
      export default defineConfig(tseslint.configs.base, typed, keepgoing.configs.recommended, { plugins: { keepgoing } });`,
  });
  mkdirSync(join(folder, 'node_modules'));
  for (const name of ['eslint', 'typescript-eslint']) {
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  expect(await run(folder, [ownTool('tsc')])).toBe('');
  const [{ messages }] = JSON.parse(
    await run(folder, [ownTool('eslint'), '--format=json', 'main.mts'], { exitCode: 1 }),
  );
  expect(messages).toMatchObject([{ ruleId: 'keepgoing/must-use', messageId: 'outcome', line: 2 }]);
});
