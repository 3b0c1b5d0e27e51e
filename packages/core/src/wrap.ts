import { checkFunction } from './arguments.ts';
import { messageOf } from './describe.ts';
import { type AnyFunction, type Callable, intercept, raise } from './intercept.ts';
import { addSuppressed } from './suppressed.ts';

/** Makes the error `W` that stands for `E`: a function, or an error class that takes a message and `{ cause }`. */
export type Wrap<E, W = unknown> = ((error: E) => W) | (new (message: string, options: { cause: unknown }) => W);

/** Calls a handler of `error`. If the handler throws or rejects, `error` is kept on the new error. */
export function handle(handler: AnyFunction, error: unknown, self?: unknown, args: unknown[] = []): unknown {
  return intercept(
    handler,
    (value) => value,
    (thrown) => raise(addSuppressed(thrown, error)),
  ).call(self, error, ...args);
}

export function toConverter(wrap: Wrap<never>): Callable {
  checkFunction('wrap', wrap);
  // Error classes of every realm inherit a `message`.
  const convert =
    'message' in Object(wrap.prototype)
      ? (cause: unknown): Error => {
          const error = new (wrap as ErrorConstructor)(messageOf(cause), { cause });
          // Many constructors take only a message.
          if (!('cause' in error)) error.cause = cause;
          return error;
        }
      : (wrap as AnyFunction);
  return (error) => handle(convert, error);
}
