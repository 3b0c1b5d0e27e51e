import { checkFunction, wrongArgument } from '../values/arguments.ts';
import type { Err, ErrOf, Ok } from '../result/result.ts';
import type { AnyFunction, Recovered, Safe, Unwrapped } from './wrapped-type.ts';

// TypeScript cannot apply a generic function to each method's type. So the wrapper is shown one stand-in method, and
// what it makes of that method's value and error is then done to those of the real ones.

interface MethodValue {
  readonly '~value': true;
}
interface MethodError {
  readonly '~error': true;
}
type Returned = MethodValue | Err<MethodError>;

/** What a method that returned `R` returns, if the wrapped stand-in returns `W`. */
type Applied<W, R> = unknown extends W
  ? Unwrapped<R>
  : Returned extends W
    ? R | Exclude<W, Returned>
    : Ok<MethodValue> extends W
      ? Safe<R, unknown extends ErrOf<W> ? Error : Exclude<ErrOf<W>, MethodError>>
      : MethodValue extends W
        ? Recovered<R, Exclude<W, MethodValue>>
        : W extends PromiseLike<infer Inner>
          ? Promise<Awaited<Applied<Inner, R>>>
          : W;

type Wrapped<T, W> = {
  [K in keyof T]: K extends symbol | keyof typeof Object.prototype | 'toJSON' ? T[K] : WrappedMember<T[K], W>;
} & {};

type WrappedMember<M, W> = M extends (...args: infer A) => infer R ? (...args: A) => Applied<W, R> : M;

/**
 * A view of `object` in which every method, own or inherited, has gone through `wrapper`. The methods run on `object`
 * itself, so private fields work and its calls to itself are not wrapped. Nor are `toString`, iterators and the like.
 * @example
 * const api = wrapMethods(client, (method) => safe(method, HttpError));
 * const user = await api.getUser(1); // Result<User, HttpError>
 */
export function wrapMethods<T extends object, W>(
  object: T,
  wrapper: (method: (...args: unknown[]) => Returned) => (...args: never) => W,
): Wrapped<T, W>;
export function wrapMethods(object: object, wrapper: (method: never) => AnyFunction): object {
  if (Object(object) !== object) wrongArgument('object', 'an object', object);
  checkFunction('wrapper', wrapper);
  const wrapped = new WeakMap<AnyFunction, AnyFunction>();

  const get = (key: string | symbol): unknown => {
    const member: unknown = Reflect.get(object, key);
    if (typeof member !== 'function' || key === 'constructor') return member;
    const method = member as AnyFunction;
    // The language calls these itself, and would not know what to do with a Result.
    if (typeof key === 'symbol' || key in {} || key === 'toJSON') return method.bind(object);
    if (!wrapped.has(method)) wrapped.set(method, wrapper(method.bind(object) as never));
    return wrapped.get(method);
  };

  // A proxy may not change what a frozen target holds, so the target is a likeness that only supplies the keys.
  const likeness = Object.setPrototypeOf({ ...object }, object) as object;
  return new Proxy(likeness, { get: (_, key) => get(key), set: (_, key, value) => Reflect.set(object, key, value) });
}
