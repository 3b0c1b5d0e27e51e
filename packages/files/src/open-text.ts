import { textsOf } from './bytes/decode.ts';
import { type Bytes, LookAhead } from './bytes/peek.ts';
import { openCsv } from './csv/csv.ts';
import type { Expected } from './format.ts';
import { jsonKind, noticeWrapper, openJsonl } from './json/jsonl.ts';
import { lineBatches, type Opened } from './lines/frame.ts';
import { linesOf } from './lines/line-feed.ts';
import type { Reading } from './reading/reading.ts';
import type { Format } from './reading/record-layout.ts';
import { list } from './table/columns.ts';

/** How long the first line of JSON Lines may be where no name suggests them. */
const NAMELESS_REACH = 1024 * 1024;

async function openAs(reading: Reading, format: Format, texts: AsyncGenerator<string, void>): Promise<Opened> {
  if (format === 'json') return (await import('./json/document.ts')).openJson(reading, texts);
  const cursor = linesOf(texts, reading.reach);
  if (format === 'csv') return openCsv(reading, cursor);
  if (format === 'jsonl') return openJsonl(reading, cursor);
  if (format === 'lines') return { layout: { format }, batches: lineBatches(reading, cursor, String) };
  // That it is an old workbook, say, is the more useful thing to hear.
  await texts.next();
  throw reading.error('this is text or empty, not an xlsx workbook; readRecords goes by the content');
}

/** Where the format was a guess, a file of no record or of one may be something else. */
async function* watched(reading: Reading, { layout, batches }: Opened): Opened['batches'] {
  let only: string | undefined;
  let count = 0;
  for await (const frames of batches) {
    only = (count += frames.length) === 1 ? frames[0]?.raw : undefined;
    yield frames;
  }
  if (layout.format === 'jsonl' && only) noticeWrapper(reading, only);
  if (layout.format !== 'csv' || count > 0) return;
  // Any text passes for CSV, so the error message that was downloaded in place of a workbook would be an empty table.
  const what = layout.header ? `text with only a header, ${list(layout.header)}` : 'empty';
  reading.notice(`there is no record: this is ${what}`);
}

/** Opens a text in its format. */
export async function openText(reading: Reading, expected: Expected, bytes: Bytes): Promise<Opened> {
  const texts = textsOf(reading, bytes, expected === 'lines' || reading.edition === 1);
  if (expected !== 'any' && expected !== 'any json') return openAs(reading, expected, texts);
  const start = new LookAhead(texts);
  const kind = await jsonKind(start, expected === 'any' ? NAMELESS_REACH : reading.reach);
  const isDocument = kind === 'json' || reading.settings.path !== undefined;
  const format = !kind && expected === 'any' ? 'csv' : isDocument ? 'json' : 'jsonl';
  const opened = await openAs(reading, format, start.all());
  return { layout: opened.layout, batches: watched(reading, opened) };
}
