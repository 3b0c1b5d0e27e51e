import { addSuppressed } from '../errors/suppressed.ts';
import { despite, isResult, type Result, type ValueOf } from '../result/result.ts';
import { checkFunction, wrongArgument } from '../values/arguments.ts';
import { read } from '../values/inspect.ts';
import type { Has } from './disposable.ts';
import { intercept, raise } from './intercept.ts';
import { sneaky } from './rethrow.ts';
import type { AnyFunction, IfAsync, PassedOn } from './wrapped-type.ts';

type Resource = Has<'dispose'> | Has<'asyncDispose'>;
type Acquired = Resource | Result<Resource, unknown>;

/** What the body returns, `R`: in a promise if it is one, or `A` from acquiring is, or `Z` from releasing. */
type After<A, R, Z> = IfAsync<A, Promise<Awaited<R>>, IfAsync<Z, Promise<Awaited<R>>, PassedOn<R>>>;

/**
 * Runs `body` with what `acquire` gives, and always calls `release` afterwards. If both fail, the body's error wins and
 * carries the other as suppressed. Returns a promise if any of the three does.
 * @example
 * const rows = await withResource(() => pool.connect(), (db) => db.query(sql), (db) => db.release());
 */
export function withResource<A, R, Z>(
  acquire: () => A,
  body: (resource: ValueOf<Awaited<A>>) => R,
  release: (resource: ValueOf<Awaited<A>>) => Z,
): After<A, R, Z>;
/**
 * Runs `body` with what `acquire` gives, and always calls its `Symbol.dispose`, or else its `Symbol.asyncDispose`.
 * @example
 * const text = await withResource(() => open('notes.txt'), (file) => file.readFile('utf8'));
 */
export function withResource<A extends Acquired | PromiseLike<Acquired>, R>(
  acquire: () => A,
  body: (resource: ValueOf<Awaited<A>>) => R,
): After<A, R, ValueOf<Awaited<A>> extends Has<'dispose'> ? undefined : Promise<void>>;
export function withResource(acquire: AnyFunction, body: AnyFunction, release?: AnyFunction): unknown {
  checkFunction('acquire', acquire);
  checkFunction('body', body);
  if (release !== undefined) checkFunction('release', release);
  return intercept(sneaky(acquire), (resource) => use(resource, body, release ?? disposerOf(resource)), raise)();
}

function use(resource: unknown, body: AnyFunction, release: AnyFunction): unknown {
  const finish = (end: () => unknown, onReleaseError: (error: unknown) => unknown): unknown =>
    intercept(sneaky(release), end, onReleaseError)(resource);
  return intercept(
    body,
    (returned) =>
      finish(
        () => returned,
        (other) => (isResult(returned) && !returned.ok ? despite(returned, other) : raise(other)),
      ),
    (error) =>
      finish(
        () => raise(error),
        (other) => raise(addSuppressed(error, other)),
      ),
  )(resource);
}

function disposerOf(resource: unknown): AnyFunction {
  const dispose = read(resource, Symbol.dispose) ?? read(resource, Symbol.asyncDispose);
  if (typeof dispose !== 'function') wrongArgument('the resource', 'disposable, or come with a release', resource);
  return (dispose as AnyFunction).bind(resource);
}
