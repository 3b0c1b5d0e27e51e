import { describe, printable } from '@keepgoing/core/internal';
import { compareGuesses, DELIMITERS, type Guess, guessWith } from './csv-guess.ts';
import { sample } from './csv-sample.ts';
import { fileError } from './file-error.ts';
import type { CsvLayout } from './layout.ts';
import type { LineCursor } from './line-cursor.ts';
import type { LineFeed } from './line-feed.ts';
import type { Reading } from './reading.ts';

/** So many records that agree settle the layout, and a live stream need not send more. */
const FEW = 3;
const MANY = 100;

/* eslint-disable no-control-regex -- no header has control characters */
const NOT_CSV: readonly (readonly [RegExp, string])[] = [
  [/^\s*(\[\s*)?\{\s*("[^"]*"\s*:|$)|^\s*\[\s*$/, 'JSON, not CSV'],
  [/^\s*<(!doctype|html|table|\?xml)\b/i, 'HTML or XML, not CSV'],
  [/[\0-\x08]/, 'binary data, or text in an encoding that the encoding option must name'],
];
/* eslint-enable no-control-regex */

const list = (names: readonly string[]): string => printable(names.map(describe).join(', '), 1000);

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

/** Why no record of this file can be read, if so. */
function problemOf({ delimiter, titles, header, rows, missing }: Guess, { settings }: Reading): string | undefined {
  const first = (titles[0] ?? header ?? rows[0])?.raw.replaceAll(delimiter, ' ') ?? '';
  const kind = header && NOT_CSV.find(([pattern]) => pattern.test(first))?.[1];
  if (kind && (!settings.columns || missing.length > 0) && !settings.headerLine) return `this is ${kind}`;
  if (header?.error) return `the header on line ${header.line} cannot be read: ${header.error.message}`;
  if (!header && settings.headerLine) return `headerLine is ${settings.headerLine}, but the file ends before that`;
  if (missing.length === 0) return undefined;
  const found = header ? `line ${header.line} has ${list(header.cells)}` : 'the file is empty';
  return `missing column${missing.length > 1 ? 's' : ''} ${list(missing)}; ${found}`;
}

function announce(reading: Reading, best: Guess, second: Guess | undefined): void {
  const { delimiter, titles, header, width } = best;
  if (second && width > 1 && second.width > 1 && best.fitting === second.fitting && !compareGuesses(best, second)) {
    const choice = `${describe(delimiter)} and ${describe(second.delimiter)}`;
    reading.notice(`${choice} fit equally well, and the first was taken; set the delimiter option to be sure`);
  }
  if (header && titles[0]) {
    const skipped = `skipped what is above it, from ${describe(titles[0].raw)} on`;
    reading.notice(`took line ${header.line} for the header and ${skipped}; set headerLine if that is wrong`);
  }
  const repeated = reading.settings.columns?.filter(
    (name) => header?.cells.indexOf(name) !== header?.cells.lastIndexOf(name),
  );
  if (repeated?.length) reading.notice(`the header repeats ${list(repeated)}; the first of each was taken`);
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
