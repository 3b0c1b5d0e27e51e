import { hasBrand } from './brand.ts';
import { defineField, isError, read } from './inspect.ts';
import { maskField, maskText } from './mask.ts';

export type Fields = Record<string, unknown>;

/** The `toJSON` methods not to call: our own, which hide nothing, and one that is running, which may lead back here. */
export const passedOver = /* @__PURE__ */ new WeakSet<object>();

/** What the `toJSON` of `value` gives, or else `value`. An error keeps its name, its message and what we added. */
export function ownJSON(value: Fields): unknown {
  const toJSON = value.toJSON as () => unknown;
  if (typeof toJSON !== 'function' || hasBrand(value) || passedOver.has(toJSON)) return value;
  let json;
  try {
    passedOver.add(toJSON);
    json = toJSON.call(value);
  } finally {
    passedOver.delete(toJSON);
  }
  if (json === value || !isError(value)) return json;
  const { name, message, stack, suppressedErrors, isAxiosError, response } = value;
  const own = (typeof json === 'string' ? { message: json } : json) as Fields | undefined;
  // The stack repeats the message. axios leaves out the reply, which is no secret and says what was wrong.
  const isIntact = (own?.message ?? message) === message;
  return {
    name,
    message,
    stack: isIntact ? stack : undefined,
    suppressedErrors,
    response: isAxiosError && response,
    ...own,
  };
}

/** `value`, the field `key` of something, without the internals of a client: sockets, agents, a request's settings. */
export function outside(value: Fields, key?: string): unknown {
  const { method, url, headers, data, body, status = value.statusCode } = value;
  const isLive = typeof value.emit === 'function';
  if (/^(config|options|req|request)$/.test(key as string) && (isLive || headers || method)) return { method, url };
  // A reply may link back to the request, and a body that is still a stream has nothing to show. The headers come last,
  // so that they do not crowd out the rest.
  if (status && headers && (isLive || value.clone || value.config))
    return { status, data, body: isLive ? body : undefined, headers };
  // A login to Redis.
  if (value.args && /^(auth|hello)$/i.test(value.name as string)) return { ...value, args: '***' };
  if (value instanceof Map || value instanceof Set) return [...value];
  // Names and values in turn: a pair within a list, such as an entry of a Map, or Node's `rawHeaders`.
  if (Array.isArray(value) && value.length < 999 && /^\d|header/i.test(key as string))
    return value.map((entry, i) => (i % 2 ? maskField(value[i - 1], entry) : (entry as unknown)));
  // `Headers` and `URLSearchParams`.
  if (value.append && value.entries) return Object.fromEntries(value as never);
  return isLive ? '[internal]' : value;
}

/** The room for a server's reply, which may be a whole page of HTML. */
const REPLY = 1200;

/**
 * Copies any value as JSON data of about `room` characters at most, with no credential in it. Never throws.
 * Every bundle with a Result holds this file, for `toJSON`, so bytes count here.
 */
export function toData(value: unknown, room = 64_000, parents: unknown[] = [], key?: string): unknown {
  try {
    if (parents.includes(value)) return '[circular]';
    // To list the bytes of an upload could take all memory.
    if (ArrayBuffer.isView(value)) return '[binary]';
    let source = value;
    if (source && typeof source === 'object') source = ownJSON(source as Fields);
    if (source && typeof source === 'object' && !isError(value)) source = outside(source as Fields, key);
    if (source == null || source === true || source === false || Number.isFinite(source)) return source;
    if (typeof source === 'function') return '[function]';
    if (key === 'response' && read(source, 'headers')) room = Math.min(room, REPLY);
    // With 200 characters, an error keeps at least its name and message.
    if (typeof source === 'object')
      return room < 200 ? '…' : copyObject(source, room, [...parents, value], isError(value));
    // A credential that the cut runs through is masked first.
    const text = maskText(toText(source).slice(0, room + 999)) + (typeof source === 'bigint' ? 'n' : '');
    // The SDKs put a whole page into the message of an error with a status, and so into its stack. Stripe has `rawBody`.
    if (text.length > 2000 && (key === 'rawBody' || (isError(parents.at(-1)) && read(parents.at(-1), 'status'))))
      room = Math.min(room, 500);
    return text.length > room ? text.slice(0, room) + '…' : text;
  } catch {
    return '[unreadable]';
  }
}

function copyObject(source: object, room: number, parents: unknown[], wasError: boolean): unknown {
  // What native errors do not enumerate. The last three are those of a `SuppressedError` and of got.
  const hidden = ['name', 'message', 'stack', 'cause', 'errors', 'error', 'suppressed', 'response'];
  const keys = new Set([...hidden.filter((key) => wasError && key in source), ...Object.keys(source)]);
  const entries: unknown[][] = [];
  for (const key of keys) {
    if (room < 20) {
      entries.push(['…', `… ${keys.size - entries.length} more`]);
      break;
    }
    // `{ name, value }` is a header or a setting.
    const name = key === 'value' ? read(source, 'name') : key;
    // An entry may take 80% of the room that is left. So a huge one cannot crowd out the rest, and depth has an end.
    const entry = [
      toData(key, room),
      toData(maskField(name, read(source, key, '[unreadable]')), room * 0.8, parents, key),
    ];
    entries.push(entry);
    room -= toText(entry).length;
  }
  // Unlike an assignment, this makes `__proto__` an ordinary key.
  const data = Object.fromEntries(entries) as Fields;
  if (Array.isArray(source)) return Object.values(data);
  if (wasError) return { ...data, name: toText(data.name), message: toText(data.message) };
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

interface Holder {
  error: unknown;
  earlierErrors?: unknown[];
}

const toJSON = /* @__PURE__ */ (() => {
  function toJSON(this: Holder, key?: string): object {
    // `JSON.stringify` gives a key. Vitest and Jest give none, and must see the errors themselves.
    if (key === undefined) return { ...this };
    return { ...this, error: toData(this.error), earlierErrors: this.earlierErrors?.map((error) => toData(error)) };
  }
  passedOver.add(toJSON);
  return toJSON;
})();

/** Has `JSON.stringify` write the `error` of `holder`, which stays a plain object and compares as one. */
export function withErrorJSON<T extends Holder>(holder: T): T {
  return 'toJSON' in holder || !Object.isExtensible(holder) ? holder : defineField(holder, 'toJSON', toJSON, false);
}
