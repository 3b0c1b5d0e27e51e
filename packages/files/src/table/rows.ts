import { namedWidth, padded, placesOf, uniqueNames } from './columns.ts';
import type { TableLayout } from '../reading/record-layout.ts';
import type { Cell } from '../reading/digits.ts';
import type { CsvOptions } from '../reading/settings.ts';
import { RecordError } from '../reading/record-error.ts';

type Row = Record<string, Cell | undefined>;

/** Makes rows of cells. With `columns`, the header is known to have them all. */
export function rowMaker(
  { header, width }: TableLayout,
  { columns, ragged }: Pick<CsvOptions, 'columns' | 'ragged'>,
): (cells: Cell[]) => Row | Cell[] | RecordError {
  let names = header ? uniqueNames(header) : [];
  // The unnamed columns at the end are mostly no more than a delimiter after the last cell.
  const least = header ? namedWidth(header) : width;
  const keys = columns ?? names.slice(0, least);
  const places = columns && header ? placesOf(columns, header) : keys.map((_, place) => place);
  // A copy of this has `__proto__` as a field of its own, so that assigning to it touches no prototype.
  const template: Row = Object.fromEntries(keys.map((key) => [key, '']));

  return (cells) => {
    if (!ragged && (cells.length < least || cells.length > width)) {
      const expected = cells.length < least ? least : width;
      return new RecordError(
        'CELL_COUNT',
        `expected ${expected} cell${expected > 1 ? 's' : ''}, found ${cells.length}`,
      );
    }
    if (!header && !columns) return cells.length < width ? padded(cells, width) : cells;
    const row = { ...template };
    for (let index = 0; index < keys.length; index++) row[keys[index] as string] = cells[places[index] as number] ?? '';
    for (let place = least; !columns && place < cells.length; place++) {
      if (place >= names.length) names = uniqueNames(padded(header ?? [], cells.length));
      if (cells[place] !== '') row[names[place] as string] = cells[place];
    }
    return row;
  };
}
