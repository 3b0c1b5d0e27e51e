import { isError, read } from './inspect.ts';
import { maskText } from './mask.ts';
import { toData, toText } from './to-data.ts';

/** A short rendering of any value on one line, safe for a terminal. Never throws. */
export function describe(value: unknown): string {
  return printable(isError(value) ? `${nameOf(value)}: ${messageOf(value)}` : quote(value), 100);
}

/** Any value as short JSON, or as it is written if JSON has no form for it. Never throws. */
export function quote(value: unknown): string {
  const data = toData(value, 400);
  return typeof value === 'string' ? JSON.stringify(data) : toText(data);
}

/** An error's `name` if that is a string, else its `typeof`. Never throws. */
export function nameOf(error: unknown): string {
  const name = typeof error === 'string' ? undefined : read(error, 'name');
  return typeof name === 'string' ? name : typeof error;
}

/** A string itself, an object's string `message`, or else a description; with no credential in it. Never throws. */
export function messageOf(error: unknown): string {
  const message = typeof error === 'string' ? error : read(error, 'message');
  return typeof message === 'string' ? maskText(message) : quote(error);
}

/** Masks credentials, escapes whatever could repaint a terminal or break the line, and cuts to `maxLength`, the `…` included. */
export function printable(text: string, maxLength: number): string {
  const escaped = maskText(text.slice(0, maxLength + 999))
    .slice(0, maxLength + 1)
    .replace(/[\p{Cc}\p{Bidi_C}\u2028\u2029]/gu, (char) =>
      char < ' ' ? JSON.stringify(char).slice(1, -1) : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  // The cut must not leave half of a surrogate pair.
  return escaped.length > maxLength ? escaped.slice(0, maxLength - 1).replace(/\p{Cs}$/u, '') + '…' : escaped;
}
