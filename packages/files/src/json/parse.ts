import { describe, messageOf, printable } from '@keepgoing/core/internal';
import { detach } from '../lines/line-cursor.ts';
import { Digits } from '../reading/digits.ts';
import type { Reading } from '../reading/reading.ts';
import { RecordError } from '../reading/record-error.ts';
import type { Settings } from '../reading/settings.ts';

/** The value of a JSON text, or a `RecordError`. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // To JSON, a no-break space is not white space, and neither is the byte-order mark of a file that was appended.
    if (text !== text.trim()) return parseJson(text.trim());
    return new RecordError('INVALID_JSON', detach(`not valid JSON: ${printable(messageOf(error), 200)}`));
  }
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** The strings, numbers, words and signs of valid JSON, each with its place. */
function* tokensOf(text: string): Generator<[token: string, start: number], void> {
  const pattern = /[-\w.+]+|\S/g;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    let end = pattern.lastIndex;
    // A pattern for a whole string would run out of stack on a long one.
    if (match[0] === '"') while (end < text.length && text[end++] !== '"') if (text[end - 1] === '\\') end++;
    yield [text.slice(match.index, (pattern.lastIndex = end)), match.index];
  }
}

/** Only a number of so many signs can have more digits than a double keeps. */
const LONG = 16;

const isNumeral = (code: number): boolean => (code >= 0x30 && code <= 0x39) || code === 0x2e;

/** Any such run covers one of the places that are looked at, so most text is never read. */
function hasLongNumeral(text: string): boolean {
  for (let at = LONG - 1; at < text.length; at += LONG) {
    if (!isNumeral(text.charCodeAt(at))) continue;
    let [start, end] = [at, at];
    while (start > 0 && isNumeral(text.charCodeAt(start - 1))) start--;
    while (end < text.length && isNumeral(text.charCodeAt(end))) end++;
    if (end - start >= LONG) return true;
  }
  return false;
}

const isBigInteger = (token: string): boolean => /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token));
const isLongNumber = (token: string): boolean => token.length >= LONG && /^-?[\d.]+$/.test(token);

/** Parses valid JSON again, with `convert` for the numbers that `isWanted`. Node 20 shows a reviver no source text. */
function reparse(text: string, isWanted: (token: string) => boolean, convert: (digits: string) => unknown): unknown {
  let mark = '#';
  while (text.includes(mark)) mark += Math.random().toString(36).slice(2);
  let [marked, from] = ['', 0];
  for (const [token, start] of tokensOf(text)) {
    if (!isWanted(token)) continue;
    marked += `${text.slice(from, start)}{"${mark}!":"${token}"}`;
    from = start + token.length;
  }
  const key = `${mark}!`;
  try {
    return JSON.parse((marked + text.slice(from)).trim(), (_, value: unknown) =>
      isObject(value) && typeof value[key] === 'string' ? convert(value[key]) : value,
    );
  } catch {
    return new RecordError('INVALID_JSON', 'the record is nested too deeply to keep its integers exact');
  }
}

/** Gives a notice of the first integer that `JSON.parse` rounds, and says whether there is one. */
function noticeRounding(reading: Reading, text: string): boolean {
  let [previous, field] = ['', 'a record'];
  for (const [token] of tokensOf(text)) {
    if (token === ':') field = describe(JSON.parse(previous));
    previous = token;
    if (!isBigInteger(token)) continue;
    const fix = 'set bigIntegers to "bigint" or "string" to keep them';
    reading.notice(`${field} has an integer beyond 2^53, which loses digits; ${fix}`);
    return true;
  }
  return false;
}

/** Makes a function that gives a record's value, or a `RecordError`. For `fields`, long numbers stay digits. */
export function jsonParser({ fields, bigIntegers }: Settings, reading?: Reading): (text: string) => unknown {
  let hasRounded = false;
  return (text) => {
    const value = parseJson(text);
    if (!hasLongNumeral(text) || value instanceof RecordError) return value;
    if (fields) return reparse(text, isLongNumber, (digits) => new Digits(digits));
    if (bigIntegers) return reparse(text, isBigInteger, bigIntegers === 'bigint' ? BigInt : String);
    hasRounded ||= !reading || noticeRounding(reading, text);
    return value;
  };
}

/** The text of each member of a JSON object, or `undefined` if `text` is not one. */
export function membersOf(text: string): Map<string, string> | undefined {
  if (!isObject(parseJson(text))) return undefined;
  const members = new Map<string, string>();
  let [depth, previous, from] = [0, '', 0];
  let name: string | undefined;
  for (const [token, start] of tokensOf(text)) {
    if (depth === 1 && token === ':') [name, from] = [JSON.parse(previous) as string, start + 1];
    if (depth === 1 && name !== undefined && (token === ',' || token === '}')) {
      members.set(name, text.slice(from, start).trim());
    }
    if (token === '{' || token === '[') depth++;
    if (token === '}' || token === ']') depth--;
    previous = token;
  }
  return members;
}
