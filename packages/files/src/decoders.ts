import { isUtf8 } from 'node:buffer';

/** Turns bytes into text. Where they are invalid the text has a lone surrogate, which no valid bytes decode to. */
export interface Decoder {
  write(bytes: Buffer): string;
  end(): string;
}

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
  return {
    write(more) {
      const bytes = held.length > 0 ? Buffer.concat([held, more]) : more;
      const length = wholeLength(bytes);
      held = Buffer.from(bytes.subarray(length));
      return decode(bytes.subarray(0, length));
    },
    end: () => (held.length > 0 ? INVALID : ''),
  };
}

export async function decoderFor(encoding: string): Promise<Decoder> {
  if (encoding === 'utf-8') return holdingBack(wholeUtf8Length, decodeUtf8);
  if (encoding.startsWith('utf-16')) {
    // Node keeps lone surrogates, which are just what is invalid here.
    return holdingBack(
      ({ length }) => length - (length % 2),
      (bytes) => (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le'),
    );
  }
  const { default: iconv } = await import('iconv-lite');
  const decoder = iconv.getDecoder(encoding);
  return {
    write: (bytes) => decoder.write(bytes).replaceAll(REPLACEMENT, INVALID),
    end: () => (decoder.end() ?? '').replaceAll(REPLACEMENT, INVALID),
  };
}
