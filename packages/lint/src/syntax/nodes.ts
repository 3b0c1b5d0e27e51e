import type { TSESTree } from '@typescript-eslint/utils';

export type Node = TSESTree.Node;

/** Tests a node's type by its name. The enum of those names would have to be imported at run time. */
export function is<Name extends `${Node['type']}`>(
  node: Node | null | undefined,
  ...names: Name[]
): node is Extract<Node, { type: Name }> {
  return names.includes(node?.type as Name);
}

export function isFunction(node: Node | undefined): node is Extract<TSESTree.FunctionLike, { body: Node }> {
  return is(node, 'ArrowFunctionExpression', 'FunctionExpression', 'FunctionDeclaration');
}

const TRANSPARENT = ['ChainExpression', 'TSNonNullExpression', 'TSSatisfiesExpression'] as const;

/** The expressions whose value may become that of `node`. */
export function branchesOf(node: Node): Node[] {
  if (is(node, ...TRANSPARENT)) return branchesOf(node.expression);
  if (is(node, 'ConditionalExpression')) return [node.consequent, node.alternate].flatMap(branchesOf);
  // The left of `&&` is the value only if it is falsy, and so no object.
  if (is(node, 'LogicalExpression'))
    return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(branchesOf);
  if (is(node, 'SequenceExpression')) return node.expressions.slice(-1).flatMap(branchesOf);
  return [node];
}

/** The name that a member expression reads, or that a property has, unless it is computed. */
export function keyOf(node: Node | undefined): string | undefined {
  if (!is(node, 'MemberExpression', 'Property')) return undefined;
  const key = is(node, 'Property') ? node.key : node.property;
  if (is(key, 'Literal')) return String(key.value);
  return is(key, 'Identifier') && !node.computed ? key.name : undefined;
}

/** What a method is called on. */
export function receiverOf({ callee }: TSESTree.CallExpression): Node | undefined {
  return is(callee, 'MemberExpression') ? callee.object : undefined;
}

/** The outermost expression that still stands for the answer of `node`, awaited or not. */
export function outermost(node: Node): Node {
  const { parent } = node;
  if (is(parent, 'AwaitExpression') || (parent && parent !== node && branchesOf(parent).includes(node)))
    return outermost(parent);
  const passesOn = is(parent, 'MemberExpression') && ['catch', 'finally'].includes(keyOf(parent) ?? '');
  return passesOn && is(parent.parent, 'CallExpression') ? outermost(parent.parent) : node;
}
