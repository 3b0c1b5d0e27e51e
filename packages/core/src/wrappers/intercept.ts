import { checkFunction } from '../values/arguments.ts';
import { isThenable } from '../values/inspect.ts';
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
