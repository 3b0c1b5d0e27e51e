import type { Given } from './wrapped-type.ts';

type Disposal = 'dispose' | 'asyncDispose';

/** Has the method `Symbol[Name]`. Named indirectly, to compile for users whose `lib` lacks these symbols. */
export type Has<Name> = Name extends keyof SymbolConstructor
  ? Record<Extract<SymbolConstructor[Name], symbol>, () => unknown>
  : never;

/** `T`, and also the disposable type `D` if the caller named one. */
export type AlsoIf<T, D> = [D] extends [never] ? T : T & Given<D>;

/** Lets `using` or `await using` declare `target`. Where the symbol is missing, compilers look for the registered one. */
export function makeDisposable<T extends object>(target: T, name: Disposal, dispose: () => unknown): T {
  const key = (Symbol as Partial<SymbolConstructor>)[name] ?? Symbol.for(`Symbol.${name}`);
  (target as Record<symbol, unknown>)[key] = dispose;
  return target;
}
