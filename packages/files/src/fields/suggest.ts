import { cellReader, cellText, Fault, type Field, MARKS, ORDERS } from './cell-readers.ts';
import { isObject } from '../json/parse.ts';
import { nameKey } from '../table/columns.ts';
import { NO_VALUE } from '../table/kinds.ts';
import type { Notation } from '../reading/record-layout.ts';
import type { Fields, FieldType } from '../reading/settings.ts';

/** A column keeps its type despite a few bad cells: finding those is what the type is for. */
const SHARE = 0.9;

const NOTATIONS: Notation[] = MARKS.ways.map((decimalMark, index) => ({ decimalMark, dateOrder: ORDERS.ways[index] }));

function suggestType(cells: readonly unknown[]): Field {
  const texts = cells.map((cell) => cellText(cell).trim());
  const given = cells.filter((_, index) => texts[index] !== '' && !NO_VALUE.test(texts[index] as string));
  const countOf = (type: FieldType, notation: Notation): number =>
    given.map(cellReader(type, notation)).filter((value) => !(value instanceof Fault)).length;
  // Postcodes, phone numbers and long ids are no amounts, and 0 and 1 alone may well be counts.
  const isCode = texts.some((text) => /^(0\d+|\+\d{7,}|\d{16,})$/.test(text));
  const numeric: FieldType[] = isCode ? [] : ['integer', 'number'];
  let [type, most] = ['text' as FieldType, 0];
  for (const candidate of [...numeric, 'boolean', 'date', 'datetime'] as const) {
    const count = Math.max(...NOTATIONS.map((notation) => countOf(candidate, notation)));
    if (count > most && count >= given.length * SHARE) [type, most] = [candidate, count];
  }
  // 1.234 is whole in only one notation.
  if (type === 'integer' && texts.some((text) => /[.,]/.test(text))) type = 'number';
  const isOptional = type === 'text' ? texts.includes('') : given.length < cells.length;
  return isOptional ? `${type}?` : type;
}

/** The `fields` that fit a sample of records, which were read without any. What is not an object is passed over. */
export function suggestFields(records: readonly unknown[]): Fields {
  const rows = records.filter(isObject);
  const names = [...new Set(rows.flatMap((row) => Object.keys(row)))].filter(nameKey);
  const cellOf = (row: Record<string, unknown>, name: string): unknown => (Object.hasOwn(row, name) ? row[name] : '');
  return Object.fromEntries(names.map((name) => [name, suggestType(rows.map((row) => cellOf(row, name)))]));
}
