import { counted, namedWidth, padded, placesOf, uniqueNames } from './columns.ts';
import { objectMaker } from './object-maker.ts';
import { editionOf, type TableLayout } from '../reading/record-layout.ts';
import { type Cell, textOf } from '../reading/digits.ts';
import type { AnyOptions } from '../reading/settings.ts';
import { RecordError } from '../reading/record-error.ts';

type Row = Record<string, Cell | undefined>;

/** Makes rows of cells. With `columns`, the header is known to have them all. With `fields`, a row is the list of their cells. */
export function rowMaker(layout: TableLayout, settings: AnyOptions): (cells: Cell[]) => Row | Cell[] | RecordError {
  const { columns, fields } = settings;
  // A sheet does not store empty cells, so any row may be short.
  const isSheet = layout.format === 'xlsx';
  const { ragged, trim } = isSheet ? { ragged: true, trim: false } : settings;
  const { header, width } = layout;
  let names = header ? uniqueNames(header) : [];
  // The unnamed columns at the end are mostly no more than a delimiter after the last cell.
  const least = header ? namedWidth(header) : width;
  const keys = columns ?? names.slice(0, least);
  const places = columns && header ? placesOf(columns, header) : keys.map((_, place) => place);
  const toObject = objectMaker<Cell>(keys, places, '');
  const isFilled = (cell: Cell = ''): boolean => (trim && editionOf(layout) > 2 ? textOf(cell).trim() : cell) !== '';

  return (stored) => {
    // Only `fields` tells numbers from text.
    const cells = isSheet && !fields ? stored.map(textOf) : stored;
    if (!ragged && (cells.length < least || cells.length > width)) {
      const expected = counted(cells.length < least ? least : width, 'cell');
      return new RecordError('CELL_COUNT', `expected ${expected}, found ${cells.length}`);
    }
    if (fields) return places.map((place) => cells[place] ?? '');
    if (!header && !columns) return cells.length < width ? padded(cells, width) : cells;
    const row: Row = toObject(cells);
    for (let place = least; !columns && place < cells.length; place++) {
      if (place >= names.length) names = uniqueNames(padded(header ?? [], cells.length));
      if (isFilled(cells[place])) row[names[place] as string] = cells[place];
    }
    return row;
  };
}
