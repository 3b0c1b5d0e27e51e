// A value as text that a person can edit: JSON, in which whatever JSON cannot hold is {"$devalue": …}. devalue's own
// text is a flat table of references, so it is kept for those parts. The format is frozen, like that of run.json.
import { createHash } from 'node:crypto';
import { deserializeError, err, isResult, messageOf, serializeError } from '@keepgoing/core/internal';
import { DevalueError, stringify, unflatten } from 'devalue';

const TAG = '$devalue';
/** Anything deeper is taken for a cycle, which only devalue can write. */
const DEEPEST = 100;
const TOO_DEEP = new RangeError('too deep');

// A reducer's answer must be truthy, hence the arrays.
const REDUCERS = {
  Buffer: (value: unknown) => Buffer.isBuffer(value) && [value.toString('base64')],
  Err: (value: unknown) => isResult(value) && !value.ok && [serializeError(value.error)],
};
const REVIVERS = {
  Buffer: ([text]: [string]) => Buffer.from(text, 'base64'),
  Err: ([error]: [unknown]) => err(deserializeError(error)),
};

type Path = (string | number)[];

function isPlainObject(value: object): boolean {
  if (Object.getPrototypeOf(value) !== Object.prototype || TAG in value) return false;
  return Object.getOwnPropertySymbols(value).length === 0;
}

const tagged = (value: unknown): string => `{"${TAG}":${stringify(value, REDUCERS)}}`;

/** After a throw, `path` leads to the part that caused it. */
function write(value: unknown, path: Path, sorted: boolean): string {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return JSON.stringify(value);
  if (Number.isFinite(value) && !Object.is(value, -0)) return JSON.stringify(value);
  if (typeof value !== 'object') return tagged(value);
  if (path.length > DEEPEST) throw TOO_DEEP;
  const part = (key: string | number): string => {
    path.push(key);
    const text = write((value as Record<string, unknown>)[key], path, sorted);
    path.pop();
    return text;
  };
  if (Array.isArray(value)) return `[${Array.from(value, (_, i) => part(i)).join(',')}]`;
  if (!isPlainObject(value)) return tagged(value);
  const keys = sorted ? Object.keys(value).sort() : Object.keys(value);
  return `{${keys.map((key) => `${JSON.stringify(key)}:${part(key)}`).join(',')}}`;
}

function flawOf(error: unknown, path: Path): string {
  if (!(error instanceof DevalueError)) return messageOf(error);
  const where = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('') + error.path;
  const { value } = error as { value: unknown };
  const name = typeof value === 'object' ? (value?.constructor as { name?: string } | undefined)?.name : undefined;
  const what =
    name === 'Object'
      ? 'an object with a symbol or "__proto__" as a key'
      : name
        ? `an instance of ${name}`
        : `a ${typeof value}`;
  return `${where.replace(/^\./, '') || 'it'} is ${what}`;
}

/** `what` names the value in the error. With `sorted`, the order of an object's keys makes no difference. */
export function toStored(value: unknown, what: string, sorted = false): string {
  const path: Path = [];
  try {
    try {
      return write(value, path, sorted);
    } catch (error) {
      if (error !== TOO_DEEP) throw error;
      path.length = 0;
      return tagged(value);
    }
  } catch (error) {
    const advice = 'Use plain objects and arrays; they may hold Date, BigInt, Buffer, Map and Set';
    throw new TypeError(`${what} cannot be stored: ${flawOf(error, path)}. ${advice}`, { cause: error });
  }
}

function revive(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(revive);
  if (TAG in value) return unflatten(value[TAG] as number, REVIVERS);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, revive(part)]));
}

export function fromStored(text: string): unknown {
  const value: unknown = JSON.parse(text);
  return text.includes(TAG) ? revive(value) : value;
}

/** 132 bits that stand for a text. */
export function digestOf(text: string): string {
  return createHash('sha256').update(text).digest('base64url').slice(0, 22);
}
