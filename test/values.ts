export { raise } from '../packages/core/src/wrappers/intercept.ts';

/** `length` whole numbers in a row. */
export const range = (length: number, first = 0) => Array.from({ length }, (_, i) => first + i);
