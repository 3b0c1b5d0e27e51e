/** Reads a property of anything. A getter or proxy that throws gives `fallback`. */
export function read(value: unknown, key: PropertyKey, fallback?: unknown): unknown {
  try {
    return (value as Record<PropertyKey, unknown> | null | undefined)?.[key];
  } catch {
    return fallback;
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

/** Tells a class from a function to call. `class` fixes the `prototype`; an older error class inherits a `message`. */
export function isClass(fn: unknown): fn is Class {
  const prototype = Object.getOwnPropertyDescriptor(fn, 'prototype');
  return !!prototype && (!prototype.writable || 'message' in prototype.value);
}

/** The union of the instances of a union of classes. `new TypeError` is typed through a signature that says `Error`. */
export type InstanceOf<C> = C extends Class<infer T> ? (Error extends T ? PrototypeOf<C, T> : T) : never;
type PrototypeOf<C, Else> = C extends { prototype: infer P } ? (unknown extends P ? Else : P) : Else;

export function isOneOf(error: unknown, classes: readonly Class[]): boolean {
  try {
    return classes.some((type) => error instanceof type);
  } catch {
    // A revoked proxy must not displace the error that is being judged.
    return false;
  }
}

/** Whether `value` is an object that holds only its properties: no array, error, Map, Date or promise. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return !isError(value) && {}.toString.call(value) === '[object Object]';
}

/** Unlike an assignment, this runs no setter, so `__proto__` is an ordinary key. */
export function defineField<T>(target: T, key: string, value: unknown, enumerable: boolean): T {
  return Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}
