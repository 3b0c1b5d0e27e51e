import { checkClass } from '../values/arguments.ts';
import { type Class, type InstanceOf, isOneOf, read } from '../values/inspect.ts';
import type { ErrOf } from '../result/result.ts';
import type { AnyFunction, Given } from './wrapped-type.ts';
import { toError } from '../errors/thrown-value-error.ts';

/**
 * A throws clause: marks a function, made by `rethrow`, that is expected to fail with `E` and nothing else.
 * @example
 * const parse: ((text: string) => unknown) & Declares<SyntaxError> = rethrow(JSON.parse, SyntaxError);
 */
export interface Declares<E> {
  /** Exists only in the type. */
  readonly '~throws': () => E;
}

/**
 * What a function fails with: what it returns in `err`, and what it declares, or `Error` if it declares nothing.
 * @example
 * const parse = rethrow(JSON.parse, SyntaxError);
 * type ParseError = ErrorOf<typeof parse>; // SyntaxError
 */
export type ErrorOf<F> = F extends (...args: never) => infer R
  ? ErrOf<Awaited<R>> | (F extends Declares<infer E> ? E : Error)
  : never;

/** A function, whose declaration `X` is inferred if it has one. */
export type MayDeclare<This, A extends unknown[], R, X> = ((this: This, ...args: A) => R) & Partial<Declares<X>>;

/** The declared errors `X` and the instances of `C`. An annotation on a wrapper's result cannot invent an `X`. */
export type Expected<X, C extends Class[]> = [X | InstanceOf<C[number]>][C extends unknown ? 0 : never];

/** The throws of an undeclared function that a wrapper with the classes `C` takes. */
export type Caught<C extends Class[]> = Given<InstanceOf<C[number]> | ([] extends C ? Error : never)>;

export interface Declaration {
  /** The function given to `rethrow`. It still returns `err(e)`, so a caller pays for no throw. */
  readonly fn: AnyFunction;
  readonly classes: readonly Class[];
  /** Sees a defect when no class is declared. It comes with `rethrow`, so a bundle of `safe` alone is without it. */
  readonly advise?: (thrown: unknown) => void;
}

/** Registered, so that two copies of the library read each other's declarations. */
export const declarationKey = /* @__PURE__ */ Symbol.for('keepgoing.throws');

export function declarationOf(fn: unknown): Declaration | undefined {
  return read(fn, declarationKey) as Declaration | undefined;
}

/** The declaration of `fn`, if it has one, widened by `classes`. */
export function extendDeclaration(fn: AnyFunction, classes: Class[]): Declaration {
  classes.forEach(checkClass);
  const declared = read(fn, declarationKey) as Declaration | undefined;
  return declared ? { ...declared, classes: [...declared.classes, ...classes] } : { fn, classes };
}

/** The error that a throw from `fn` is collected as, given its extended declaration. A defect is thrown on. */
export function catchOrPassOn(thrown: unknown, fn: AnyFunction, declared: Declaration): unknown {
  if (declared.fn === fn && !declared.classes.length) return toError(thrown);
  if (isOneOf(thrown, declared.classes)) return thrown;
  if (!declared.classes.length) declared.advise?.(thrown);
  throw thrown;
}
