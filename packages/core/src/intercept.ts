import { checkFunction } from './arguments.ts';
import { isThenable } from './inspect.ts';

export type AnyFunction = (...args: never) => unknown;
export type Callable = (this: unknown, ...args: unknown[]) => unknown;
type Handler = (outcome: unknown, self: unknown, args: unknown[]) => unknown;

/** `Sync` for a function that returns a plain `R`, `Async` for one that returns a promise. `any` counts as plain. */
export type IfAsync<R, Async, Sync> = unknown extends R
  ? Sync
  : [R] extends [never]
    ? Sync
    : R extends PromiseLike<unknown>
      ? Async
      : Sync;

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

export function raise(error: unknown): never {
  throw error;
}
