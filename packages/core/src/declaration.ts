import { checkClass } from './arguments.ts';
import { type Class, type InstanceOf, isOneOf, read } from './inspect.ts';
import type { AnyFunction } from './intercept.ts';
import type { ErrOf } from './result.ts';
import { toError } from './thrown-value-error.ts';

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

/** What an undeclared function throws, to a wrapper with the classes `C`. */
export type Undeclared<C> = [] extends C ? Error : never;

/**
 * The declared errors `X` and the instances of `C`. The index hides `X` from inference, or else an annotation on a
 * wrapper's result could invent a declaration. `NoInfer` would do that too, but stays in hovers.
 */
export type Expected<X, C extends Class[]> = [X | InstanceOf<C[number]>][C extends unknown ? 0 : never];

export interface Declaration {
  /** The function given to `rethrow`. It still returns `err(e)`, so a caller pays for no throw. */
  readonly fn: AnyFunction;
  readonly classes: readonly Class[];
}

/** Registered, so that two copies of the library read each other's declarations. */
export const declarationKey = /* @__PURE__ */ Symbol.for('keepgoing.declaration');

export function declarationOf(fn: unknown): Declaration | undefined {
  return read(fn, declarationKey) as Declaration | undefined;
}

/** The declaration of `fn`, if it has one, widened by `classes`. */
export function extendDeclaration(fn: AnyFunction, classes: Class[]): Declaration {
  classes.forEach(checkClass);
  const declared = declarationOf(fn);
  return { fn: declared?.fn ?? fn, classes: [...(declared?.classes ?? []), ...classes] };
}

/** The function to call in place of `fn`, and a judge of its throws, which returns a failure and rethrows a defect. */
export function expecting(fn: AnyFunction, classes: Class[]): [AnyFunction, (thrown: unknown) => unknown] {
  const declared = extendDeclaration(fn, classes);
  if (declared.fn === fn && !classes.length) return [fn, toError];
  return [
    declared.fn,
    (thrown) => {
      if (isOneOf(thrown, declared.classes)) return thrown;
      throw thrown;
    },
  ];
}
