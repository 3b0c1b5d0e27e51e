import { RecordError } from '../reading/record-error.ts';
import type { CsvLayout } from '../reading/record-layout.ts';

export interface Dialect {
  delimiter: string;
  trim: boolean;
  /** By default `"`. */
  quote?: '"' | "'" | false | undefined;
  escape?: '\\' | false | undefined;
}

/** Why a text is not a row: it ends inside quotes or in an escape, or more text follows a closing quote. */
export type QuoteFault = 'open' | 'escaped' | 'wrong';

/** A quote has a meaning only at the start of a cell. What it encloses is never trimmed. `width` is the likely count. */
export function splitCells(text: string, dialect: Dialect, width = 0): string[] | QuoteFault {
  const { delimiter, trim, quote = '"' } = dialect;
  if (dialect.escape && text.includes('\\')) return splitEscaped(text, dialect);
  const mark = quote ? quote.charCodeAt(0) : 0;
  const { length } = text;
  const cells = new Array<string>(width);
  for (let start = 0, count = 0; ;) {
    let end = text.indexOf(delimiter, start);
    if (end < 0) end = length;
    let cell = text.slice(start, end);
    let first = end > start ? text.charCodeAt(start) : -1;
    if (trim && first >= 0) {
      // Asking whether an end may be white space costs less than trimming.
      const last = text.charCodeAt(end - 1);
      if (first <= 0x20 || first >= 0xa0 || last <= 0x20 || last >= 0xa0) {
        cell = cell.trim();
        first = cell === '' ? -1 : cell.charCodeAt(0);
      }
    }
    if (first === mark && quote) {
      const open = text.indexOf(quote, start) + 1;
      const firstQuote = text.indexOf(quote, open);
      let close = firstQuote;
      while (close >= 0 && close + 1 < length && text.charCodeAt(close + 1) === mark) {
        close = text.indexOf(quote, close + 2);
      }
      if (close < 0) return 'open';
      if (end < close) end = text.indexOf(delimiter, close + 1);
      if (end < 0) end = length;
      if (end > close + 1 && text.slice(close + 1, end).trim() !== '') return 'wrong';
      cell = text.slice(open, close);
      if (close > firstQuote) cell = cell.split(quote + quote).join(quote);
    }
    cells[count++] = cell;
    if (end === length) return count < width ? cells.slice(0, count) : cells;
    start = end + delimiter.length;
  }
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', 0: '\0' };

/** Only damaged text has lone surrogates, and such a record fails anyway. So one can stand in for an escape. */
const STAND_IN = '\udfff';
const STAND_INS = new RegExp(STAND_IN, 'gu');

/** A backslash before another letter or digit stays, so `\N` is still there to mean that there is no value. */
function splitEscaped(text: string, dialect: Dialect): string[] | QuoteFault {
  const meanings: string[] = [];
  const masked = text.replace(/\\(\r\n|[^]|$)/gu, (escape, sign: string) => {
    meanings.push(ESCAPES[sign] ?? (/[\p{L}\p{N}]/u.test(sign) ? escape : sign));
    return STAND_IN;
  });
  const cells = splitCells(masked, { ...dialect, escape: false });
  if (typeof cells === 'string') return cells;
  if (meanings.at(-1) === '') return 'escaped';
  let next = 0;
  return cells.map((cell) => cell.replace(STAND_INS, () => meanings[next++] ?? ''));
}

/** What to put before a line, so that it splits as the rest of a record whose last line ended in this way. */
export function resumption(fault: 'open' | 'escaped', { quote }: Dialect): string {
  return fault === 'open' ? quote || '"' : 'x';
}

/** The text that `splitCells` makes these cells of. Without quotes or escapes, not every cell can be written. */
export function joinCells(cells: readonly string[], { delimiter, quote = '"', escape }: Dialect): string {
  const write = (cell: string): string => {
    const text = escape ? cell.replaceAll('\\', '\\\\') : cell;
    if (!quote) return escape ? text.replaceAll(delimiter, `\\${delimiter}`).replace(/\r\n?|\n/g, '\\n') : text;
    const isBare = !/^\s|\s$|[\r\n]/.test(text) && !text.includes(delimiter) && !text.includes(quote);
    return isBare ? text : quote + text.replaceAll(quote, quote + quote) + quote;
  };
  return cells.map(write).join(delimiter);
}

/** Whether a line is no record: it is empty, or has only spaces or bare delimiters. */
export function isBlank(text: string, cells: readonly string[], { trim, quote }: Dialect, width: number): boolean {
  if (trim) return cells[0] === '' && cells.every((cell) => cell === '') && !text.includes(quote || '"');
  // In a file of one column, spaces are a cell.
  return cells.length === 1 && (width === 1 ? text : text.trim()) === '';
}

const FAULTS: Record<QuoteFault, string> = {
  open: 'a quote is never closed',
  escaped: 'the record ends in a backslash',
  wrong: 'a quoted cell goes on after its closing quote',
};

export function quoteError(fault: QuoteFault): RecordError {
  return new RecordError('BAD_QUOTE', FAULTS[fault]);
}

/** Exports write `="007"` so that a spreadsheet keeps the zeros. Makes `007` of those, and says whether there were any. */
export function unwrapFormulas(raw: string, cells: string[], { edition }: CsvLayout): boolean {
  if (edition === 1 || !raw.includes('="')) return false;
  let found = false;
  for (const [place, cell] of cells.entries()) {
    const text = /^="([^"]*)"$/.exec(cell)?.[1];
    if (text === undefined) continue;
    cells[place] = text;
    found = true;
  }
  return found;
}

/** The cells of one record's text, which a person may have edited. */
export function rawCells(raw: string, dialect: Dialect): string[] | RecordError {
  const text = raw.replace(/\r?\n$/, '');
  const cells = splitCells(text, dialect);
  if (typeof cells === 'string') return quoteError(cells);
  // An edit may have made two records of one.
  let prefix = '';
  for (const line of text.split(/\r\n|\r|\n/).slice(0, -1)) {
    const end = splitCells(prefix + line, dialect);
    if (end !== 'open' && end !== 'escaped') return new RecordError('BAD_QUOTE', 'a line break stands outside quotes');
    prefix = resumption(end, dialect);
  }
  return cells;
}
