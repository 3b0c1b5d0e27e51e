import { describe } from '@keepgoing/core/internal';
import type { LookAhead } from '../bytes/peek.ts';
import { lineBatches, type Opened } from '../lines/frame.ts';
import type { LineCursor } from '../lines/line-cursor.ts';
import type { Reading } from '../reading/reading.ts';
import { RecordError } from '../reading/record-error.ts';
import { isObject, jsonParser, parseJson } from './parse.ts';

/** How far the lines after the first are looked for. The text up to them stays in memory. */
const LOOKAHEAD = 64 * 1024;

const JSON_START = /^(\{\s*(["}]|$)|\[\s*([[\]{"]|(-?\d[\d.e+-]*|true|false|null)\s*([,\]]|$)|$))/;

const isBroken = (text: string): boolean => parseJson(text) instanceof RecordError;

/** Whether a file with these first lines is surely one document. Lines may be arrays too, and the first may be the bad one. */
function startsDocument(first: string, second: string | undefined): boolean {
  if (!first.startsWith('[')) return first === '{' && (second?.startsWith('"') ?? false);
  return second === undefined || '[{,'.includes(first.slice(-1)) || (/^[,:\]}]/.test(second) && isBroken(first));
}

/** Makes a function that gives the next line that is not blank, trimmed, or its start if it does not end within `reach`. */
function lineReader(
  ahead: LookAhead<string>,
): (reach: number) => Promise<{ text: string; isCut: boolean } | undefined> {
  let piece = '';
  return async (reach) => {
    let text = '';
    for (let left = reach; left > 0;) {
      piece ||= (await ahead.more()) ?? '';
      const lineLength = piece.search(/[\r\n]/) + 1;
      const part = piece.slice(0, Math.min(lineLength || piece.length, left));
      piece = piece.slice(part.length);
      left -= part.length;
      text = text === '' ? part.trimStart() : text + part;
      // An empty part is the end of the text, which ends a line too.
      if (text !== '' && part.length === lineLength) return { text: text.trimEnd(), isCut: false };
      if (part === '') return undefined;
    }
    return { text, isCut: true };
  };
}

/** The first characters after any white space, without a copy of a long line. */
function openingOf(pieces: readonly string[]): string {
  return pieces.reduce((text, piece) => (text.length < 100 ? (text + piece).trimStart() : text), '').slice(0, 100);
}

/** Which kind of JSON a text is, if it starts as either does. A first line longer than `reach` means a document. */
export async function jsonKind(ahead: LookAhead<string>, reach: number): Promise<'json' | 'jsonl' | undefined> {
  const nextLine = lineReader(ahead);
  const line = await nextLine(reach);
  if (!line || !JSON_START.test(line.isCut ? openingOf(ahead.first) : line.text)) return undefined;
  if (line.isCut) return 'json';
  const first = line.text;
  if (first.startsWith('{') && !isBroken(first)) return 'jsonl';
  const next = await nextLine(LOOKAHEAD);
  if (startsDocument(first, next?.text)) return 'json';
  if (first.startsWith('[') || next?.isCut) return /[[:]$/.test(first.slice(-1)) ? 'json' : 'jsonl';
  // A first line that is broken on its own starts a document, unless the lines after it are records.
  if (!next) return /\}\s*,?\s*\{/.test(first) && first.endsWith('}') ? 'json' : 'jsonl';
  if (isBroken(next.text))
    return /[[{,:]/.test(first.slice(-1)) || /^[,\]}]/.test(next.text) || /\}\s*\{/.test(first) ? 'json' : 'jsonl';
  return /^[,\]}]/.test((await nextLine(LOOKAHEAD))?.text ?? '') ? 'json' : 'jsonl';
}

export async function openJsonl(reading: Reading, cursor: LineCursor): Promise<Opened> {
  const first = (await cursor.skipBlank())?.trim() ?? '';
  if (!reading.saved && (first.startsWith('[') || first === '{')) {
    const ahead = cursor.copy();
    ahead.next();
    // If the source breaks here, the feed throws again after the first record.
    const second = (await ahead.skipBlank(ahead.position + LOOKAHEAD).catch(() => ''))?.trim();
    if (startsDocument(first, second)) {
      const kind = first === '{' ? 'one JSON object spread over lines' : 'a JSON array';
      throw reading.error(`this is ${kind}, not JSON Lines with one value on each line; readJson reads it`);
    }
  }
  const parse = jsonParser(reading.settings, reading);
  const parseLine = (text: string): unknown =>
    text.charCodeAt(0) !== 0x7b && text.trim() === '' ? undefined : parse(text);
  return { layout: { format: 'jsonl' }, batches: lineBatches(reading, cursor, parseLine) };
}

/** For a file that may be a document as well: gives a notice if its only record seems to wrap the real ones. */
export function noticeWrapper(reading: Reading, only: string): void {
  const value = parseJson(only);
  const members = Object.entries(isObject(value) ? value : {});
  const name = members.find(([, member]) => Array.isArray(member) && isObject(member[0]))?.[0];
  if (name !== undefined) reading.notice(`read as one record; to read the array in it, set path to ${describe(name)}`);
}
