import type { TSESLint } from '@typescript-eslint/utils';
import { is, isFunction, keyOf, type Node, outermost } from './nodes.ts';

/** What becomes of a value: the fields that are read of it, which is none if it is dropped, or `undefined` if it goes on. */
type Reads = string[] | undefined;

/**
 * Follows the value of an expression through awaits, variables and patterns, within its file. `isIgnored` tells a
 * function whose answer nobody looks at.
 */
export function readsOf(start: Node, source: Readonly<TSESLint.SourceCode>, isIgnored: (fn: Node) => boolean): Reads {
  function ofExpression(expression: Node): Reads {
    const node = outermost(expression);
    const { parent } = node;
    if (is(parent, 'ExpressionStatement', 'SequenceExpression')) return [];
    if (is(parent, 'ArrowFunctionExpression')) return isIgnored(parent) ? [] : undefined;
    if (is(parent, 'VariableDeclarator')) return ofPattern(parent.id, parent);
    const key = is(parent, 'MemberExpression') && parent.object === node ? keyOf(parent) : undefined;
    if (key !== 'then') return key === undefined ? undefined : [key];
    const [handler] = is(parent?.parent, 'CallExpression') ? parent.parent.arguments : [];
    if (!isFunction(handler)) return undefined;
    return handler.params[0] ? ofPattern(handler.params[0], handler) : [];
  }

  function ofPattern(pattern: Node, owner: Node): Reads {
    if (is(pattern, 'ObjectPattern')) return joined(pattern.properties.map(keyOf));
    // A leading underscore says that a variable is unused on purpose.
    if (!is(pattern, 'Identifier') || pattern.name.startsWith('_')) return undefined;
    if (is(owner.parent?.parent, 'ExportNamedDeclaration')) return undefined;
    const variable = source.getDeclaredVariables(owner).find(({ name }) => name === pattern.name);
    // A `var` can be declared again from itself, which would be followed for ever.
    if (variable?.defs.length !== 1) return undefined;
    const reads = variable.references.filter((reference) => reference.isRead()).map(({ identifier }) => identifier);
    const loopsBack = (read: Node): boolean => read.range[0] < pattern.range[1] || outermost(read).parent === owner;
    return reads.some(loopsBack) ? undefined : joined(reads.flatMap(ofExpression));
  }

  return ofExpression(start);
}

function joined(keys: (string | undefined)[]): Reads {
  return keys.every((key) => key !== undefined) ? keys : undefined;
}
