import type { TSESLint } from '@typescript-eslint/utils';
import { is, type Node } from './nodes.ts';

type Source = Readonly<TSESLint.SourceCode>;
export type Fix = (fixer: TSESLint.RuleFixer) => TSESLint.RuleFix[];

export function surround(node: Node, before: string, after: string): Fix {
  return (fixer) => [fixer.insertTextBefore(node, before), fixer.insertTextAfter(node, after)];
}

export function together(fixes: Fix[]): Fix {
  return (fixer) => fixes.flatMap((fix) => fix(fixer));
}

/** Makes one of keepgoing's names available at `node`. There is no such fix if the name means something else there. */
export function importing(source: Source, node: Node, name: string): Fix | undefined {
  const imports = source.ast.body
    .filter((statement) => is(statement, 'ImportDeclaration'))
    .filter((one) => /^keepgoing(\/core)?$/.test(one.source.value) && one.importKind !== 'type');
  for (let scope: TSESLint.Scope.Scope | null = source.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return imports.some((one) => one === variable.defs[0]?.parent) ? () => [] : undefined;
  }
  const last = imports.flatMap(({ specifiers }) => specifiers).findLast((one) => is(one, 'ImportSpecifier'));
  if (last) return (fixer) => [fixer.insertTextAfter(last, `, ${name}`)];
  const first = source.ast.body.find((statement) => !(is(statement, 'ExpressionStatement') && statement.directive));
  return first && ((fixer) => [fixer.insertTextBefore(first, `import { ${name} } from 'keepgoing';\n`)]);
}
