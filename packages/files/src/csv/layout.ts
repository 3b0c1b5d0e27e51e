import type { Dialect } from './cells.ts';
import { bestDialect } from './dialect.ts';
import { compareGuesses, DELIMITERS, type Guess, guessWith } from './guess.ts';
import { announce, problemOf } from './messages.ts';
import { sample, type Sampled } from './sample.ts';
import { padded } from '../table/columns.ts';
import { firstHeader, isDetail } from '../table/header.ts';
import { announceHeader } from '../table/header-messages.ts';
import { columnKinds, namesValues } from '../table/kinds.ts';
import type { CsvLayout } from '../reading/record-layout.ts';
import type { LineCursor } from '../lines/line-cursor.ts';
import type { Reading } from '../reading/reading.ts';
import type { Settings } from '../reading/settings.ts';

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

/** The layout, the header if there is one, and the place where the rows start. */
interface Start {
  layout: CsvLayout;
  header: Sampled | undefined;
  rest: LineCursor;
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

/** Goes to the rows of a file whose layout is known. */
async function follow(reading: Reading, start: LineCursor, layout: CsvLayout): Promise<Start> {
  if (!layout.header) return { layout, header: undefined, rest: start };
  const { settings } = reading;
  const records = await sample(reading, start, dialectOf(layout, settings), MANY);
  const { headerLine } = layout;
  const index = headerLine ? records.findIndex(({ line }) => line === headerLine) : firstHeader(records, settings);
  const header = records[index];
  if (!header || layout.header.some((name, place) => name !== (header.cells[place] ?? ''))) {
    throw reading.error('the header is not the one that the file had when it was first read');
  }
  announceHeader(reading, header, index > 0 ? records[0] : undefined);
  return { layout, header, rest: header.rest };
}

/** Finds the dialect and the header, and the place where the rows start. */
export async function findCsvLayout(reading: Reading, start: LineCursor): Promise<Start> {
  const { settings, saved } = reading;
  const stated = await skipPreamble(reading, start);
  if (saved?.format === 'csv') return follow(reading, start, saved);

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
  return { layout: layoutOf(best, settings), header: best.header, rest: best.header?.rest ?? start };
}
