// What marks a workbook of rejects, for its writer and its readers. People keep such workbooks, so this cannot change.
import type { Workbook } from './workbook.ts';
import type { Notation } from '../reading/record-layout.ts';

export const REJECTS_SHEET = 'Rejects';

/** The columns after those of the records. */
export const OWN_COLUMNS = ['(place)', '(problem)', '(text)', '(id)'] as const;

/** A defined name outlasts Excel and LibreOffice. Its value tells how the text cells write numbers and dates. */
export const MARK = 'keepgoing_rejects';

export function markOf({ decimalMark, dateOrder }: Notation): string {
  return `"1 ${decimalMark ? (decimalMark === ',' ? 'comma' : 'point') : 'unknown'} ${dateOrder ?? 'unknown'}"`;
}

/** The notation of a workbook of rejects, and `undefined` for any other workbook. */
export function markedNotation({ names }: Workbook): Notation | undefined {
  const [, mark, order] = /^"1 (\w+) (\w+)"$/.exec(names.get(MARK) ?? '') ?? [];
  if (mark === undefined) return undefined;
  return {
    ...(mark !== 'unknown' && { decimalMark: mark === 'comma' ? ',' : '.' }),
    ...((order === 'dmy' || order === 'mdy') && { dateOrder: order }),
  };
}

/** Where each of `OWN_COLUMNS` is in a header, or -1. */
export const ownPlaces = (header: readonly string[]): number[] => OWN_COLUMNS.map((name) => header.lastIndexOf(name));
