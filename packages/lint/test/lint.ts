import { join } from 'node:path';
import { Linter } from 'eslint';
import ts from 'typescript';
import tseslint from 'typescript-eslint';
import { root } from '../../../test/manifest.ts';
import plugin from '../src/index.ts';

/** What the plugin finds in the files of `program`, which lie under `cwd`. */
export function linterOf(program: ts.Program, cwd: string) {
  const linter = new Linter({ cwd });
  const languageOptions = { parser: tseslint.parser, parserOptions: { programs: [program], tsconfigRootDir: cwd } };
  return (file: string) =>
    linter.verify(program.getSourceFile(file)!.text, [{ languageOptions }, plugin.configs.recommended], file);
}

/** Compiles each of `sources` as a module of one program, against the source of keepgoing and the real libraries. */
export function compile(sources: string[]) {
  const { options } = ts.getParsedCommandLineOfConfigFile(join(root, 'tsconfig.build.json'), {}, ts.sys as never)!;
  const paths = { ...options.paths, keepgoing: [join(root, 'src/index.ts')] };
  const files = sources.map((_, index) => join(root, `test/case-${index}.ts`));
  const host = ts.createCompilerHost(options, true);
  host.readFile = (file) => sources[files.indexOf(join(file))] ?? ts.sys.readFile(file);
  const program = ts.createProgram(files, { ...options, paths }, host);
  const lint = linterOf(program, root);
  const fileOf = (source: string) => files[sources.indexOf(source)]!;
  return {
    program,
    fileOf,
    lint: (source: string) => lint(fileOf(source)),
    errors: (source: string) =>
      program
        .getSemanticDiagnostics(program.getSourceFile(fileOf(source)))
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  };
}
