/** Reads a property of anything. A getter or proxy that throws gives `undefined`. */
export function read(value: unknown, key: PropertyKey): unknown {
  try {
    return (value as Record<PropertyKey, unknown> | null | undefined)?.[key];
  } catch {
    return undefined;
  }
}

/** Whether `value` is an error: native, of another realm, or a `LightError`. Never throws. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error || {}.toString.call(value) === '[object Error]';
  } catch {
    return false;
  }
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function';
}

/** Any class, also an abstract one, whatever its constructor takes. */
export type Class<T = unknown> = abstract new (...args: never) => T;

/** The union of the instances of a union of classes. */
export type InstanceOf<C> = C extends Class<infer T> ? T : never;

export function isOneOf(error: unknown, classes: readonly Class[]): boolean {
  try {
    return classes.some((type) => error instanceof type);
  } catch {
    // A revoked proxy must not displace the error that is being judged.
    return false;
  }
}
