import type { Given } from './wrapped-type.ts';

type Disposal = 'dispose' | 'asyncDispose';

/** Has the method `Symbol[Name]`. Named indirectly, to compile for users whose `lib` lacks these symbols. */
export type Has<Name> = Name extends keyof SymbolConstructor
  ? Record<Extract<SymbolConstructor[Name], symbol>, () => unknown>
  : never;

/**
 * `Named` if the caller named a disposable type `D`, else `Plain`. It is a lookup because the compiler reads that as
 * `Plain` while `D` is generic, so a function that knows nothing of `D` can stand in for a method that does.
 */
type IfNamed<D, Named, Plain> = [Named, Plain][D extends unknown ? (object extends D ? 1 : 0) : never];

/** `T`, and also the disposable type `D` if the caller named one. */
export type AlsoIf<T, D> = IfNamed<D, T & Given<D>, T>;

/**
 * The `this` of a method that offers `Symbol[Name]`: nothing fits if `D` asks for something else. As a bound on `D` it
 * would differ between the sync and the async method, and a union of the two could not be called.
 */
export type Offers<Name, D> = IfNamed<D, D extends Has<Name> ? unknown : never, unknown>;

/** Lets `using` or `await using` declare `target`. Where the symbol is missing, compilers look for the registered one. */
export function makeDisposable<T extends object>(target: T, name: Disposal, dispose: () => unknown): T {
  const key = (Symbol as Partial<SymbolConstructor>)[name] ?? Symbol.for(`Symbol.${name}`);
  (target as Record<symbol, unknown>)[key] = dispose;
  return target;
}
