import { describe, printable } from '@keepgoing/core/internal';
import { missingFrom } from './header.ts';
import type { TableRow } from './kinds.ts';
import type { Reading } from '../reading/reading.ts';
import type { Settings } from '../reading/settings.ts';

export const list = (names: readonly string[]): string => printable(names.map(describe).join(', '), 1000);

/** Why a table with this header cannot be read as the options ask, if so. */
export function headerProblem(header: TableRow | undefined, settings: Settings): string | undefined {
  const { columns, headerLine } = settings;
  if (!header && headerLine) return `headerLine is ${headerLine}, but the file ends before that`;
  const missing = missingFrom(header, columns);
  if (!settings.header || missing.length === 0) return undefined;
  const found = header ? `line ${header.line} has ${list(header.cells)}` : 'the file is empty';
  return `missing column${missing.length > 1 ? 's' : ''} ${list(missing)}; ${found}`;
}

/** Gives a notice of what the choice of a header leaves out. `title` is the first row above it. */
export function announceHeader(reading: Reading, { line, cells }: TableRow, title: TableRow | undefined): void {
  if (title) {
    const skipped = `skipped what is above it, from ${describe(title.raw)} on`;
    reading.notice(`took line ${line} for the header and ${skipped}; set headerLine if that is wrong`);
  }
  const repeated = reading.settings.columns?.filter((name) => cells.indexOf(name) !== cells.lastIndexOf(name));
  if (repeated?.length) reading.notice(`the header repeats ${list(repeated)}; the first of each was taken`);
}
