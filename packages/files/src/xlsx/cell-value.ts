import { isoText, serialText } from './serial-dates.ts';
import type { Workbook } from './workbook.ts';
import { type Attributes, decodeEscapes } from './xml.ts';
import { detach } from '../lines/line-cursor.ts';
import { type Cell, Digits, digitsOf } from '../reading/digits.ts';
import type { Edition } from '../reading/record-layout.ts';

/** A spreadsheet works with 15 digits. Those after them are noise, as in the 0.30000000000000004 that it shows as 0.3. */
function digitsIn(text: string, value: number, edition: Edition): string {
  // Most are stored in their shortest digits, which are slow to write anew. So short a slice keeps no text around it.
  if (text.length < 13 && /^(0|-?[1-9]\d*)(\.\d*[1-9])?$/.test(text)) return text;
  if (text.length <= 15) return digitsOf(value);
  // A library may write a whole number with more digits than a double has.
  if (/^-?[1-9]\d*$/.test(text)) return detach(text);
  const shown = edition > 2 && !Number.isSafeInteger(value) ? Number(value.toPrecision(15)) : value;
  return digitsOf(Number.isFinite(shown) ? shown : value);
}

/** What the text that a cell stores stands for. `undefined` if it refers to a shared string that is not there. */
export function cellValue(text: string, { t: type = 'n', s }: Attributes, book: Workbook): Cell | undefined {
  const { edition } = book.reading;
  if (type === 's') return book.strings.at(Number(text));
  if (type === 'b') return String(text === '1' || text === 'true');
  if (type === 'd') return detach((edition > 2 ? isoText(text) : text).replace(/T00:00:00(\.0+)?Z?$/, ''));
  const value = type === 'n' ? Number(text) : NaN;
  if (!Number.isFinite(value)) return detach(decodeEscapes(text));
  const style = s === undefined ? undefined : book.styles[Number(s)];
  const date = typeof style === 'string' && (value >= 0 || edition > 2) && serialText(value, style, book.is1904);
  if (date) return date;
  const digits = digitsIn(text, value, edition);
  const isCode = typeof style === 'number' && digits.length < style && /^\d+$/.test(digits);
  return isCode ? digits.padStart(style, '0') : new Digits(digits);
}
