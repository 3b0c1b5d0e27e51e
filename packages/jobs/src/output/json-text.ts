import { err, type Err, LightError } from '@keepgoing/core';
import { randomUUID } from 'node:crypto';

/** Fails a record whose value the output cannot hold as it is. */
class OutputError extends LightError {
  override readonly name = 'OutputError';
}

export const unfit = (message: string): Err<Error> => err(new OutputError(message));

/** Not judged by `constructor`, which is `Object` for an iterator too. */
const isPlain = (value: unknown): boolean => value != null && Object.getPrototypeOf(value) === Object.prototype;

/** The kind of a built-in object whose contents JSON cannot see, or would write as numbered fields. */
function opaqueKind(value: object): string | undefined {
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind === 'Object') return undefined;
  const isOpaque = /^(Map|Set|Error|Promise)$/.test(kind) || ArrayBuffer.isView(value) || !Object.keys(value).length;
  return isOpaque ? kind : undefined;
}

/** Says what the flaw is, and adds the keys that lead to it to `path`. */
function findFlaw(value: unknown, ancestors: object[], path: string[], bigIntegers: boolean): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value);
  if (typeof value === 'bigint') return bigIntegers ? undefined : 'a BigInt';
  if (typeof value !== 'object' || value === null) return undefined;
  if (ancestors.includes(value)) return 'a cycle';
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON === 'function') {
    if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'an invalid Date' : undefined;
    const stated: unknown = toJSON.call(value);
    if (stated !== value) return findFlaw(stated, [...ancestors, value], path, bigIntegers);
  } else if (!isPlain(value) && !Array.isArray(value)) {
    const kind = opaqueKind(value);
    if (kind) return `${/^[AEI]/.test(kind) ? 'an' : 'a'} ${kind}`;
  }
  ancestors.push(value);
  for (const key of Object.keys(value)) {
    const flaw = findFlaw((value as Record<string, unknown>)[key], ancestors, path, bigIntegers);
    if (!flaw) continue;
    path.unshift(key);
    return flaw;
  }
  ancestors.pop();
  return undefined;
}

/** Most values are plain rows of text and numbers, and this sees so without allocating. */
function isPlainRow(value: unknown): boolean {
  if (!isPlain(value)) return false;
  for (const key in value as object) {
    const field = (value as Record<string, unknown>)[key];
    if (typeof field !== 'string' && typeof field !== 'boolean' && field != null && !Number.isFinite(field))
      return false;
  }
  return true;
}

/** The error for a value that JSON would change, empty or throw on, if it is one. `bigIntegers` lets a BigInt pass. */
export function mangled(value: unknown, bigIntegers: boolean): Err<Error> | undefined {
  if (isPlainRow(value)) return undefined;
  const [type, path] = [typeof value, [] as string[]];
  const flaw = type === 'function' || type === 'symbol' ? `a ${type}` : findFlaw(value, [], path, bigIntegers);
  return flaw === undefined ? undefined : unfit(`${path.join('.') || 'the value'} is ${flaw}, which cannot be written`);
}

/** Node 20 has no `JSON.rawJSON`, so a BigInt goes through as a string that no data has. */
const MARK = randomUUID();
const MARKED = new RegExp(`"${MARK}(-?\\d+)"`, 'g');

const marking = (_key: string, value: unknown): unknown => (typeof value === 'bigint' ? `${MARK}${value}` : value);

/** Like `JSON.stringify`, and with `bigIntegers` a BigInt is its digits. */
export function jsonText(value: unknown, bigIntegers: boolean): string | undefined {
  if (!bigIntegers) return JSON.stringify(value);
  return (JSON.stringify(value, marking) as string | undefined)?.replace(MARKED, '$1');
}
