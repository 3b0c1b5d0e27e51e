import { describe } from '@keepgoing/core/internal';
import { isObject, jsonParser, parseJson } from './parse.ts';
import { LOOKAHEAD, startsDocument } from './sniff.ts';
import type { Opened } from '../lines/frame.ts';
import type { LineCursor } from '../lines/line-cursor.ts';
import { lineBatches } from '../lines/lines.ts';
import type { Reading } from '../reading/reading.ts';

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
