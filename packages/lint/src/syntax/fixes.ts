import type { TSESLint } from '@typescript-eslint/utils';
import { is, type Node } from './nodes.ts';

type Source = Readonly<TSESLint.SourceCode>;
export type Edits = TSESLint.RuleFix[];

export function surround({ range: [start, end] }: Node, before: string, after = ''): Edits {
  return [
    { range: [start, start], text: before },
    { range: [end, end], text: after },
  ];
}

/** Makes one of keepgoing's names available at `node`. There is no such fix if the name means something else there. */
export function importing(source: Source, node: Node, name: string): Edits | undefined {
  const imports = source.ast.body
    .filter((statement) => is(statement, 'ImportDeclaration'))
    .filter((one) => /^keepgoing(\/core)?$/.test(one.source.value) && one.importKind !== 'type');
  for (let scope: TSESLint.Scope.Scope | null = source.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return imports.some((one) => one === variable.defs[0]?.parent) ? [] : undefined;
  }
  const last = imports.flatMap(({ specifiers }) => specifiers).findLast((one) => is(one, 'ImportSpecifier'));
  if (last) return surround(last, '', `, ${name}`);
  const first = source.ast.body.find((statement) => !(is(statement, 'ExpressionStatement') && statement.directive));
  return first && surround(first, `import { ${name} } from 'keepgoing';\n`);
}
