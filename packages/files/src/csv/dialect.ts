import { describe } from '@keepgoing/core/internal';
import type { Reading } from '../reading/reading.ts';
import { NO_DELIMITER } from '../reading/record-layout.ts';
import type { Settings } from '../reading/settings.ts';
import { columnKinds, filled, kindOf, namesValues, standsApart } from '../table/kinds.ts';
import type { Dialect } from './cells.ts';
import type { Guess, Sampled } from './guess.ts';

/** Another way to read the first records, and what to say if it is taken. */
interface Rival {
  change: Partial<Dialect>;
  notice: string;
  /** Whether it is right even where both ways give rows of the right width. */
  isSure?: boolean;
}

const isInApostrophes = (cell: string): boolean => /^'.*'$/s.test(cell);

/** A name, and below it lines like `Lee, Ann` or `12,50`, which no header of two columns leads. */
function isOneColumn({ dialect, records, titles, header, rows }: Guess): boolean {
  const [name, second, ...others] = records;
  if (!name || !second || name.cells.length > 1 || dialect.delimiter !== ',') return false;
  const split = [second, ...others].filter(({ cells }) => cells.length > 1);
  // A comma here and there is more likely a slip, which must fail.
  if (split.length < 2 || split.length * 2 < others.length + 1 || standsApart(name, second)) return false;
  if (split.every(({ raw }) => /^\D{0,3}\d[\d. ]*,\d+\D{0,3}$/.test(raw) && kindOf(raw) === 'number')) return true;
  if (split.some(({ raw }) => /,(?! )|"/.test(raw))) return false;
  if (!header || titles.length === 0) return true;
  const capitals = ({ raw }: Sampled): boolean => /^\p{Lu}/u.test(raw);
  const standsOut = namesValues(header, columnKinds(rows)) || rows.every((row) => capitals(row) !== capitals(header));
  return titles.length === 1 && !standsOut && header.cells.length <= 3 && name.raw.split(' ').length <= 2;
}

/** A name, and below it lists like `red|blue`. What would be the header is made of values that other lines have too. */
function isColumnOfLists({ titles: [name, ...others], header, rows }: Guess): boolean {
  if (!name || !header || name.cells.length > 1 || standsApart(name, others[0] ?? header)) return false;
  const values = new Set([...others, ...rows].flatMap(({ raw, cells }) => (raw === header.raw ? [] : cells)));
  const recurring = filled(header).filter((cell) => values.has(cell));
  return recurring.length * 2 > header.cells.length && !namesValues(header, columnKinds(rows));
}

function* rivalsOf(guess: Guess, settings: Settings, isDelimiterKnown: boolean): Generator<Rival, void> {
  const { records, header, dialect } = guess;
  const has = (pattern: RegExp): boolean => records.some(({ raw }) => pattern.test(raw));
  if (settings.header && !isDelimiterKnown && (isOneColumn(guess) || isColumnOfLists(guess))) {
    const signs = dialect.delimiter === ',' ? 'commas' : describe(dialect.delimiter);
    const notice = `read as one column, whose ${signs} are text; set delimiter if they separate cells`;
    yield { change: { delimiter: NO_DELIMITER }, notice, isSure: true };
  }
  if (settings.escape === undefined && has(/\\"/)) {
    const notice = 'read with backslash escapes, which fit the first records; set escape to be sure';
    yield { change: { escape: '\\' }, notice };
  }
  if (settings.quote !== undefined) return;
  if (records.some(({ cells }) => cells.some(isInApostrophes)) && !has(/^"/)) {
    const notice = `read with ' as the quote, which fits the first records; set quote to be sure`;
    const isSure = header?.cells.every(isInApostrophes) ?? false;
    yield { change: { quote: "'" }, notice, isSure };
    if (settings.escape === undefined && has(/\\'/)) {
      yield { change: { quote: "'", escape: '\\' }, notice: `${notice}, and escape for its backslashes`, isSure };
    }
  }
  // A writer that quotes does so wherever a cell has a quote, and leaves few records broken.
  const quoted = records.filter(({ raw, error }) => !error && /(^|\t)"/.test(raw));
  const broken = records.filter(({ error }) => error?.code === 'BAD_QUOTE').length;
  const isQuoting = broken === 0 || broken < quoted.length || quoted.some(({ raw }) => /""|\n/.test(raw));
  if (dialect.delimiter === '\t' && !isQuoting) {
    const notice = 'read with quotes as plain text, which fits the first records; set quote: false to be sure';
    yield { change: { quote: false }, notice };
  }
}

/** `guess`, or one in another dialect if all of the first records fit that, and they speak against `guess`. */
export async function bestDialect(
  reading: Reading,
  guess: Guess,
  isDelimiterKnown: boolean,
  tryOut: (dialect: Dialect) => Promise<Guess>,
): Promise<Guess> {
  const { rows, misfits } = guess;
  for (const { change, notice, isSure } of rivalsOf(guess, reading.settings, isDelimiterKnown)) {
    if (!isSure && misfits === 0) continue;
    const rival = await tryOut({ ...guess.dialect, ...change });
    if (rival.misfits > (isSure ? misfits / 2 : 0) || rival.missing.length > guess.missing.length) continue;
    reading.notice(notice);
    return rival;
  }
  const mayBeQuoted = rows.length > 1 && rows.every(({ cells }) => cells.some(isInApostrophes));
  if (mayBeQuoted && reading.settings.quote === undefined) {
    reading.notice(`each of the first rows has a cell between two ', which were kept; set quote if they are quotes`);
  }
  return guess;
}
