import { describe } from '@keepgoing/core/internal';
import type { LineCursor } from '../lines/line-cursor.ts';
import type { Reading } from '../reading/reading.ts';
import type { CsvLayout } from '../reading/record-layout.ts';
import type { Settings } from '../reading/settings.ts';
import { padded } from '../table/columns.ts';
import { announceHeader, firstHeader, headerProblem, isDetail } from '../table/header.ts';
import { columnKinds, kindOf, namesValues } from '../table/kinds.ts';
import type { Dialect } from './cells.ts';
import { bestDialect } from './dialect.ts';
import { compareGuesses, DELIMITERS, type Guess, guessWith, sample, type Sampled } from './guess.ts';

/** So many records that agree settle the layout, and a live stream need not send more. */
const FEW = 3;
const MANY = 100;

/** Moves past a `sep=` line and the lines above `headerLine`, and gives the delimiter that the former names. */
async function skipPreamble(reading: Reading, cursor: LineCursor): Promise<string | undefined> {
  const { header, headerLine = 0, trim } = reading.settings;
  // Left to the sample, any number of blank lines would stay in memory. But they may be cells.
  const first = await cursor.skipBlank(header || trim ? Infinity : 0);
  const stated = /^"?sep=([^"])"?[,;\t ]*$/i.exec(first ?? '')?.[1];
  if (stated) cursor.next();
  while (cursor.line + 1 < headerLine && (await cursor.read()) !== undefined);
  return stated;
}

function isPlain({ titles, header, rows, width, fitting, missing }: Guess, { columns }: Settings): boolean {
  // Details above a table come in pairs of a name and a value, and only what follows them tells.
  const mayBeDetails = header && (isDetail(header) || (width === 2 && !namesValues(header, columnKinds(rows))));
  const isInDoubt = header?.cells.includes('') || (!columns && mayBeDetails);
  return titles.length + missing.length === 0 && fitting === FEW && width > 1 && !isInDoubt;
}

export function dialectOf({ delimiter, quote, escape }: CsvLayout, { trim }: Settings): Dialect {
  return { delimiter, trim, quote, escape };
}

function layoutOf({ dialect, records, titles, header, width }: Guess, settings: Settings): CsvLayout {
  const { delimiter, quote, escape } = dialect;
  const layout: CsvLayout = { format: 'csv', delimiter, header: header ? padded(header.cells, width) : null, width };
  if (header && firstHeader(records, settings) !== titles.length) layout.headerLine = header.line;
  if (quote === "'" || quote === false) layout.quote = quote;
  if (escape) layout.escape = escape;
  return layout;
}

/** The header of a file whose layout is known. */
async function knownHeader(reading: Reading, start: LineCursor, layout: CsvLayout): Promise<Sampled | undefined> {
  if (!layout.header) return undefined;
  const { settings } = reading;
  const records = await sample(reading, start, dialectOf(layout, settings), MANY);
  const { headerLine } = layout;
  const index = headerLine ? records.findIndex(({ line }) => line === headerLine) : firstHeader(records, settings);
  const header = records[index];
  if (!header || layout.header.some((name, place) => name !== (header.cells[place] ?? ''))) {
    throw reading.error('the header is not the one that the file had when it was first read');
  }
  announceHeader(reading, header, index > 0 ? records[0] : undefined);
  return header;
}

/* eslint-disable no-control-regex -- no header has control characters */
const NOT_CSV: readonly (readonly [RegExp, string])[] = [
  [/^\s*(\[\s*)?\{\s*("[^"]*"\s*:|$)|^\s*\[\s*$/, 'JSON, not CSV'],
  [/^\s*<(!doctype|html|table|\?xml)\b/i, 'HTML or XML, not CSV'],
  [/[\0-\x08]/, 'binary data, or text that needs the encoding or delimiter option'],
];
/* eslint-enable no-control-regex */

const MULTIPART = /^--.*\ncontent-disposition:\s*form-data/i;

/** Why no record of this file can be read, if so. */
function problemOf({ dialect, records, header, missing }: Guess, { settings }: Reading): string | undefined {
  const [first = '', second = ''] = records.slice(0, 2).map(({ raw }) => raw.replaceAll(dialect.delimiter, ' '));
  if (MULTIPART.test(`${first}\n${second}`) && !settings.headerLine)
    return 'this is a multipart/form-data body; take the file out of it first, as request.formData() does';
  const kind = header && NOT_CSV.find(([pattern]) => pattern.test(first))?.[1];
  if (kind && (!settings.columns || missing.length > 0) && !settings.headerLine) return `this is ${kind}`;
  if (header?.error) return `the header on line ${header.line} cannot be read: ${header.error.message}`;
  return headerProblem(header, settings);
}

/** A sign that the header and every row have equally often. `_`, `-` or `.` is too likely to be text. */
function unknownDelimiter({ header, rows }: Guess): string | undefined {
  if (!header || rows.length === 0) return undefined;
  const signs = new Set(header.raw.match(/[^\p{L}\p{M}\p{N} "'()_.-]/gu));
  // So is a space, unless it sets off numbers.
  const hasNumber = (raw: string): boolean => raw.split(' ').some((word) => kindOf(word) === 'number');
  if (header.raw.includes(' ') && rows.length > 1 && rows.every(({ raw }) => hasNumber(raw))) signs.add(' ');
  return [...signs].find((sign) => rows.every(({ raw }) => raw.split(sign).length === header.raw.split(sign).length));
}

/** Gives a notice of each choice that may be wrong. */
function announce(reading: Reading, best: Guess, second: Guess | undefined): void {
  const { dialect, titles, header, width } = best;
  if (second && width > 1 && second.width > 1 && !compareGuesses(best, second)) {
    const choice = `${describe(dialect.delimiter)} and ${describe(second.dialect.delimiter)}`;
    reading.notice(`${choice} fit equally well, and the first was taken; set the delimiter option to be sure`);
  }
  const { columns, delimiter: stated } = reading.settings;
  const unknown = width === 1 && !columns && !stated && unknownDelimiter(best);
  if (unknown) {
    const fix =
      'if that is what separates the cells, set the delimiter option and take off any quotes around whole rows';
    reading.notice(`read as one column, though each record has ${describe(unknown)} as often as the header; ${fix}`);
  }
  if (header) announceHeader(reading, header, titles[0]);
}

/** Finds the dialect and the header. Without a header, the rows begin where `start` is left. */
export async function findCsvLayout(reading: Reading, start: LineCursor): Promise<[CsvLayout, Sampled | undefined]> {
  const { settings, saved } = reading;
  const stated = await skipPreamble(reading, start);
  if (saved?.format === 'csv') return [saved, await knownHeader(reading, start, saved)];

  const { trim, quote, escape } = settings;
  const known = settings.delimiter ?? stated;
  let count = FEW;
  const tryOut = async (dialect: Dialect): Promise<Guess> =>
    guessWith(dialect, await sample(reading, start, dialect, count), settings);
  const rank = async (): Promise<[Guess, ...Guess[]]> => {
    const guesses: Guess[] = [];
    for (const delimiter of known ? [known] : DELIMITERS)
      guesses.push(await tryOut({ delimiter, trim, quote, escape }));
    return guesses.sort(compareGuesses) as [Guess, ...Guess[]];
  };
  let [likeliest, ...others] = await rank();
  if (!isPlain(likeliest, settings) || others.some(({ width }) => width > 1)) {
    count = MANY;
    [likeliest, ...others] = await rank();
  }
  const best = await bestDialect(reading, likeliest, known !== undefined, tryOut);
  const problem = problemOf(best, reading);
  if (problem) throw reading.error(problem);
  announce(reading, best, others[0]);
  return [layoutOf(best, settings), best.header];
}
