import { OutputError } from './output-error.ts';

interface Flaw {
  what: string;
  path: string[];
}

const flaw = (what: string): Flaw => ({ what, path: [] });

/** Not judged by `constructor`, which is `Object` for an iterator too. */
const isPlain = (value: unknown): boolean => value != null && Object.getPrototypeOf(value) === Object.prototype;

/** The kind of a built-in object whose contents JSON cannot see, or would write as numbered fields. */
function opaqueKind(value: object): string | undefined {
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind === 'Object') return undefined;
  const isOpaque = /^(Map|Set|Error|Promise)$/.test(kind) || ArrayBuffer.isView(value) || !Object.keys(value).length;
  return isOpaque ? kind : undefined;
}

function findFlaw(value: unknown, ancestors: object[], bigIntegers: boolean): Flaw | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : flaw(String(value));
  if (typeof value === 'bigint') return bigIntegers ? undefined : flaw('a BigInt');
  if (typeof value !== 'object' || value === null) return undefined;
  if (ancestors.includes(value)) return flaw('a cycle');
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON === 'function') {
    if (value instanceof Date) return Number.isNaN(value.getTime()) ? flaw('an invalid Date') : undefined;
    const stated: unknown = toJSON.call(value);
    if (stated !== value) return findFlaw(stated, [...ancestors, value], bigIntegers);
  } else if (!isPlain(value) && !Array.isArray(value)) {
    const kind = opaqueKind(value);
    if (kind) return flaw(`${/^[AEI]/.test(kind) ? 'an' : 'a'} ${kind}`);
  }
  ancestors.push(value);
  for (const key of Object.keys(value)) {
    const found = findFlaw((value as Record<string, unknown>)[key], ancestors, bigIntegers);
    if (found) return { what: found.what, path: [key, ...found.path] };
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
export function mangled(value: unknown, bigIntegers: boolean): OutputError | undefined {
  if (isPlainRow(value)) return undefined;
  const type = typeof value;
  const found = type === 'function' || type === 'symbol' ? flaw(`a ${type}`) : findFlaw(value, [], bigIntegers);
  return found && new OutputError(`${found.path.join('.') || 'the value'} is ${found.what}, which cannot be written`);
}
