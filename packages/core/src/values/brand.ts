import type { Result } from './result.ts';

/** Registered, so that two copies of the library know each other's Results. */
export const brand = /* @__PURE__ */ Symbol.for('keepgoing.result');

/**
 * Tells a Result from any other value, also from a lookalike such as a fetch `Response`.
 * @example
 * isResult(ok(1)); // true
 * isResult({ ok: true, value: 1 }); // false
 */
export function isResult(value: unknown): value is Result<unknown, unknown> {
  // Looking a symbol up on a number or a boolean is several times slower than on an object.
  return typeof value === 'object' && (value as { [brand]?: unknown } | null)?.[brand] === true;
}
