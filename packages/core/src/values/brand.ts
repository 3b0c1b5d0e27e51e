import { read } from './inspect.ts';

/** Registered, so that two copies of the library know each other's Results. */
export const brand = /* @__PURE__ */ Symbol.for('keepgoing.result');

export function hasBrand(value: unknown): boolean {
  // Looking a symbol up on a number or a boolean is several times slower than on an object.
  return typeof value === 'object' && (value as { [brand]?: unknown } | null)?.[brand] === true;
}

/** Marks a `ServiceError`, of any copy of the library. A user's own class may well have that name. */
export const serviceBrand = /* @__PURE__ */ Symbol.for('keepgoing.ServiceError');

export function isServiceError(value: unknown): boolean {
  return read(value, serviceBrand) === true;
}
