import { checkFunction } from '../values/arguments.ts';
import { messageOf } from '../values/describe.ts';
import { isClass } from '../values/inspect.ts';
import { type Callable, catching, raise } from './intercept.ts';
import type { AnyFunction } from './wrapped-type.ts';
import { addSuppressed } from '../errors/suppressed.ts';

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
