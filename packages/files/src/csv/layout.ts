import { compareGuesses, DELIMITERS, type Guess, guessWith } from './guess.ts';
import { announce, problemOf } from './messages.ts';
import { sample } from './sample.ts';
import { fileError } from '../reading/file-error.ts';
import type { CsvLayout } from '../reading/record-layout.ts';
import type { LineCursor } from '../lines/line-cursor.ts';
import type { LineFeed } from '../lines/line-feed.ts';
import type { Reading } from '../reading/reading.ts';

/** So many records that agree settle the layout, and a live stream need not send more. */
const FEW = 3;
const MANY = 100;

/** Moves past a `sep=` line and the lines above `headerLine`, and gives the delimiter that the former names. */
async function skipPreamble(reading: Reading, feed: LineFeed, cursor: LineCursor): Promise<string | undefined> {
  const { header, headerLine = 0, trim } = reading.settings;
  // Left to the sample, any number of blank lines would stay in memory. But they may be cells.
  const first = await feed.skipBlank(cursor, header || trim ? Infinity : 0);
  const stated = /^"?sep=([^"])"?[,;\t ]*$/i.exec(first ?? '')?.[1];
  if (stated) cursor.next();
  while (cursor.line + 1 < headerLine && !cursor.ended) {
    if (cursor.next() === undefined) await feed.fill();
  }
  return stated;
}

function isPlain({ titles, header, width, fitting, missing }: Guess): boolean {
  return titles.length + missing.length === 0 && fitting === FEW && width > 1 && !header?.cells.includes('');
}

/** The guesses, the best first. */
async function rank(
  reading: Reading,
  feed: LineFeed,
  start: LineCursor,
  delimiters: readonly string[],
): Promise<Guess[]> {
  const rankOn = async (count: number): Promise<Guess[]> => {
    const guesses: Guess[] = [];
    for (const delimiter of delimiters) {
      guesses.push(guessWith(delimiter, await sample(reading, feed, start, delimiter, count), reading.settings));
    }
    return guesses.sort(compareGuesses);
  };
  const guesses = await rankOn(FEW);
  const [best, ...others] = guesses as [Guess, ...Guess[]];
  return isPlain(best) && others.every(({ width }) => width <= 1) ? guesses : rankOn(MANY);
}

/** Finds the delimiter and the header, and the place where the rows start. */
export async function findCsvLayout(
  reading: Reading,
  feed: LineFeed,
): Promise<{ layout: CsvLayout; rest: LineCursor }> {
  const start = feed.cursor();
  const stated = await skipPreamble(reading, feed, start);
  const known = reading.settings.delimiter ?? stated;
  const [best, second] = (await rank(reading, feed, start, known ? [known] : DELIMITERS)) as [Guess, Guess?];
  const problem = problemOf(best, reading);
  if (problem) throw fileError(reading.file, problem);
  announce(reading, best, second);
  const { delimiter, header, width } = best;
  const names = header ? Array.from({ length: width }, (_, place) => header.cells[place] ?? '') : null;
  return { layout: { format: 'csv', delimiter, header: names, width }, rest: header?.rest ?? start };
}
