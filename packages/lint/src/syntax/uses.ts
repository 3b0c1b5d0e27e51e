import type { TSESLint } from '@typescript-eslint/utils';
import { is, isFunction, keyOf, type Node, outermost } from './nodes.ts';

/** What becomes of a value: the fields that are read of it, which is none if it is dropped, or `undefined` if it goes on. */
export type Reads = string[] | undefined;

/** Follows the value of an expression through awaits, variables and patterns, within its file. */
export class Uses {
  readonly #source: Readonly<TSESLint.SourceCode>;
  readonly #isIgnored: (callback: Node) => boolean;

  /** `isIgnored` tells a function whose answer nobody looks at. */
  constructor(source: Readonly<TSESLint.SourceCode>, isIgnored: (callback: Node) => boolean) {
    this.#source = source;
    this.#isIgnored = isIgnored;
  }

  of(expression: Node): Reads {
    const node = outermost(expression);
    const { parent } = node;
    if (is(parent, 'ExpressionStatement', 'SequenceExpression')) return [];
    if (is(parent, 'ArrowFunctionExpression')) return this.#isIgnored(parent) ? [] : undefined;
    if (is(parent, 'VariableDeclarator')) return this.#ofPattern(parent.id, parent);
    const key = is(parent, 'MemberExpression') && parent.object === node ? keyOf(parent) : undefined;
    if (key !== 'then') return key === undefined ? undefined : [key];
    const [handler] = is(parent?.parent, 'CallExpression') ? parent.parent.arguments : [];
    if (!isFunction(handler)) return undefined;
    return handler.params[0] ? this.#ofPattern(handler.params[0], handler) : [];
  }

  #ofPattern(pattern: Node, owner: Node): Reads {
    if (is(pattern, 'ObjectPattern'))
      return joined(pattern.properties.map(keyOf).map((key) => (key ? [key] : undefined)));
    // A leading underscore says that a variable is unused on purpose.
    if (!is(pattern, 'Identifier') || pattern.name.startsWith('_')) return undefined;
    if (is(owner.parent?.parent, 'ExportNamedDeclaration')) return undefined;
    const variable = this.#source.getDeclaredVariables(owner).find(({ name }) => name === pattern.name);
    // A `var` can be declared again from itself, which would be followed for ever.
    if (variable?.defs.length !== 1) return undefined;
    const reads = variable.references.filter((reference) => reference.isRead()).map(({ identifier }) => identifier);
    return joined(
      reads.map((read) =>
        read.range[0] < pattern.range[1] || outermost(read).parent === owner ? undefined : this.of(read),
      ),
    );
  }
}

function joined(all: Reads[]): Reads {
  return all.every((reads) => reads !== undefined) ? all.flat() : undefined;
}
