import { plainDigits } from '../reading/digits.ts';

export type DecimalMark = '.' | ',';

/** Marks of writing direction, which `Intl` puts around signs. */
const INVISIBLE = /[\u200e\u200f\u061c]/g;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const CURRENCY = String.raw`(?:[A-Z]{1,2}(?=[$¥]))?[^\P{Sc}¢]|EUR|USD|GBP|CHF|JPY|CNY|CAD|AUD|SEK|NOK|DKK|PLN|CZK|INR|kr\.?|zł|Kč`;
const SIGN = '[-+−]';

/** What may stand around the digits. */
const AFFIXES = new RegExp(
  String.raw`^(${SIGN})?\s?(${CURRENCY}|%)?\s?(${SIGN})?([\d.,][\d.,'’\s]*?)(?:[eE](${SIGN}?\d{1,3}))?\s?(${CURRENCY}|%)?\s?([-−])?$`,
  'u',
);

/** Groups of three, or of two as in India, with one sign between them throughout. */
const GROUPED = /^(?:[1-9]\d{0,2}([.,'’\s])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})$/;

/** No number that means something is longer, and the patterns are slow on long text. */
const MAX_LENGTH = 400;

/** The number in `text` as exact digits like `-1234.56`, if it is one when written with this decimal mark. */
export function readDecimal(text: string, mark: DecimalMark): string | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const visible = text.replace(INVISIBLE, '').replace(FULL_WIDTH, (sign) => sign.normalize('NFKC'));
  const isInBrackets = visible.startsWith('(') && visible.endsWith(')');
  const match = AFFIXES.exec(isInBrackets ? visible.slice(1, -1).trim() : visible);
  if (!match) return undefined;
  const [, first, before, second, body = '', exponent, after, last] = match;
  const signs = [first, second, last, isInBrackets ? '-' : undefined].filter(Boolean);
  const [whole = '', fraction = '', ...more] = body.split(mark);
  if (signs.length > 1 || (before && after) || more.length > 0 || !/^\d*$/.test(fraction)) return undefined;
  const isWhole = /^\d*$/.test(whole) || (exponent === undefined && GROUPED.test(whole));
  if (!isWhole || whole + fraction === '') return undefined;
  const shift = Number(exponent?.replace('−', '-') ?? 0) - ((before ?? after) === '%' ? 2 : 0);
  const digits = plainDigits(whole.replace(/\D/g, ''), fraction, shift);
  return signs[0] && signs[0] !== '+' && /[1-9]/.test(digits) ? `-${digits}` : digits;
}

/** A shortcut for up to 15 digits, with a fraction after `mark` if that is given; else `NaN`. One division rounds exactly. */
export function readShort(text: string, mark: DecimalMark | undefined): number {
  if (text.length > 15 || text === '') return NaN;
  const point = mark?.charCodeAt(0);
  let value = 0;
  let scale = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x30 && code <= 0x39) {
      value = value * 10 + code - 0x30;
      scale *= 10;
    } else if (code === point && scale === 0 && at > 0) scale = 1;
    else return NaN;
  }
  return scale === 0 ? value : value / scale;
}
