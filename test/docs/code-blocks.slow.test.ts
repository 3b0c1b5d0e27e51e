import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { linterOf } from '../../packages/lint/test/lint.ts';
import { root } from '../manifest.ts';
import { run } from '../run.ts';
import { pages, tokensOf } from './pages.ts';

const folder = mkdtempSync(join(tmpdir(), 'keepgoing-docs-'));
const project = join(folder, 'project');

const blocks = pages.flatMap((page) =>
  tokensOf(page).flatMap(({ type, info, content, map }, index, tokens) => {
    if (type !== 'fence' || !/^(ts|typescript)\b/.test(info)) return [];
    const line = map![0] + 1;
    const next = tokens[index + 1];
    const output = next?.type === 'fence' && next.info === 'text' ? next.content : undefined;
    const stem = join(project, `${page.replace(/\W/g, '-')}-${line}`);
    return [{ page, line, code: content, output, source: `${stem}.mts`, script: `${stem}.mjs` }];
  }),
);

let program: ts.Program;

beforeAll(() => {
  // A block finds the built package, and above it the libraries of this repository.
  mkdirSync(join(project, 'node_modules'), { recursive: true });
  symlinkSync(root, join(project, 'node_modules/keepgoing'), 'junction');
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  for (const { source, code } of blocks) writeFileSync(source, code);
  program = ts.createProgram({
    rootNames: blocks.map(({ source }) => source),
    options: {
      strict: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
      types: ['node'],
      typeRoots: [join(root, 'node_modules/@types')],
      skipLibCheck: true,
    },
  });
  program.emit();
}, 120_000);

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('every TypeScript block compiles', () => {
  const errors = ts.getPreEmitDiagnostics(program).map(({ file, start = 0, messageText }) => {
    const block = blocks.find(({ source }) => file && source === join(file.fileName));
    const place = block && `${block.page}:${block.line + 1 + file!.getLineAndCharacterOfPosition(start).line}`;
    return `${place ?? file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
  expect(blocks).not.toEqual([]);
  expect(errors).toEqual([]);
});

test('the lint plugin finds nothing in any block', () => {
  const lint = linterOf(program, project);
  const found = blocks.flatMap(({ page, line, source }) =>
    lint(source).map((problem) => `${page}:${line + problem.line}: ${problem.message}`),
  );
  expect(found).toEqual([]);
});

for (const { page, line, script, output } of blocks.filter((block) => block.output !== undefined)) {
  test(`${page}:${line} prints the text below it`, async () => {
    expect(await run(mkdtempSync(join(folder, 'empty-')), [process.execPath, script])).toBe(output);
  });
}
