import { describe } from '@keepgoing/core/internal';
import { compareGuesses, type Guess } from './guess.ts';
import { announceHeader, headerProblem } from '../table/header-messages.ts';
import { kindOf } from '../table/kinds.ts';
import type { Reading } from '../reading/reading.ts';

/* eslint-disable no-control-regex -- no header has control characters */
const NOT_CSV: readonly (readonly [RegExp, string])[] = [
  [/^\s*(\[\s*)?\{\s*("[^"]*"\s*:|$)|^\s*\[\s*$/, 'JSON, not CSV'],
  [/^\s*<(!doctype|html|table|\?xml)\b/i, 'HTML or XML, not CSV'],
  [/[\0-\x08]/, 'binary data, or text that needs the encoding or delimiter option'],
];
/* eslint-enable no-control-regex */

const MULTIPART = /^--.*\ncontent-disposition:\s*form-data/i;

/** Why no record of this file can be read, if so. */
export function problemOf({ dialect, records, header, missing }: Guess, { settings }: Reading): string | undefined {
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
export function announce(reading: Reading, best: Guess, second: Guess | undefined): void {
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
