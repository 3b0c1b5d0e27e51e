import type { Reading } from '../reading/reading.ts';
import type { Settings } from '../reading/settings.ts';
import { counted, namedWidth } from './columns.ts';
import { doubtOfHeader } from './header.ts';
import { columnKinds, commonest, filled, isNames, kindOf, namesValues, standsApart, type TableRow } from './kinds.ts';

/** `isRow` says whether its cells made a row. */
type Watched = TableRow & { isRow: boolean };

/** How many rows are watched from the start, and how many blank lines are looked behind. */
const WATCHED = 100;

function doubtOfWidth(rows: readonly Watched[], header: TableRow | undefined, settings: Settings): string | undefined {
  const named = namedWidth(header?.cells ?? []);
  const ifRagged = 'if rows may differ in length, set ragged';
  const failed = rows.filter(({ isRow }) => !isRow).length;
  // A spreadsheet pads the lines above a table, so that the table's rows spill into columns without a name.
  const misfits = rows.filter(({ cells, isRow }) => !isRow || cells.slice(named).some((cell) => cell.trim()));
  const { value: width = 0, count } = commonest(misfits.map(({ cells }) => cells.length));
  // A header that has the columns asked for is the right one.
  if (header && !settings.columns && !settings.ragged && count > rows.length - misfits.length) {
    const fix = 'if the header is on another line set headerLine, or else check the delimiter';
    const sizes = `the header has ${counted(named, 'name')}, but most records have ${counted(width, 'cell')}`;
    return `${sizes}; ${fix}${failed > 0 ? `; ${ifRagged}` : ''}`;
  }
  if (failed < 2 || failed * 5 < rows.length || (failed === 2 && rows.length > 2)) return undefined;
  return `${failed} of the first ${rows.length} records have too few or too many cells; ${ifRagged}`;
}

interface ShapeWatch {
  see(line: number, raw: string, cells: string[], isRow: boolean): void;
  /** For a record that has no cells. */
  skip(): void;
  end(): void;
}

/** Watches the rows of a table, and gives a notice where they suggest that it has another shape than it is read in. */
export function shapeWatch(reading: Reading, header: TableRow | undefined): ShapeWatch {
  const { settings } = reading;
  const first: Watched[] = [];
  let gaps = 0;
  /** The line of the last record, or 0 if that had no cells. */
  let lastLine = 0;
  let lastRaw = '';
  /** Where the lone cells start that have come since a blank line. */
  let footerLine = 0;

  function seeAfterGap(row: TableRow): void {
    const isLone = namedWidth(header?.cells ?? []) > 1 && filled(row).length === 1;
    if (footerLine > 0 ? isLone : !standsApart({ line: lastLine, raw: lastRaw, cells: [] }, row)) return;
    footerLine = isLone && kindOf(filled(row)[0]) === 'text' ? row.line : 0;
    if (!header || !isNames(row) || gaps++ >= WATCHED) return;
    const isWider = namedWidth(row.cells) > header.cells.length;
    const sharesName = filled(header).some((name) => row.cells.includes(name));
    const kinds = columnKinds(first.filter((above) => filled(above).length > 1));
    if (!isWider && !sharesName && !namesValues(row, kinds)) return;
    gaps = WATCHED;
    const fix = `it is read as rows of the first; set headerLine to ${row.line} to start there`;
    reading.notice(`a second table seems to start on line ${row.line}, and ${fix}`);
  }

  function judge(): void {
    const rows = first.filter(({ line }) => footerLine === 0 || line < footerLine);
    const doubt = doubtOfWidth(rows, header, settings) ?? (header && doubtOfHeader(header, rows, settings));
    if (doubt) reading.notice(doubt, 'shape');
  }

  return {
    see(line, raw, cells, isRow) {
      if (footerLine > 0 || (line > lastLine + 1 && lastLine > 0)) seeAfterGap({ line, raw, cells });
      lastLine = line;
      lastRaw = raw;
      if (first.length < WATCHED && first.push({ line, raw, cells, isRow }) === WATCHED) judge();
    },
    skip: () => void (lastLine = 0),
    end() {
      if (first.length < WATCHED) judge();
      const lines = lastLine > footerLine ? `lines ${footerLine} to ${lastLine}` : `line ${footerLine}`;
      if (footerLine > 0)
        reading.notice(`what is on ${lines} looks like a footer, not like rows of the table`, 'footer');
    },
  };
}
