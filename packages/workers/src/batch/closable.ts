/** `AsyncDisposable` where the user's `lib` has it, and nothing where naming it would not compile. */
type MaybeDisposable = SymbolConstructor extends { asyncDispose: infer Key extends symbol }
  ? Record<Key, () => Promise<void>>
  : unknown;

export type Closable = { close(): Promise<void> } & MaybeDisposable;

/** Runs `release` once, however often and whichever way the result is closed. */
export function closable(release: () => Promise<void>): Closable {
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= release());
  return { close, [Symbol.asyncDispose]: close };
}
