import { messageOf, printable } from '@keepgoing/core/internal';
import { fileError } from '../reading/file-error.ts';
import type { Framer } from '../lines/frame.ts';
import { detach, type LineCursor } from '../lines/line-cursor.ts';
import type { LineFeed } from '../lines/line-feed.ts';
import { LineFramer } from '../lines/lines.ts';
import type { Reading } from '../reading/reading.ts';
import { RecordError } from '../reading/record-error.ts';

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

/** How far the second line is looked for. The text up to it stays in memory. */
const LOOKAHEAD = 64 * 1024;

/** What the file is, if it is one JSON document. Lines may be arrays too, and the first may be the bad one. */
async function documentKind(feed: LineFeed, start: LineCursor): Promise<string | undefined> {
  const first = (await feed.skipBlank(start))?.trim();
  if (first === undefined) return undefined;
  const isArray = first.startsWith('[');
  if (!isArray && first !== '{') return undefined;
  const ahead = start.copy();
  ahead.next();
  // If the source breaks here, the feed throws again after the first record.
  const second = (await feed.skipBlank(ahead, ahead.position + LOOKAHEAD).catch(() => ''))?.trim();
  if (!isArray) return second?.startsWith('"') ? 'one JSON object spread over lines' : undefined;
  const isSpread = /[[{,]$/.test(first) || (!first.endsWith(']') && /^[,\]]/.test(second ?? ''));
  return second === undefined || isSpread ? 'a JSON array' : undefined;
}

export async function openJsonl(reading: Reading, feed: LineFeed): Promise<Framer> {
  const cursor = feed.cursor();
  const kind = await documentKind(feed, cursor);
  if (kind) {
    const fix = kind.endsWith('array') ? `jq -c '.[]'` : 'jq -c .';
    throw fileError(reading.file, `this is ${kind}, not JSON Lines with one value on each line; ${fix} converts it`);
  }
  return new LineFramer(reading, cursor, parseLine);
}
