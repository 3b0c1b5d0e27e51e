import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Type } from 'typescript';
import { type Edits, surround } from '../syntax/fixes.ts';
import { is, keyOf, type Node, outermost, receiverOf } from '../syntax/nodes.ts';
import { readsOf } from '../syntax/uses.ts';
import { has, isBuiltIn, Types } from '../types/checker.ts';
import { isErr, isInbox, isOutcome, isPipeline, isStep, reportsFailures, takes } from '../types/ours.ts';

const messages = {
  result: 'This Result is dropped, and its error with it. Test `.ok`, call `.getOrThrow()`, or write `void`.',
  results: 'These Results are dropped, and their errors with them. Use `combine(…).getOrThrow()`, or write `void`.',
  callback: 'Nothing looks at the Result of this callback. Wrap it in `sneaky`, or use `from(items).forEach(…)`.',
  step: 'This step is never taken. Write `yield*` before it.',
  outcome:
    'The failures of this run are dropped. Read `failures`, pass `onFailure` or `maxFailures: 0`, or write `void`.',
  onlyValues:
    'Only `values` is read, so failures go unseen. Read `failures`, pass `onFailure`, or use `toArray` or `mapAll`.',
  pipeline:
    'This pipeline never runs, even if it is awaited. End it with `toArray`, `forEach`, `partition` or `drain`.',
  iterator: 'This pipeline runs only as it is iterated. Loop over it, or end it with `forEach` instead.',
  inbox: 'Nothing can be pushed to this inbox, or close it. Keep what `openInbox` returns.',
  addVoid: 'Drop it on purpose, with `void`.',
  addYield: 'Take it, with `yield*`.',
  toArray: 'Use `toArray()`, which throws if an item failed.',
  getOrThrow: 'Throw its error, with `getOrThrow()`.',
};

type Id = keyof typeof messages;
type Call = TSESTree.CallExpression;

/** What is lost if nobody looks at the answer of `call`. */
function stakeOf(types: Types, call: Call): Id | undefined {
  const type = types.of(call);
  const answers = types.settled(type);
  const receiver = receiverOf(call);
  const method = keyOf(call.callee) ?? '';
  // The call that made the promise is judged instead.
  if (['catch', 'finally'].includes(method)) return undefined;
  const startsRun = (): boolean => takes(types, types.of(call.callee), -1, 'onFailure');
  if (answers.some((answer) => isOutcome(types, answer))) {
    const last = call.arguments.at(-1);
    const isHandled = is(last, 'SpreadElement') || (last && reportsFailures(types, types.of(last)));
    return startsRun() && !isHandled ? 'outcome' : undefined;
  }
  if (isInbox(type) && startsRun()) return 'inbox';
  const isStaked = (one: Type): boolean => isErr(types, one);
  let stake: Id | undefined;
  if (answers.some(isPipeline)) stake = 'pipeline';
  else if (answers.some(isStaked)) stake = 'result';
  else if (answers.some((answer) => answer.getNumberIndexType() && types.elements(answer).some(isStaked)))
    stake = 'results';
  else if (receiver && has(type, 'next') && isPipeline(types.of(receiver))) return 'iterator';
  else return isStep(types, type) ? 'step' : undefined;
  // What only comes back, as from `Object.freeze(results)`, `results.sort()` or `results.pop()`, is not new.
  const comesBack = (given: Type): boolean =>
    !isBuiltIn(given, 'any', 'never') && types.checker.isTypeAssignableTo(given, type);
  if (stake !== 'pipeline' && call.arguments.some((argument) => comesBack(types.of(argument)))) return undefined;
  return receiver && types.of(receiver).getNumberIndexType() && !/map$/i.test(method) ? undefined : stake;
}

function editsFor(types: Types, stake: Id, call: Call): Partial<Record<Id, Edits>> {
  const whole = outermost(call);
  const isPlain = whole === call || (is(whole, 'AwaitExpression') && whole.argument === call);
  if (!isPlain || !is(whole.parent, 'ExpressionStatement', 'ArrowFunctionExpression')) return {};
  if (stake === 'step') return is(whole.parent, 'ExpressionStatement') ? { addYield: surround(whole, 'yield* ') } : {};
  if (stake === 'pipeline') return isPipeline(types.of(call)) ? { toArray: surround(call, '', '.toArray()') } : {};
  if (stake === 'iterator' || stake === 'inbox') return {};
  const addVoid = surround(whole, 'void ');
  if (stake === 'result' && types.members(types.of(whole)).every((one) => has(one, 'getOrThrow'))) {
    const getOrThrow = whole === call ? surround(call, '', '.getOrThrow()') : surround(whole, '(', ').getOrThrow()');
    return { getOrThrow, addVoid };
  }
  const method = is(call.callee, 'MemberExpression') ? call.callee.property : undefined;
  const isPartition = stake === 'outcome' && keyOf(call.callee) === 'partition' && is(method, 'Identifier');
  return isPartition ? { toArray: [{ range: method.range, text: 'toArray' }], addVoid } : { addVoid };
}

export const mustUse: TSESLint.RuleModule<Id> = {
  meta: {
    type: 'problem',
    docs: { description: 'Require that Results, outcomes and pipelines are used' },
    hasSuggestions: true,
    schema: [],
    messages,
  },
  create(context) {
    const types = new Types(context);
    const isIgnored = (callback: Node): boolean => {
      const wanted = types.signatures(types.expectedAt(callback)).map((one) => types.awaited(one.getReturnType()));
      return wanted.length > 0 && wanted.every((type) => isBuiltIn(type, 'void'));
    };
    const reads = (node: Node): string[] | undefined => readsOf(node, context.sourceCode, isIgnored);

    /** An element of `Promise.all([…])` is dropped if the whole is. */
    function isDroppedInList(call: Call): boolean {
      const list = outermost(call).parent;
      const outer = is(list, 'ArrayExpression') ? list.parent : undefined;
      const receiver = is(outer, 'CallExpression') ? receiverOf(outer) : undefined;
      return !!outer && !!receiver && has(types.of(receiver), 'all', 'race') && reads(outer)?.length === 0;
    }

    function checkAnswer(call: Call): void {
      const isInList = isDroppedInList(call);
      const keys = isInList ? [] : reads(call);
      if (!keys?.every((key) => key === 'values')) return;
      const stake = stakeOf(types, call);
      // The Results in a list are reported once, for the whole.
      if (!stake || (isInList && stake === 'result')) return;
      if (keys.length === 0) {
        const offers = Object.entries(editsFor(types, stake, call)) as [Id, Edits][];
        const suggest = offers.map(([messageId, edits]) => ({ messageId, fix: () => edits }));
        context.report({ node: call, messageId: stake, suggest });
      } else if (stake === 'outcome') context.report({ node: call, messageId: 'onlyValues' });
    }

    /** The body of an arrow function is checked as a call of its own. */
    function checkCallback(node: Node): void {
      if (is(node, 'SpreadElement') || (is(node, 'ArrowFunctionExpression') && node.expression)) return;
      const answers = types.signatures(types.of(node)).flatMap((signature) => types.settled(signature.getReturnType()));
      if (answers.some((answer) => isErr(types, answer)) && isIgnored(node))
        context.report({ node, messageId: 'callback' });
    }

    return {
      CallExpression(call) {
        checkAnswer(call);
        call.arguments.forEach(checkCallback);
      },
    };
  },
};
