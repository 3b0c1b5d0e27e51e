import { aggregate } from './aggregate.ts';
import { checkFunction } from '../values/arguments.ts';
import { messageOf, nameOf } from '../values/describe.ts';
import { type Class, isClass, isOneOf, read } from '../values/inspect.ts';
import { addSuppressed, getSuppressed } from './suppressed.ts';

type Test = (error: unknown) => unknown;

/** An aggregate below this depth counts as one error, so that the stack cannot overflow. */
const MAX_DEPTH = 100;

/**
 * Splits an `AggregateError` by a class or a test. Each side keeps the nesting, the `cause` and the suppressed errors,
 * and an empty side is `undefined`.
 * @example
 * const { matched, rest } = splitErrors(aggregate(errors), SyntaxError);
 * if (rest) throw rest;
 */
export function splitErrors(
  error: AggregateError,
  classOrTest: Class | Test,
): { matched: AggregateError | undefined; rest: AggregateError | undefined };
/**
 * Splits whatever was caught. An error that is no aggregate goes to its side as it is.
 * @example
 * try { run(); } catch (error) { const { rest } = splitErrors(error, SyntaxError); if (rest) throw rest; }
 */
export function splitErrors(error: unknown, classOrTest: Class | Test): { matched: unknown; rest: unknown };
export function splitErrors(error: unknown, classOrTest: Class | Test): { matched: unknown; rest: unknown } {
  checkFunction('classOrTest', classOrTest);
  const test: Test = isClass(classOrTest) ? (inner) => isOneOf(inner, [classOrTest]) : classOrTest;
  const [[matched], [rest]] = split(error, test, []);
  return { matched, rest };
}

/** Each side is a list of one error or none, since `undefined` can be an error too. */
function split(error: unknown, test: Test, parents: unknown[]): [unknown[], unknown[]] {
  const errors = parents.includes(error) || parents.length > MAX_DEPTH ? undefined : innerErrors(error);
  if (!errors) return test(error) ? [[error], []] : [[], [error]];
  const parts = errors.map((inner) => split(inner, test, [...parents, error]));
  const side = (index: 0 | 1): unknown[] => {
    const kept = parts.flatMap((part) => part[index]);
    return kept.length ? [regroup(error, kept)] : [];
  };
  return [side(0), side(1)];
}

function innerErrors(error: unknown): unknown[] | undefined {
  const errors = read(error, 'errors');
  if (!Array.isArray(errors) || !(isOneOf(error, [AggregateError]) || nameOf(error) === 'AggregateError')) return;
  // A run that was stopped before any item failed has only its cause, which must not vanish.
  return errors.length || read(error, 'cause') === undefined ? errors : undefined;
}

function regroup(original: unknown, errors: unknown[]): unknown {
  // The first line of the old message, without the count and the quotes that `aggregate` wrote into it.
  const title = messageOf(original).replace(/(^|: )\d+ errors?(: .*|$)|\n.*/s, '');
  const side = aggregate(errors, title);
  const cause = read(original, 'cause');
  if (cause !== undefined) side.cause = cause;
  return getSuppressed(original).reduce(addSuppressed, side);
}
