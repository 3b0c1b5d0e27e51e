import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Type } from 'typescript';
import { type Edits, importing, surround } from '../syntax/fixes.ts';
import { branchesOf, is, isFunction, keyOf, type Node, receiverOf } from '../syntax/nodes.ts';
import { has, isBuiltIn, Types } from '../types/checker.ts';
import { hasForeignFailure } from '../types/foreign.ts';
import { isErr, isPipeline, takes, valuesOf } from '../types/ours.ts';

const messages = {
  foreign:
    "This callback returns another library's result, so a failure would count as a success. Return `toResult(…)`.",
  foreignEntries:
    "These entries are another library's results, so a failure would count as a success. Give each to `toResult`.",
  swallowed:
    'An `{{type}}` in the return type swallows the type of this error. Wrap the other returned values in `ok(…)`.',
  letters: '`flatMap` would split a returned string into letters. Return `[text]`, or `[...text]` if that is meant.',
  toResult: 'Convert it with `toResult`.',
  ok: 'Wrap the other values in `ok`.',
  array: 'Put the string in an array.',
};

type Id = keyof typeof messages;
type Suggestion = TSESLint.SuggestionReportDescriptor<Id>;

export const noLostFailure: TSESLint.RuleModule<Id> = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow callbacks whose failures would be taken for values' },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const types = new Types(context);
    const { sourceCode } = context;
    const calls: TSESTree.CallExpression[] = [];
    const returns = new Map<Node | undefined, Node[]>();
    const reported = new Set<Node>();

    /** The expressions that `fn` may return. */
    function answersOf(fn: Node | undefined): Node[] {
      if (!isFunction(fn)) return [];
      return (is(fn.body, 'BlockStatement') ? (returns.get(fn) ?? []) : [fn.body]).flatMap(branchesOf);
    }

    /** Offers `edits` if there are some, and if each of them and the import can be made. */
    function suggesting(messageId: Id, edits: (Edits | undefined)[], ...imports: (Edits | undefined)[]): Suggestion[] {
      const all = [...imports, ...edits].flat();
      return edits.length > 0 && all.every((edit) => edit !== undefined) ? [{ messageId, fix: () => all }] : [];
    }

    /** Wraps what `answer` settles to. Outside an async function a promise cannot be awaited, so there is no fix. */
    function wrapSettled(fn: Node, answer: Node, before: string, after: string): Edits | undefined {
      const isPromise = types.members(types.of(answer)).some((one) => has(one, 'then'));
      if (!isPromise) return surround(answer, before, after);
      return isFunction(fn) && fn.async ? surround(answer, `${before}await `, after) : undefined;
    }

    function checkForeign(callback: Node, returned: Type): void {
      const isForeign = (type: Type): boolean => hasForeignFailure(types, types.settled(type));
      if (!isForeign(returned)) return;
      const answers = answersOf(callback).filter((answer) => isForeign(types.of(answer)));
      const edits = answers.map((answer) => surround(answer, 'toResult(', ')'));
      const suggest = suggesting('toResult', edits, importing(sourceCode, callback, 'toResult'));
      context.report({ node: callback, messageId: 'foreign', suggest });
    }

    function checkEntries(callback: Node, returned: Type): void {
      const entries = valuesOf(types, returned).flatMap((list) => types.elements(list));
      const settled = entries.flatMap((entry) => types.settled(entry));
      if (hasForeignFailure(types, settled)) context.report({ node: callback, messageId: 'foreignEntries' });
    }

    function checkSwallowed(fn: Node | undefined, returned: Type): void {
      const isLoose = (type: Type): boolean => isBuiltIn(types.awaited(type), 'any', 'unknown');
      if (!isFunction(fn) || !isLoose(returned) || reported.has(fn)) return;
      const answers = answersOf(fn);
      const node = answers.find((answer) => types.settled(types.of(answer)).some((one) => isErr(types, one)));
      if (!node) return;
      reported.add(fn);
      const edits = answers.filter((one) => isLoose(types.of(one))).map((one) => wrapSettled(fn, one, 'ok(', ')'));
      const suggest = fn.returnType ? [] : suggesting('ok', edits, importing(sourceCode, fn, 'ok'));
      const data = { type: types.checker.typeToString(types.awaited(returned)) };
      context.report({ node, messageId: 'swallowed', data, suggest });
    }

    function checkLetters(callback: Node, returned: Type): void {
      if (!valuesOf(types, returned).some((one) => types.isString(one))) return;
      const texts = answersOf(callback).filter((one) => types.isString(types.awaited(types.of(one))));
      const edits = texts.map((text) => wrapSettled(callback, text, '[', ']'));
      context.report({ node: callback, messageId: 'letters', suggest: suggesting('array', edits) });
    }

    function checkArgument(call: TSESTree.CallExpression, callback: Node, index: number): void {
      // Of overloads, TypeScript infers from the last.
      const signature = types.signatures(types.of(callback)).at(-1);
      if (!signature || !takes(types, types.of(call.callee), index, '~throws')) return;
      const returned = signature.getReturnType();
      const receiver = receiverOf(call);
      const isStage = receiver && types.members(types.of(receiver)).some(isPipeline);
      const stage = isStage ? keyOf(call.callee) : undefined;
      checkForeign(callback, returned);
      checkSwallowed(types.nodeOf(signature), returned);
      if (stage === 'flatMap' || stage === 'mapBatch') checkEntries(callback, returned);
      if (stage === 'flatMap') checkLetters(callback, returned);
    }

    return {
      ReturnStatement(node) {
        const fn = sourceCode.getAncestors(node).findLast(isFunction);
        if (node.argument) returns.set(fn, [...(returns.get(fn) ?? []), node.argument]);
      },
      CallExpression: (call) => void calls.push(call),
      // A callback may be declared below the call that takes it.
      'Program:exit': () => {
        for (const call of calls) call.arguments.forEach((argument, index) => checkArgument(call, argument, index));
      },
    };
  },
};
