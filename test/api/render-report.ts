import { format } from 'prettier';
import ts from 'typescript';
import type { Declared, readApi } from './read-api.ts';

const printer = ts.createPrinter({ removeComments: true });

function print({ nodes }: Declared) {
  const code = nodes.map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())).join('\n');
  // The bundler numbers names that clash, in an order that is no part of the API.
  return code.replace(/(?<=\w)\$\d+\b/g, '');
}

function list(label: string, all: Declared[]) {
  return all.length > 0 ? [`- ${label}: ${all.map(({ name }) => `\`${name}\``).join(', ')}`] : [];
}

/** Each entry has its own copy of a supporting type, and one is enough. */
function block(all: Declared[]) {
  return all.length > 0 ? ['', '```ts', [...new Set(all.map(print))].join('\n\n'), '```'] : [];
}

/** Each entry's names. A declaration is shown once, under the smallest entry that exports it. */
export function renderReport({ exported, supporting }: ReturnType<typeof readApi>) {
  const smallestFirst = [...exported].sort(([, a], [, b]) => a.length - b.length);
  const homeOf = ({ nodes: [node] }: Declared) =>
    node && smallestFirst.find(([, all]) => all.some(({ nodes }) => nodes.includes(node)))![0];

  const lines = [
    '# API report',
    '',
    'Every export and its type, from the built declarations. `pnpm test` fails when the two differ, and',
    '`pnpm api:update` writes this page.',
  ];
  for (const [entry, all] of exported) {
    const values = all.filter(({ isValue }) => isValue);
    const types = all.filter(({ isValue }) => !isValue);
    const foreign = all.filter(({ nodes }) => nodes.length === 0);
    lines.push('', `## ${entry}`, '', ...list('Values', values), ...list('Types', types));
    lines.push(...list('Declared by another package', foreign), ...block(all.filter((one) => homeOf(one) === entry)));
  }
  lines.push('', '## Supporting types', '', 'The exports mention these. No entry exports them.', ...block(supporting));
  return format(lines.join('\n'), { parser: 'markdown', singleQuote: true, printWidth: 120 });
}
