/** A record as cells, before it is known whether it is a title, the header or a row. */
export interface TableRow {
  line: number;
  raw: string;
  cells: string[];
}

/** What a cell looks like. This is only for finding the header: `fields` reads the values. */
export type Kind = 'empty' | 'number' | 'date' | 'text';

/** What programs write for a value that is missing. */
export const NO_VALUE = /^(null|n\/a|#n\/a|\\n|-)$/i;

const NUMBER = /^[-+−(]?\p{Sc}?\s?\d[\d.,'\s]*(e[-+]?\d+)?\s?[%\p{Sc}]?[-)]?$/iu;
const DATE = /^\d{1,4}([-./])(\d{1,2}|[a-z]{3})\1\d{1,4}([T ]\d|$)/i;

export function kindOf(cell = ''): Kind {
  const text = cell.trim();
  if (text === '' || NO_VALUE.test(text) || /^(NA|NaN)$/.test(text)) return 'empty';
  if (text.length > 40) return 'text';
  if (DATE.test(text)) return 'date';
  return NUMBER.test(text) ? 'number' : 'text';
}

export const isValue = (kind: Kind | undefined): boolean => kind === 'number' || kind === 'date';
export const isYear = (cell: string): boolean => /^(19|20)\d\d$/.test(cell.trim());
export const filled = ({ cells }: TableRow): string[] => cells.filter((cell) => cell.trim() !== '');

/** Whether a row could be a header: it has two names or more, which are words or years. */
export function isNames(row: TableRow): boolean {
  const names = filled(row);
  return names.length >= 2 && names.every((name) => kindOf(name) === 'text' || isYear(name));
}

/** Whether there are blank lines between two rows. */
export function standsApart(above: TableRow, row: TableRow): boolean {
  return row.line > above.line + 1 && row.line > above.line + above.raw.split(/\r\n|\r|\n/).length;
}

/** For each column, the kind of four in five of its filled cells, else `"text"`. */
export function columnKinds(rows: readonly TableRow[]): Kind[] {
  const some = rows.slice(0, 20);
  const width = Math.min(200, Math.max(0, ...some.map(({ cells }) => cells.length)));
  return Array.from({ length: width }, (_, place) => {
    const kinds = some.map(({ cells }) => kindOf(cells[place])).filter((kind) => kind !== 'empty');
    const { value: kind = 'empty', count } = commonest(kinds);
    return count >= kinds.length * 0.8 ? kind : 'text';
  });
}

/** Whether a row has a word above a column of numbers or dates. */
export function namesValues({ cells }: TableRow, kinds: readonly Kind[]): boolean {
  return kinds.some((kind, place) => isValue(kind) && kindOf(cells[place]) === 'text');
}

/** Whether a row has a number or a date wherever the columns do, and they do somewhere. */
export function agrees({ cells }: TableRow, kinds: readonly Kind[]): boolean {
  return kinds.some(isValue) && kinds.every((kind, place) => !isValue(kind) || kindOf(cells[place]) === kind);
}

/** The most frequent of `values`; of equals, the first. */
export function commonest<T>(values: readonly T[]): { value: T | undefined; count: number } {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  let best: { value: T | undefined; count: number } = { value: undefined, count: 0 };
  for (const [value, count] of counts) if (count > best.count) best = { value, count };
  return best;
}
