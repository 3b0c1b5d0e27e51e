import { decoderFor } from './decoders.ts';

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

async function oddities(sample: Buffer, encoding: string): Promise<number> {
  return (await decoderFor(encoding)).write(sample).match(ODD)?.length ?? 0;
}

/** `guess`, unless another encoding makes far more natural words of the sample. */
export async function leastOdd(sample: Buffer, guess: string): Promise<string> {
  let best = guess;
  let toBeat = (await oddities(sample, guess)) / 2;
  for (const rival of RIVALS) {
    if (toBeat === 0) break;
    const count = await oddities(sample, rival);
    if (count < toBeat) [best, toBeat] = [rival, count];
  }
  return best;
}
