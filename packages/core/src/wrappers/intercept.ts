import { addSuppressed } from '../errors/suppressed.ts';
import { checkFunction } from '../values/arguments.ts';
import { messageOf } from '../values/describe.ts';
import { isClass, isThenable } from '../values/inspect.ts';
import type { AnyFunction } from './wrapped-type.ts';

export type Callable = (this: unknown, ...args: unknown[]) => unknown;
type Handler = (outcome: unknown, self: unknown, args: unknown[]) => unknown;

/** Wraps `fn` so that one handler gets its outcome: at once if it is sync, else when its promise settles. */
export function intercept(fn: AnyFunction, onReturn: Handler, onThrow: Handler): Callable {
  checkFunction('fn', fn);
  return function (...args) {
    let returned: unknown;
    try {
      returned = (fn as Callable).apply(this, args);
      if (isThenable(returned)) {
        return Promise.resolve(returned).then(
          (value) => onReturn(value, this, args),
          (thrown: unknown) => onThrow(thrown, this, args),
        );
      }
    } catch (thrown) {
      return onThrow(thrown, this, args);
    }
    return onReturn(returned, this, args);
  };
}

/** Wraps `fn` so that only its throws and rejections are handled. */
export function catching(fn: AnyFunction, handler: Handler): Callable {
  return intercept(fn, (value) => value, handler);
}

export function raise(error: unknown): never {
  throw error;
}

/** Makes the error `W` that stands for `E`: a function, or an error class that takes a message and `{ cause }`. */
export type Wrap<E, W = unknown> = ((error: E) => W) | (new (message: string, options: { cause: unknown }) => W);

/** Wraps a handler whose first argument is an error. If it throws or rejects, that error is kept on the new one. */
export function keepingError(handler: AnyFunction): Callable {
  return catching(handler, (thrown, _self, [error]) => raise(addSuppressed(thrown, error)));
}

export function toConverter(wrap: Wrap<never>): Callable {
  checkFunction('wrap', wrap);
  if (!isClass(wrap)) return keepingError(wrap);
  return keepingError((cause: unknown) => {
    const error = new (wrap as ErrorConstructor)(messageOf(cause), { cause });
    // Many constructors take only a message.
    if (!('cause' in error)) error.cause = cause;
    return error;
  });
}
