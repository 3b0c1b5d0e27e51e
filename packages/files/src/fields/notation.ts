import { describe } from '@keepgoing/core/internal';
import { type Choice, isNumeric, isTemporal, MARKS, ORDERS, typeOf } from './cell-readers.ts';
import { hasShortYear } from './dates.ts';
import { cellPicker } from './typed-record.ts';
import type { Reading } from '../reading/reading.ts';
import type { Notation, RecordLayout } from '../reading/record-layout.ts';
import type { Fields, FieldType } from '../reading/settings.ts';

/** So many records decide how a file writes numbers and dates. */
export const DECIDING = 1000;

/** A few slips among many cells fail on their own. More than that, and the file has no one way. */
const MAJORITY = 0.9;

/** The way that the cells show which can be read in only one. If there are none, `likely` stands in, with a notice. */
function decide<Way extends string>(
  choice: Choice<Way>,
  texts: string[],
  likely: Way | undefined,
  reading: Reading,
): Way | undefined {
  let [forOne, forOther] = [0, 0];
  let open: string | undefined;
  const [one, other] = choice.ways;
  for (const text of texts) {
    const [first, second] = [choice.read(text, one), choice.read(text, other)];
    if (first === second) continue;
    if ((first && second) || hasShortYear(text)) open ??= text;
    else if (first) forOne++;
    else forOther++;
  }
  const votes = forOne + forOther;
  if (votes > 0) return Math.max(forOne, forOther) < votes * MAJORITY ? undefined : forOne > forOther ? one : other;
  if (likely && open) {
    reading.notice(
      `going by the delimiter, ${describe(open)} is read with ${choice.names[likely]}; set ${choice.option} to be sure`,
    );
  }
  return open ? likely : undefined;
}

/** Whether the records have a say: `stated` leaves open something that a field depends on. */
export function isOpen(fields: Fields, { decimalMark, dateOrder }: Notation): boolean {
  const types = Object.values(fields).map(typeOf);
  return (!decimalMark && types.some(isNumeric)) || (!dateOrder && types.some(isTemporal));
}

/** How a file writes numbers and dates, going by what is `stated`, its first untyped records and its delimiter. */
export function decideNotation(
  reading: Reading,
  fields: Fields,
  records: readonly unknown[],
  stated: Notation,
  layout: RecordLayout,
): Notation {
  const rows = records.map(cellPicker(Object.keys(fields), layout)).filter((cells) => cells !== undefined);
  const types = Object.values(fields).map(typeOf);
  const textsOf = (has: (type: FieldType) => boolean): string[] =>
    rows.flatMap((cells) =>
      cells.flatMap((cell, place) => (typeof cell === 'string' && has(types[place] as FieldType) ? cell.trim() : [])),
    );
  const delimiter = layout.format === 'csv' && layout.width > 1 ? layout.delimiter : '';
  const [numbers, dates] = [textsOf(isNumeric).filter((text) => /[.,]/.test(text)), textsOf(isTemporal)];
  // Spreadsheets write semicolons just where the comma is taken, and those countries write the day first between dots.
  const likelyMark = delimiter === ';' ? ',' : delimiter === ',' ? '.' : undefined;
  const likelyOrder = delimiter === ';' && !dates.some((text) => /^\d{1,2}[-/]\d/.test(text)) ? 'dmy' : undefined;
  const decimalMark = stated.decimalMark ?? decide(MARKS, numbers, likelyMark, reading);
  const dateOrder = stated.dateOrder ?? decide(ORDERS, dates, likelyOrder, reading);
  return { ...(decimalMark && { decimalMark }), ...(dateOrder && { dateOrder }) };
}
