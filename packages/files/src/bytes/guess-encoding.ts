import { isUtf8 } from 'node:buffer';
import { decoderFor, wholeUtf8Length } from './decoders.ts';
import { canonicalEncoding } from './encoding-names.ts';
import type { Edition } from '../reading/record-layout.ts';

/** How many bytes, from the first that is not ASCII, the encoding is judged on. */
export const SAMPLE = 64 * 1024;

const WESTERN = 'windows-1252';

/** What spreadsheets and Windows write. Rarer encodings would mostly win by chance on the few words of a table. */
const CANDIDATES =
  'cp1250 cp1251 cp1252 cp1253 cp1254 cp1255 cp1256 cp1257 cp874 cp932 cp949 gb18030 big5hkscs euc_jis_2004';

/** On a few words, a lead of less than this is noise. */
const MARGIN = 0.05;

/** What the wrong encoding leaves: invalid bytes, or a sign or a letter of another script inside a Latin word. */
const GARBLED = /\p{Cs}|\p{sc=Latin}[^\0-\xa0\p{sc=Latin}’–—…´·°×®™•]\p{sc=Latin}/u;

/** Other scripts have whole words of bytes that are not ASCII. Western text has an accent here and there. */
const OTHER_SCRIPT = /[^\0-\x7f]{3}/;

async function guess(sample: Buffer): Promise<string> {
  const { detectAll } = await import('jschardet');
  const ranked = detectAll(sample, { detectEncodings: CANDIDATES.split(' '), minimumThreshold: 0 });
  const close = ranked
    .filter(({ confidence }) => (ranked[0]?.confidence ?? 0) - confidence < MARGIN)
    .flatMap(({ encoding }) => canonicalEncoding(encoding ?? '') ?? []);
  const commonestFirst =
    close.includes(WESTERN) && !OTHER_SCRIPT.test(sample.toString('latin1')) ? [WESTERN, 'windows-1250'] : [];
  for (const encoding of [...commonestFirst, ...close]) {
    if (!GARBLED.test((await decoderFor(encoding))(sample))) return encoding;
  }
  return close[0] ?? WESTERN;
}

/** The commonest first, since it wins a tie. */
const RIVALS = ['windows-1252', 'macintosh', 'cp850', 'windows-1250', 'windows-1251'];

const ACCENTED = String.raw`[^\0-\x7f\P{sc=Latin}]`;
const SIGN = String.raw`[^\0-\x7f\p{L}\p{M}\s’´\u3000-\u303f\uff00-\uffef]`;

/** What text in the right encoding seldom has. */
const ODD = new RegExp(
  [
    String.raw`[\p{Cs}\p{Co}\x80-\x9f\u2500-\u259f]`,
    // Two scripts in one word.
    String.raw`(?<=\p{sc=Latin})[^\P{L}\p{sc=Latin}]|[^\P{L}\p{sc=Latin}](?=\p{sc=Latin})`,
    // A capital inside a word.
    String.raw`(?<=\p{Ll})[^\0-\x7f\P{Lu}]|(?<=\p{Lu})[^\0-\x7f\P{Lu}](?=\p{Ll})`,
    // A sign inside a word, or one at its edge that no word has there.
    String.raw`(?<=\p{L})${SIGN}(?=\p{L})|(?<=\p{L})[‚„ƒˆ‰‡¤¢¥¦¨¬¯¸]|[‚ƒˆ‰‡¤¦¨¬¯¸](?=\p{L})`,
    // Another script, read as Latin.
    String.raw`(?<=${ACCENTED}{2}|${ACCENTED}${SIGN}|${SIGN}${ACCENTED})(?:${ACCENTED}|${SIGN})`,
  ].join('|'),
  'gu',
);

/** `likeliest`, unless another encoding makes far more natural words of the sample. */
async function leastOdd(sample: Buffer, likeliest: string): Promise<string> {
  const oddities = async (encoding: string): Promise<number> =>
    (await decoderFor(encoding))(sample).match(ODD)?.length ?? 0;
  let [best, toBeat] = [likeliest, (await oddities(likeliest)) / 2];
  for (const rival of RIVALS) {
    if (toBeat === 0) break;
    const count = await oddities(rival);
    if (count < toBeat) [best, toBeat] = [rival, count];
  }
  return best;
}

/** Whether the bytes are UTF-8 but for a stray one here and there, which counts where few lines are not ASCII. */
function isMostlyUtf8(sample: Buffer): boolean {
  const others = sample.toString().replace(/[\0-\x7f]+/g, '');
  return others.replaceAll('\ufffd', '').length >= others.length * 0.8;
}

/** UTF-8 if at least half of the sample's lines that are not ASCII are valid UTF-8, else a guess. */
export async function judgeEncoding(bytes: Buffer, edition?: Edition): Promise<string> {
  const sample = bytes.subarray(0, bytes.length < SAMPLE ? undefined : wholeUtf8Length(bytes.subarray(0, SAMPLE)));
  const lines = sample
    .toString('latin1')
    .split(/[\r\n]/)
    .filter((line) => /[\x80-\xff]/.test(line));
  const valid = lines.filter((line) => isUtf8(Buffer.from(line, 'latin1')));
  if (valid.length * 2 >= lines.length || isMostlyUtf8(sample)) return 'utf-8';
  const words = Buffer.from(`${lines.join('\n')}\n`, 'latin1');
  const likeliest = await guess(words);
  return edition === 1 ? likeliest : leastOdd(words, likeliest);
}
