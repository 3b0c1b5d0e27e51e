import { err, LightError, ok } from '../src/index.ts';

export class A extends Error {
  readonly kind = 'a';
}

export class B extends Error {
  readonly kind = 'b';
}

export const half = (n: number) => (n % 2 ? err('odd') : ok(n / 2));

/** Unlike `toThrow`, lets a test check identity, and throws that are no errors. */
export function thrownBy(fn: () => unknown) {
  try {
    fn();
  } catch (thrown) {
    return thrown;
  }
  throw new Error('nothing was thrown');
}

/** Every operation on it throws, `instanceof` too. */
export function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

export function chainOf(depth: number, root: unknown) {
  let error = root;
  for (let i = 0; i < depth; i++) error = new LightError(`level ${i}`, { cause: error });
  return error;
}

export const throughJSON = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
