import { isUtf8 } from 'node:buffer';
import { decoderFor, wholeUtf8Length } from './decoders.ts';
import { canonicalEncoding } from './encoding-names.ts';

/** How many bytes, from the first that is not ASCII, the encoding is judged on. */
export const SAMPLE = 64 * 1024;

const WESTERN = 'windows-1252';

/** What spreadsheets and Windows write. Rarer encodings would mostly win by chance on the few words of a table. */
const CANDIDATES =
  'cp1250 cp1251 cp1252 cp1253 cp1254 cp1255 cp1256 cp1257 cp874 cp932 cp949 gb18030 big5hkscs euc_jis_2004';

/** A lead of less than this over windows-1252 is noise, where the bytes could be accents. */
const MARGIN = 0.05;

async function guess(lines: string): Promise<string> {
  const { detectAll } = await import('jschardet');
  const sample = Buffer.from(lines, 'latin1');
  const ranked = detectAll(sample, { detectEncodings: CANDIDATES.split(' '), minimumThreshold: 0 }).map(
    ({ encoding, confidence }) => ({ encoding: canonicalEncoding(encoding ?? ''), confidence }),
  );
  const [best] = ranked;
  if (!best?.encoding) return WESTERN;
  const western = ranked.find(({ encoding }) => encoding === WESTERN);
  if (!western || best.confidence - western.confidence >= MARGIN) return best.encoding;
  // Other scripts have whole words of such bytes, and other Latin alphabets come out with signs inside their words.
  const text = (await decoderFor(WESTERN)).write(sample);
  const isOdd = /[^\0-\x7f]{3}|[a-z][^\0-\xa0\p{L}’–—…´][a-z]/iu.test(text);
  return isOdd ? best.encoding : WESTERN;
}

/** UTF-8 if at least half of the sample's lines that are not ASCII are valid UTF-8, else a guess. */
export async function judgeEncoding(bytes: Buffer): Promise<string> {
  const sample = bytes.subarray(0, bytes.length < SAMPLE ? undefined : wholeUtf8Length(bytes.subarray(0, SAMPLE)));
  const lines = sample
    .toString('latin1')
    .split(/[\r\n]/)
    .filter((line) => /[\x80-\xff]/.test(line));
  const valid = lines.filter((line) => isUtf8(Buffer.from(line, 'latin1')));
  return valid.length * 2 >= lines.length ? 'utf-8' : guess(`${lines.join('\n')}\n`);
}
