import { placesOf } from '../table/columns.ts';
import { MAX_CELL, MAX_COLUMNS, MAX_ROWS } from '../xlsx/references.ts';
import { shownLength, type WrittenCell, type WrittenRow } from './sheet-xml.ts';
import { workbookBytes, type WorkbookBytes } from './workbook-bytes.ts';

/** The row of a record. `cells` are those of `names`, and `notes` those of the columns that we add. */
export interface RecordRow {
  names: readonly string[];
  cells: readonly WrittenCell[];
  notes: readonly string[];
  /** The cells and the notes to colour, by their places. */
  marked: { cells: readonly number[]; notes: readonly number[] };
}

export interface Table {
  name: string;
  /** The names of the columns that we add. A row may leave out its last notes, and a column that none has is left out. */
  notes: readonly string[];
  /** So many of them are there even if no row has them. */
  fixedNotes: number;
  /** Is called twice, and gives the same rows. */
  rows(): AsyncIterable<RecordRow>;
}

export const fitted = (text: string): string => (text.length > MAX_CELL ? `${text.slice(0, MAX_CELL - 1)}…` : text);

/** Makes a function that gives the places of names among `columns`, which get those they lack. Names spelled alike are one. */
function placer(columns: string[]): (names: readonly string[]) => number[] {
  let latest = { key: '', places: [] as number[] };
  return (names) => {
    const key = JSON.stringify(names);
    if (key === latest.key) return latest.places;
    const places = placesOf(names, columns).map((place, index) => {
      const known = place < 0 ? columns.indexOf(names[index] as string) : place;
      return known < 0 ? columns.push(names[index] as string) - 1 : known;
    });
    return (latest = { key, places }).places;
  };
}

function measure(lengths: number[], place: number, cell: WrittenCell): void {
  lengths[place] = Math.max(lengths[place] ?? 0, shownLength(cell));
}

/** The bytes of a workbook. The columns stand before the rows, so a first pass finds them; it refuses before any byte. */
export async function* writeTable(table: Table): WorkbookBytes {
  const columns: string[] = [];
  const placesFor = placer(columns);
  const lengths = { cells: [] as number[], notes: [] as number[] };
  let count = 0;
  for await (const { names, cells, notes } of table.rows()) {
    const places = placesFor(names);
    cells.forEach((cell, index) => measure(lengths.cells, places[index] as number, cell));
    notes.forEach((note, place) => measure(lengths.notes, place, note));
    if (++count >= MAX_ROWS) throw new RangeError(`a sheet holds ${MAX_ROWS - 1} rows, and these are more`);
    if (columns.length + notes.length > MAX_COLUMNS) {
      throw new RangeError(`a sheet holds ${MAX_COLUMNS} columns, and these are more`);
    }
  }
  const width = columns.length;

  async function* placed(): AsyncGenerator<WrittenRow, void> {
    for await (const { names, cells: own, notes, marked } of table.rows()) {
      const places = placesFor(names);
      if (columns.length > width || count-- === 0) throw new Error('the records changed while they were written');
      const cells: WrittenCell[] = [];
      own.forEach((cell, index) => (cells[places[index] as number] = cell));
      notes.forEach((note, place) => (cells[width + place] = fitted(note)));
      const markedCells = marked.cells.flatMap((index) => places[index] ?? []);
      yield { cells, marked: [...markedCells, ...marked.notes.map((place) => width + place)] };
    }
  }

  const own = columns.map((name, place) => ({ name: fitted(name), length: lengths.cells[place] ?? 0 }));
  const added = table.notes
    .slice(0, Math.max(table.fixedNotes, lengths.notes.length))
    .map((name, place) => ({ name, length: lengths.notes[place] ?? 0 }));
  yield* workbookBytes({ name: table.name, columns: [...own, ...added], rows: placed() });
}
