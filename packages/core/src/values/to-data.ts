import { hasBrand } from './brand.ts';
import { isError, read } from './inspect.ts';

export type Fields = Record<string, unknown>;

/**
 * Copies any value as JSON data of about `room` characters at most. Never throws.
 * Every bundle with a Result holds this file, for `toJSON`, so bytes count here.
 */
export function toData(value: unknown, room = 64_000, parents: unknown[] = []): unknown {
  try {
    if (parents.includes(value)) return '[circular]';
    // To list the bytes of an upload could take all memory.
    if (ArrayBuffer.isView(value)) return '[binary]';
    // The `toJSON` of an error or a Result may lead back here.
    const hasJSON =
      !isError(value) && !hasBrand(value) && typeof (value as Partial<Date> | null)?.toJSON === 'function';
    const source: unknown = hasJSON ? (value as Date).toJSON() : value;
    if (source == null || source === true || source === false || Number.isFinite(source)) return source;
    if (typeof source === 'function') return '[function]';
    // With 200 characters, an error keeps at least its name and message.
    if (typeof source === 'object') return room < 200 ? '…' : copyObject(source, room, [...parents, value]);
    const text = toText(source) + (typeof source === 'bigint' ? 'n' : '');
    return text.length > room ? text.slice(0, room) + '…' : text;
  } catch {
    return '[unreadable]';
  }
}

function copyObject(value: object, room: number, parents: unknown[]): unknown {
  const source = value instanceof Map || value instanceof Set ? [...value] : value;
  // What native errors do not enumerate. The last two are those of a `SuppressedError`.
  const hidden = ['name', 'message', 'stack', 'cause', 'errors', 'error', 'suppressed'];
  const keys = new Set([...hidden.filter((key) => isError(source) && key in source), ...Object.keys(source)]);
  const entries: unknown[][] = [];
  for (const key of keys) {
    if (room < 20) {
      entries.push(['…', `… ${keys.size - entries.length} more`]);
      break;
    }
    // An entry may take 80% of the room that is left. So a huge one cannot crowd out the rest, and depth has an end.
    const entry = [toData(key, room), toData(read(source, key, '[unreadable]'), room * 0.8, parents)];
    entries.push(entry);
    room -= toText(entry).length;
  }
  // Unlike an assignment, this makes `__proto__` an ordinary key.
  const data = Object.fromEntries(entries) as Fields;
  if (Array.isArray(source)) return Object.values(data);
  if (isError(source)) return { ...data, name: toText(data.name), message: toText(data.message) };
  return looksLikeError(data) ? { ...data, $plain: true } : data;
}

/** Data with a `name` and a `message` is read back as an error, unless it is marked `$plain`. */
export function looksLikeError(data: unknown): data is Fields & { name: string; message: string } {
  return typeof read(data, 'name') === 'string' && typeof read(data, 'message') === 'string';
}

/** JSON for an object, which must be JSON data, and the bare text of anything else. */
export function toText(data: unknown): string {
  return Object(data) === data ? JSON.stringify(data) : String(data);
}
