// keepgoing's types, known by their shapes, so that an alias, a re-export or a second copy makes no difference.
import type { Node, Type } from 'typescript';
import { has, isBuiltIn, type Types } from './checker.ts';

const isResult = (type: Type): boolean => has(type, 'ok', 'getOrThrow', 'getOrElse', 'mapError', 'andThen', 'bind');
export const isPipeline = (type: Type): boolean => has(type, 'partition', 'drain', 'mapError', 'through', 'results');
export const isInbox = (type: Type): boolean => has(type, 'push', 'ready', 'done', 'close', 'size');

/** The half of a Result that holds an error, unless there can be none. */
export function isErr(types: Types, type: Type): boolean {
  return isResult(type) && has(type, 'error') && !isBuiltIn(types.field(type, 'error'), 'never');
}

/** What a callback that returns `type` succeeds with. */
export function valuesOf(types: Types, type: Type): Type[] {
  return types.settled(type).flatMap((one) => (isResult(one) ? types.members(types.field(one, 'value')) : one));
}

export function isOutcome(types: Types, type: Type): boolean {
  return has(type, 'failures') && has(types.field(type, 'summary'), 'failed', 'cancelled', 'groups');
}

/** What `take` gives in `steps`: a generator that yields nothing but errors. */
export function isStep(types: Types, type: Type): boolean {
  const yielded = has(type, 'next') ? types.elements(type) : [];
  return yielded.length > 0 && yielded.every((one) => isErr(types, one));
}

/**
 * Whether the parameter of `callee` at `index` may have `field`. The last of what starts a run has `onFailure`. A
 * callback whose failures are read has `~throws`, since whatever reads them also reads a declaration.
 */
export function takes(types: Types, callee: Type, index: number, field: 'onFailure' | '~throws'): boolean {
  return types.signatures(callee).some(({ parameters }) => {
    const parameter = parameters.at(index);
    const type = parameter && types.checker.getTypeOfSymbol(parameter);
    return (type?.isUnion() ? type.types : [type]).some((member) => has(member, field));
  });
}

/** Whether a run with these options tells of its failures by itself. Options that may do so count. */
export function reportsFailures(types: Types, options: Type): boolean {
  const mayBeZero = (type: Type, name: string): boolean => {
    // The type of `{ maxFailures: 0 }` has only `number`.
    const { initializer } = (type.getProperty(name)?.valueDeclaration ?? {}) as { initializer?: Node };
    const limit = initializer === undefined ? types.field(type, name) : types.checker.getTypeAtLocation(initializer);
    return types.members(limit).some((one) => (one.isNumberLiteral() ? one.value === 0 : !isBuiltIn(one, 'undefined')));
  };
  const reports = (type: Type): boolean =>
    isBuiltIn(type, 'any') ||
    types.members(types.field(type, 'onFailure')).some((hook) => !isBuiltIn(hook, 'undefined')) ||
    ['maxFailures', 'maxFailureRate', 'maxConsecutiveFailures'].some((name) => mayBeZero(type, name));
  return types.members(options).some(reports);
}
