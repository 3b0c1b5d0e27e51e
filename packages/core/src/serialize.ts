import { isResult } from './brand.ts';
import { isError } from './inspect.ts';

/**
 * An error as plain data. Its own enumerable fields stand beside these.
 * @example
 * const { name, message }: SerializedError = serializeError(new Error('no route'));
 */
export interface SerializedError {
  name: string;
  message: string;
  stack?: string;
  cause?: unknown;
  errors?: unknown[];
  suppressedErrors?: unknown[];
  [field: string]: unknown;
}

/** The fields that native errors do not enumerate. The last two are those of a `SuppressedError`. */
export const hiddenFields = ['name', 'message', 'stack', 'cause', 'errors', 'error', 'suppressed'];

/** Data with a `name` and a `message` is read back as an error, unless it is marked `$plain`. */
export function looksLikeError(data: Record<string, unknown>): boolean {
  return typeof data.name === 'string' && typeof data.message === 'string';
}

/**
 * Turns an error, with its fields, causes and inner errors, into bounded data that JSON and `postMessage` can carry.
 * An error that is a string or a plain object stays one. Never throws; `…` marks what was left out.
 * @example
 * JSON.stringify(serializeError(new AggregateError([new Error('a')], 'one failed')));
 */
export function serializeError(error: Error): SerializedError;
export function serializeError(error: unknown): unknown;
export function serializeError(error: unknown): unknown {
  return toData(error, 65_536);
}

/** Copies `root` as JSON data of about `size` characters at most. */
export function toData(root: unknown, size: number): unknown {
  let used = 0;

  // A child may use 80% of the room that is left: one huge field cannot crowd out the rest, and depth is bounded too.
  const copy = (holder: object, key: string | number, room: number, path: unknown[]): unknown => {
    const end = used + room;
    try {
      let value = (holder as Record<string, unknown>)[key] as { toJSON?: unknown } | string | null | undefined;
      if (path.includes(value)) return '[circular]';
      path = [...path, value];
      const error = isError(value);
      // The `toJSON` of an error or a Result may lead back here.
      if (!error && !isResult(value) && typeof (value as Date | undefined)?.toJSON === 'function') {
        value = (value as Date).toJSON();
      }
      if (typeof value === 'function') value = '[function]';
      if (typeof value === 'bigint') value = `${value as bigint}n`;
      if (Object(value) !== value) {
        const text = String(value);
        used += Math.min(text.length, room);
        if (value == null || typeof value === 'boolean' || Number.isFinite(value)) return value;
        return text.length > room ? text.slice(0, room) + '…' : text;
      }
      if (room < 500) return '…';
      const source = (value instanceof Map || value instanceof Set ? [...value] : value) as object;
      const list = Array.isArray(source);
      const keys = list
        ? source
        : [...new Set([...(error ? hiddenFields.filter((field) => field in source) : []), ...Object.keys(source)])];
      const entries: [string | number, unknown][] = [];
      for (let i = 0; i < keys.length; i++) {
        if (i === 100 || end - used < 50) {
          entries.push(['…', `… ${keys.length - i} more`]);
          break;
        }
        const name = list ? i : (keys[i] as string).slice(0, 200);
        used += String(name).length + 6;
        entries.push([name, copy(source, list ? i : (keys[i] as string), (end - used) * 0.8, path)]);
      }
      if (list) return entries.map((entry) => entry[1]);
      // Unlike an assignment, this makes `__proto__` an ordinary key.
      const data = Object.fromEntries(entries) as Record<string, unknown>;
      if (error) return { ...data, name: String(data.name), message: String(data.message) };
      return looksLikeError(data) ? { ...data, $plain: true } : data;
    } catch {
      return '[unreadable]';
    }
  };

  return copy([root], 0, size, []);
}
