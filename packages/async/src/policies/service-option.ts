import { wrongArgument } from '@keepgoing/core/internal';
import { hasMethod } from '@keepgoing/streams/internal';

/**
 * The limits and the health of an API or a database, for all that calls it. `defineService` makes one.
 *
 * @example
 * const api: Service = defineService({ name: 'api' });
 */
export interface Service {
  readonly name: string;
}

/** A service brings its own station, so that a program without one bundles none of it. */
export const makeStation = /* @__PURE__ */ Symbol('station');

export function checkService(name: string, value: unknown): void {
  if (!hasMethod(value, makeStation)) wrongArgument(name, 'what defineService returns', value);
}

/** The name of the stage that makes one call with no pipeline. */
export const ALONE = 'retry()';
