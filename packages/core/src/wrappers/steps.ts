import { addSuppressed } from '../errors/suppressed.ts';
import { asResult, despite, type Err, type ErrOf, isResult, type Result, type ValueOf } from '../result/result.ts';
import { checkFunction, wrongArgument } from '../values/arguments.ts';
import { ignore } from '../values/ignore.ts';
import { isThenable, read } from '../values/inspect.ts';
import { intercept, raise } from './intercept.ts';

type AnyResult = Result<unknown, unknown>;

// One type for both kinds of generator, because TypeScript gives a parameter the type of the first overload it tries.
// A sync generator cannot `yield*` an async one, so a promise is still refused there.
type Take = (<R extends AnyResult>(result: R) => Generator<Err<ErrOf<R>>, ValueOf<R>, unknown>) &
  (<R extends AnyResult>(result: R | PromiseLike<R>) => AsyncGenerator<Err<ErrOf<R>>, ValueOf<R>, unknown>);

/**
 * Runs steps that may fail as straight code. `yield* take(result)` gives the value, or ends with the error after the
 * `finally` blocks have run. A throw is not caught.
 * @example
 * const total = steps(function* (take) {
 *   const price = yield* take(priceOf(item));
 *   return price * (yield* take(parseCount(text)));
 * });
 */
export function steps<R, Y extends Err<unknown> = never>(
  body: (take: Take) => Generator<Y, R, unknown>,
): Result<ValueOf<R>, ErrOf<Y> | ErrOf<R>>;
/**
 * The same with an async generator, in which `take` also accepts a promise of a Result.
 * @example
 * const receipt = await steps(async function* (take) {
 *   return charge(yield* take(loadOrder(id)));
 * });
 */
export function steps<R, Y extends Err<unknown> = never>(
  body: (take: Take) => AsyncGenerator<Y, R, unknown>,
): Promise<Result<ValueOf<R>, ErrOf<Y> | ErrOf<R>>>;
export function steps(body: (take: never) => unknown): unknown {
  checkFunction('body', body);
  const generator = body(take as never);
  if (typeof read(generator, 'throw') !== 'function') wrongArgument('body', 'a generator function', body);
  return run(generator as Generator, 'next', []);
}

function take(result: unknown): unknown {
  if (!isThenable(result)) return open(result);
  return {
    async *[Symbol.asyncIterator](): AsyncGenerator<unknown, unknown, unknown> {
      return yield* open(await result);
    },
    [Symbol.iterator]() {
      result.then(undefined, ignore);
      throw new TypeError('take was given a promise: use steps(async function* (take) { … })');
    },
  };
}

/** Only an error is yielded, so a body that succeeds ends in its first step. */
function* open(result: unknown): Generator<unknown, unknown, unknown> {
  if (!isResult(result))
    wrongArgument('the argument of take', "a Result (toResult converts another library's)", result);
  return result.ok ? result.value : yield result;
}

/** For both kinds of generator. A `finally` block may take an error too, so it is closed until it is done. */
function run(generator: Generator, method: 'next' | 'return', yielded: unknown[]): unknown {
  const onStep = (step: unknown): unknown => {
    const { done, value } = step as IteratorResult<unknown, unknown>;
    return done ? conclude(value, yielded) : run(generator, 'return', [...yielded, value]);
  };
  const advance = (): unknown => generator[method](undefined);
  return intercept(advance, onStep, (thrown) => raise(keeping(thrown, yielded)))();
}

function isErr(value: unknown): value is Err<unknown> {
  return isResult(value) && !value.ok;
}

function keeping(thrown: unknown, yielded: unknown[]): unknown {
  return yielded.filter(isErr).reduce((all, { error }) => addSuppressed(all, error), thrown);
}

function conclude(returned: unknown, yielded: unknown[]): AnyResult {
  if (!yielded.every(isErr)) throw keeping(new TypeError('a step must be written yield* take(result)'), yielded);
  const [first, ...later] = [...yielded, returned].filter(isErr);
  return first ? despite(first, ...later.map(({ error }) => error)) : asResult(returned);
}
