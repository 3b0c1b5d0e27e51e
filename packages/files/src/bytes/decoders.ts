import { isUtf8 } from 'node:buffer';

/**
 * Turns bytes into text, and is called without any at the end. Where they are invalid the text has a lone surrogate,
 * which no valid bytes decode to.
 */
type Decoder = (bytes?: Buffer) => string;

const INVALID = '\ud800';
const REPLACEMENT = '\ufffd';

/** How many bytes come before a UTF-8 character that the end cuts in two. */
export function wholeUtf8Length(bytes: Buffer): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < Math.clz32(~byte << 24) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** A U+FFFD that the file really holds is text like any other. */
function decodeUtf8(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString('latin1')
    .split('\xef\xbf\xbd')
    .map((part) => Buffer.from(part, 'latin1').toString().replaceAll(REPLACEMENT, INVALID))
    .join(REPLACEMENT);
}

/** Holds back the bytes beyond `wholeLength` until the rest of their character comes. */
function holdingBack(wholeLength: (bytes: Buffer) => number, decode: (bytes: Buffer) => string): Decoder {
  let held = Buffer.alloc(0);
  return (more) => {
    if (!more) return decode(held);
    const bytes = held.length > 0 ? Buffer.concat([held, more]) : more;
    const length = wholeLength(bytes);
    held = Buffer.from(bytes.subarray(length));
    return decode(bytes.subarray(0, length));
  };
}

/** Node keeps lone surrogates, which are just what is invalid here. */
function utf16Decoder(isBigEndian: boolean): Decoder {
  return holdingBack(
    ({ length }) => length - (length % 2),
    (bytes) => (bytes.length % 2 ? INVALID : (isBigEndian ? Buffer.from(bytes).swap16() : bytes).toString('utf16le')),
  );
}

/** So many bytes are held back rather than searched for the end of a character. */
const SHORT_RUN = 1024;

/** iconv-lite gets whole characters only: after one that two writes share, its 0.7 can drop the end of the text. */
async function legacyDecoder(encoding: string): Promise<Decoder> {
  const { default: iconv } = await import('iconv-lite');
  const endsWhole = (bytes: Buffer): boolean => {
    const decoder = iconv.getDecoder(encoding);
    decoder.write(bytes);
    return !decoder.end();
  };
  const wholeLength = (bytes: Buffer): number => {
    // No byte below the digits is part of a longer character.
    const start = bytes.findLastIndex((byte) => byte < 0x30) + 1;
    if (bytes.length - start < SHORT_RUN) return start;
    return bytes.length - ([0, 1, 2, 3].find((back) => endsWhole(bytes.subarray(start, bytes.length - back))) ?? 0);
  };
  return holdingBack(wholeLength, (bytes) =>
    iconv.decode(bytes, encoding, { stripBOM: false }).replaceAll(REPLACEMENT, INVALID),
  );
}

export async function decoderFor(encoding: string): Promise<Decoder> {
  if (encoding === 'utf-8') return holdingBack(wholeUtf8Length, decodeUtf8);
  return encoding.startsWith('utf-16') ? utf16Decoder(encoding === 'utf-16be') : legacyDecoder(encoding);
}
