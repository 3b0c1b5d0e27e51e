import { isAscii } from 'node:buffer';
import { decoderFor } from './decoders.ts';
import { judgeEncoding, SAMPLE } from './guess-encoding.ts';
import { type Bytes, peek } from './peek.ts';
import type { Reading } from '../reading/reading.ts';
import { foreignKind, isWholeHead, markedEncoding, unmarkedUtf16 } from './magic-bytes.ts';

function statedEncoding(head: Buffer, option: string | undefined): string | undefined {
  const marked = markedEncoding(head);
  if (option === 'utf-16') return marked ?? unmarkedUtf16(head) ?? 'utf-16le';
  return marked ?? option ?? unmarkedUtf16(head);
}

async function* decode(reading: Reading, source: Bytes): AsyncGenerator<string, void> {
  let { head, bytes } = await peek(source, isWholeHead);
  const kind = foreignKind(head);
  if (kind) throw reading.error(`this is ${kind}`);
  let encoding = statedEncoding(head, reading.settings.encoding);
  // ASCII is the same in every encoding that can be guessed, so the judgement waits for the first other byte.
  while (!encoding) {
    const { done, value: piece } = await bytes.next();
    if (done) return;
    const end = isAscii(piece) ? piece.length : piece.findIndex((byte) => byte >= 0x80);
    yield piece.toString('latin1', 0, end);
    if (end === piece.length) continue;
    ({ head, bytes } = await peek(bytes, ({ length }) => length >= SAMPLE, piece.subarray(end)));
    encoding = await judgeEncoding(head, reading.edition);
    if (encoding === 'utf-8') break;
    reading.notice(`not UTF-8, so read as ${encoding}, which is a guess; set the encoding option to be sure`);
  }
  const decoder = await decoderFor((reading.encoding = encoding));
  for await (const piece of bytes) yield decoder(piece);
  yield decoder();
}

/** A longer run is no padding, and is not held in memory. */
const MAX_PADDING = 16 * 1024 * 1024;

const isPadding = (code: number): boolean => code === 0 || code === 0x1a;

/**
 * The text of a file, in pieces that are not empty, and without its byte-order mark. Invalid bytes are marked as a
 * `Decoder` marks them. Padding is the Ctrl-Z or the zero bytes that old programs put at the end.
 */
export async function* textsOf(reading: Reading, source: Bytes, keepsPadding: boolean): AsyncGenerator<string, void> {
  let [atStart, held] = [true, ''];
  for await (let text of decode(reading, source)) {
    if (atStart) text = text.replace(/^\ufeff+/, '');
    atStart &&= text === '';
    let end = text.length;
    while (!keepsPadding && held.length <= MAX_PADDING && end > 0 && isPadding(text.charCodeAt(end - 1))) end--;
    if (end > 0) {
      yield held + text.slice(0, end);
      held = '';
    }
    held += text.slice(end);
  }
}
