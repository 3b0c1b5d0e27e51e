export interface Dialect {
  delimiter: string;
  trim: boolean;
}

/** Why a text is not a row: it ends inside quotes, or more text follows a closing quote. */
export type QuoteFault = 'open' | 'wrong';

const QUOTE = 0x22;

/** Whether a cell starts or ends with something that may be white space. Asking costs less than trimming. */
function mayBePadded(cell: string): boolean {
  const first = cell.charCodeAt(0);
  const last = cell.charCodeAt(cell.length - 1);
  return first <= 0x20 || first >= 0xa0 || last <= 0x20 || last >= 0xa0;
}

/** A quote has a meaning only at the start of a cell. What it encloses is never trimmed. */
export function splitCells(text: string, { delimiter, trim }: Dialect): string[] | QuoteFault {
  const cells: string[] = [];
  for (let start = 0; ;) {
    let end = text.indexOf(delimiter, start);
    let cell = end < 0 ? text.slice(start) : text.slice(start, end);
    if (cell !== '' && trim && mayBePadded(cell)) cell = cell.trim();
    if (cell !== '' && cell.charCodeAt(0) === QUOTE) {
      const open = text.indexOf('"', start) + 1;
      const firstQuote = text.indexOf('"', open);
      let close = firstQuote;
      while (close >= 0 && close + 1 < text.length && text.charCodeAt(close + 1) === QUOTE) {
        close = text.indexOf('"', close + 2);
      }
      if (close < 0) return 'open';
      if (end >= 0 && end < close) end = text.indexOf(delimiter, close + 1);
      const cellEnd = end < 0 ? text.length : end;
      if (cellEnd > close + 1 && text.slice(close + 1, cellEnd).trim() !== '') return 'wrong';
      cell = text.slice(open, close);
      if (close > firstQuote) cell = cell.split('""').join('"');
    }
    cells.push(cell);
    if (end < 0) return cells;
    start = end + delimiter.length;
  }
}

/** Whether a line is no record: it is empty, or has only spaces or bare delimiters. */
export function isBlank(text: string, cells: readonly string[], { trim }: Dialect, width: number): boolean {
  if (trim) return cells[0] === '' && cells.every((cell) => cell === '') && !text.includes('"');
  // In a file of one column, spaces are a cell.
  return cells.length === 1 && (width === 1 ? text : text.trim()) === '';
}
