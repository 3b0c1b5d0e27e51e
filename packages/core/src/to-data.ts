import { isResult } from './brand.ts';
import { isError, read } from './inspect.ts';

export type Fields = Record<string, unknown>;

/** What native errors do not enumerate. The last two are those of a `SuppressedError`. */
const HIDDEN_FIELDS = ['name', 'message', 'stack', 'cause', 'errors', 'error', 'suppressed'];

/** The part of the room left that one entry may take. So a huge field cannot crowd out the rest, and depth has an end. */
const SHARE = 0.8;

/** With this much room, an error keeps at least its name and message. */
const ROOM_FOR_OBJECT = 200;
const ROOM_FOR_ENTRY = 20;

/** Copies any value as JSON data of about `room` characters at most. Never throws. */
export function toData(value: unknown, room = 65_536, parents: unknown[] = []): unknown {
  try {
    if (parents.includes(value)) return '[circular]';
    // The `toJSON` of an error or a Result may lead back here.
    const source = isError(value) || isResult(value) ? value : ((value as Partial<Date> | null)?.toJSON?.() ?? value);
    if (!source || typeof source !== 'object') return copyLeaf(source, room);
    return room < ROOM_FOR_OBJECT ? '…' : copyObject(source, room, [...parents, value]);
  } catch {
    return '[unreadable]';
  }
}

function copyLeaf(value: unknown, room: number): unknown {
  if (value == null || typeof value === 'boolean' || Number.isFinite(value)) return value;
  if (typeof value === 'function') return '[function]';
  const text = toText(value) + (typeof value === 'bigint' ? 'n' : '');
  return text.length > room ? text.slice(0, room) + '…' : text;
}

function copyObject(value: object, room: number, parents: unknown[]): unknown {
  const source = value instanceof Map || value instanceof Set ? [...value] : value;
  const hidden = isError(source) ? HIDDEN_FIELDS.filter((key) => key in source) : [];
  const keys = new Set([...hidden, ...Object.keys(source)]);
  const entries: [unknown, unknown][] = [];
  for (const key of keys) {
    if (room < ROOM_FOR_ENTRY) {
      entries.push(['…', `… ${keys.size - entries.length} more`]);
      break;
    }
    const entry: [unknown, unknown] = [
      toData(key, room),
      toData(read(source, key, '[unreadable]'), room * SHARE, parents),
    ];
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
  return typeof data === 'object' ? JSON.stringify(data) : String(data);
}
