import { messageOf, printable } from '@keepgoing/core/internal';
import { fileError } from './file-error.ts';
import type { Framer } from './frame.ts';
import { detach, type LineCursor } from './line-cursor.ts';
import type { LineFeed } from './line-feed.ts';
import { LineFramer } from './lines.ts';
import type { Reading } from './reading.ts';
import { RecordError } from './record-error.ts';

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

function parseLine(text: string): unknown {
  return text.charCodeAt(0) !== 0x7b && text.trim() === '' ? undefined : parseJson(text);
}

/** Moves past the next line that is not blank, and gives it trimmed. `passed` is moved past the blank ones. */
async function nextText(feed: LineFeed, cursor: LineCursor, passed?: LineCursor): Promise<string | undefined> {
  while (!cursor.ended) {
    const text = cursor.next()?.trim();
    if (text) return text;
    if (text === undefined) await feed.fill();
    else passed?.next();
  }
  return undefined;
}

/** What the file is, if it is one JSON document. Lines may be arrays too, and the first may be the bad one. */
async function documentKind(reading: Reading, feed: LineFeed, start: LineCursor): Promise<string | undefined> {
  const cursor = start.copy();
  const first = await nextText(feed, cursor, start);
  if (first === undefined) return undefined;
  const isWhole = first.length <= reading.settings.maxRecordSize && !(parseJson(first) instanceof RecordError);
  const isArray = first.startsWith('[');
  if (!isArray && (isWhole || first !== '{')) return undefined;
  // If the source breaks here, the feed throws again after the first record.
  const second = await nextText(feed, cursor).catch(() => '0');
  if (!isArray) return second?.startsWith('"') ? 'one JSON object spread over lines' : undefined;
  const isSpread = !isWhole && (/[[{,]$/.test(first) || /^[,\]]/.test(second ?? ''));
  return second === undefined || isSpread ? 'a JSON array' : undefined;
}

export async function openJsonl(reading: Reading, feed: LineFeed): Promise<Framer> {
  const cursor = feed.cursor();
  const kind = await documentKind(reading, feed, cursor);
  if (kind) {
    const fix = kind.endsWith('array') ? `jq -c '.[]'` : 'jq -c .';
    throw fileError(reading.file, `this is ${kind}, not JSON Lines with one value on each line; ${fix} converts it`);
  }
  return new LineFramer(reading, cursor, parseLine);
}
