import ts from 'typescript';
import { expect, test } from 'vitest';
import { compile } from '../../lint/test/lint.ts';

const prelude = `import { err, from, fromAsync, mapConcurrent } from 'keepgoing';
const invert = (n: number) => (n ? 1 / n : err('zero'));
declare function query(ids: number[]): Promise<{ rows: number[]; rowCount: number }>;\n`;

const outcomes = [
  'from([1]).map(invert).partition()',
  'await mapConcurrent([1], async (n) => invert(n))',
  'await fromAsync([1]).map(async (n) => invert(n)).partition()',
  'await fromAsync([1]).tap(async (n) => invert(n)).filter(async (n) => n > 0).drain()',
].map((outcome) => `${prelude}export const error = (${outcome}).failures[0]!.error;`);

const batches = ['query', '(ids) => query(ids)', 'async (ids) => { return await query(ids); }'].map(
  (callback) => `${prelude}fromAsync([1]).mapBatch(${callback}, { size: 2 });`,
);

const { program, fileOf, errors } = compile([...outcomes, ...batches]);

test("a failure's error hovers as its members", () => {
  const checker = program.getTypeChecker();
  for (const source of outcomes) {
    const [error] = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(source))!)!);
    const hover = checker.typeToString(
      checker.getTypeOfSymbol(error!),
      undefined,
      ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
    );
    expect(hover.split(' | ').sort()).toEqual(['"zero"', 'Error']);
  }
});

test('a query result from mapBatch is an error of one line that says what is expected', () => {
  for (const source of batches) {
    expect(errors(source)).toEqual([
      expect.stringMatching(/^.*must return an array with one entry per item, or nothing.*$/),
    ]);
  }
});
