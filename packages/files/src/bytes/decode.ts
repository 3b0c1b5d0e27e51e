import { isAscii } from 'node:buffer';
import { decoderFor } from './decoders.ts';
import { judgeEncoding, SAMPLE } from './guess-encoding.ts';
import { type Bytes, peek } from './peek.ts';
import type { Reading } from '../reading/reading.ts';
import { foreignKind, isWholeHead, markedEncoding, unmarkedUtf16 } from './magic-bytes.ts';

async function* decodeAs(reading: Reading, encoding: string, source: Bytes): AsyncGenerator<string, void> {
  reading.encoding = encoding;
  const decoder = await decoderFor(encoding);
  for await (const bytes of source) yield decoder.write(bytes);
  yield decoder.end();
}

/** ASCII is the same in every encoding that can be guessed, so the judgement waits for the first other byte. */
async function* decodeUnknown(reading: Reading, source: Bytes): AsyncGenerator<string, void> {
  for await (const piece of source) {
    const end = isAscii(piece) ? piece.length : piece.findIndex((byte) => byte >= 0x80);
    yield piece.toString('latin1', 0, end);
    if (end === piece.length) continue;
    const { head, bytes } = await peek(source, ({ length }) => length >= SAMPLE, piece.subarray(end));
    const encoding = await judgeEncoding(head, reading.edition);
    if (encoding !== 'utf-8') {
      reading.notice(`not UTF-8, so read as ${encoding}, which is a guess; set the encoding option to be sure`);
    }
    yield* decodeAs(reading, encoding, bytes);
  }
}

function statedEncoding(head: Buffer, option: string | undefined): string | undefined {
  const marked = markedEncoding(head);
  if (option === 'utf-16') return marked ?? unmarkedUtf16(head) ?? 'utf-16le';
  return marked ?? option ?? unmarkedUtf16(head);
}

/** The text of a file, without its byte-order mark. Invalid bytes are marked as a `Decoder` marks them. */
export async function* decode(reading: Reading, source: Bytes): AsyncGenerator<string, void> {
  const { head, bytes } = await peek(source, isWholeHead);
  const kind = foreignKind(head);
  if (kind) throw reading.error(`this is ${kind}`);
  const encoding = statedEncoding(head, reading.settings.encoding);
  let atStart = true;
  for await (let text of encoding ? decodeAs(reading, encoding, bytes) : decodeUnknown(reading, bytes)) {
    if (atStart) text = text.replace(/^\ufeff+/, '');
    if (text === '') continue;
    atStart = false;
    yield text;
  }
}
