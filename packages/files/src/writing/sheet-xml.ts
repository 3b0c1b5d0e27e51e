import { textOf } from '../reading/digits.ts';
import { letters } from '../xlsx/references.ts';
import { HEADER, MAIN, MARKED, PLAIN, styleOf } from './styles.ts';

/** Text, or a number that shows as `text`. A date is `stored` as a count of days. */
export type WrittenCell = string | { text: string; stored?: number; format?: string };

export interface WrittenRow {
  cells: readonly (WrittenCell | undefined)[];
  /** The places of the cells to colour. */
  marked: readonly number[];
}

/** One sheet with a frozen header. */
export interface SheetPlan {
  name: string;
  /** `length` is that of the longest cell, by `shownLength`. */
  columns: readonly { name: string; length: number }[];
  rows: AsyncIterable<WrittenRow>;
}

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** What XML cannot hold is written like `_x0007_`, and so is the `_` of text that looks like that. */
function escaped(text: string): string {
  return text.replace(
    /[&<>\ufffe\uffff]|[^\P{Cc}\t\n]|\p{Cs}|_(?=x[\da-fA-F]{4})/gu,
    (char) => ENTITIES[char] ?? `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

/** There is no formula: text is stored as text, whatever it starts with. */
function cellXml(cell: WrittenCell, reference: string, look: number, formats: string[]): string {
  const format = typeof cell === 'string' ? '@' : (cell.format ?? 'General');
  const start = `<c r="${reference}" s="${styleOf(formats, format, look)}"`;
  if (typeof cell !== 'string') return `${start}><v>${cell.stored ?? cell.text}</v></c>`;
  return cell === ''
    ? `${start}/>`
    : `${start} t="inlineStr"><is><t xml:space="preserve">${escaped(cell)}</t></is></c>`;
}

/** In widths of a digit, as far as a column could show it. */
export const shownLength = (cell: WrittenCell): number =>
  textOf(cell)
    .slice(0, 80)
    .replace(/[\u1100-\uffff]/g, 'xx').length;

/** The header has room for the button of the filter. Longer text wraps. */
function columnXml({ name, length }: SheetPlan['columns'][number], place: number): string {
  const width = Math.min(70, Math.ceil(Math.max(shownLength(name) + 3, length) * 1.1) + 2);
  return `<col min="${place + 1}" max="${place + 1}" width="${width}" customWidth="1"/>`;
}

/** A spreadsheet does not make a row higher by itself until it is edited. A line takes 15 points, and a row at most 409. */
function heightOf(cells: WrittenRow['cells']): string {
  const linesOf = (text: string): number =>
    text.split('\n', 27).reduce((sum, line) => sum + Math.ceil((line.length + 1) / 64), 0);
  const lines = cells.reduce((most, cell = '') => Math.max(most, linesOf(textOf(cell))), 1);
  return lines > 1 ? ` ht="${Math.min(409, lines * 15)}" customHeight="1"` : '';
}

/** So many characters are packed at once. */
const PIECE = 64 * 1024;

/** `formats` gets the number formats that the cells ask for. */
export async function* sheetXml({ columns, rows }: SheetPlan, formats: string[]): AsyncGenerator<string, void> {
  const references = columns.map((_, place) => letters(place));
  let line = 0;
  const rowXml = ({ cells, marked }: WrittenRow, look: number): string => {
    line++;
    const each = references.map((column, place) =>
      cellXml(cells[place] ?? '', `${column}${line}`, marked.includes(place) ? MARKED : look, formats),
    );
    return `<row r="${line}"${heightOf(cells)}>${each.join('')}</row>`;
  };
  let piece = [
    `<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView workbookViewId="0">`,
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>',
    `<cols>${columns.map(columnXml).join('')}</cols><sheetData>`,
    rowXml({ cells: columns.map(({ name }) => name), marked: [] }, HEADER),
  ].join('');
  for await (const row of rows) {
    if ((piece += rowXml(row, PLAIN)).length < PIECE) continue;
    yield piece;
    piece = '';
  }
  yield `${piece}</sheetData><autoFilter ref="A1:${letters(columns.length - 1)}${line}"/>`;
  yield '<pageSetup orientation="landscape" fitToHeight="0"/></worksheet>';
}
