export type DateOrder = 'dmy' | 'mdy';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');

const TIME =
  /(?:T|,?\s+(?:at\s)?)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?\s?(?:([ap])\.?\s?m\.?)?\s?(Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.]) ?(\d{1,2})\2 ?(\d{1,2})\.?$/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4})\.?$/;
const SHORT_YEAR = /^(\d{1,2})([-/.])(\d{1,2})\2(\d\d)$/;
const COMPACT = /^((?:19|20)\d\d)(\d\d)(\d\d)(?:[T ]?(\d\d)(\d\d)(\d\d))?(?!\d)/;
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?,? /i;
const DAY_MONTH = /^(\d{1,2})(?:st|nd|rd|th|\.)?[-/ ]([a-z]{3,9})\.?,?[-/ ](\d{4}|\d\d)$/i;
const MONTH_DAY = /^([a-z]{3,9})\.?[-/ ](\d{1,2})(?:st|nd|rd|th)?,?[-/ ](\d{4})$/i;

const two = (value: number): string => (value < 10 ? `0${value}` : String(value));
const monthOf = (name = ''): number => MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;

function dateOf(written: string | undefined, month: number, day: number): string | undefined {
  let year = Number(written);
  if (written?.length === 2) year += year < 50 ? 2000 : 1900;
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? 28 + Number(isLeap) : 30 + ((month + (month >> 3)) % 2);
  const isDate = year > 0 && month >= 1 && month <= 12 && day >= 1 && day <= days;
  return isDate ? `${String(year).padStart(4, '0')}-${two(month)}-${two(day)}` : undefined;
}

function readDate(text: string, order: DateOrder): string | undefined {
  let parts = YEAR_FIRST.exec(text);
  if (parts) return dateOf(parts[1], Number(parts[3]), Number(parts[4]));
  if ((parts = YEAR_LAST.exec(text) ?? SHORT_YEAR.exec(text))) {
    const [first, second, year] = [Number(parts[1]), Number(parts[3]), Number(parts[4])];
    // These are years of the Buddhist calendar.
    if (year >= 2400 && year < 2700) return undefined;
    return order === 'dmy' ? dateOf(parts[4], second, first) : dateOf(parts[4], first, second);
  }
  const words = text.replace(WEEKDAY, '');
  if ((parts = DAY_MONTH.exec(words))) return dateOf(parts[3], monthOf(parts[2]), Number(parts[1]));
  parts = MONTH_DAY.exec(words);
  return parts ? dateOf(parts[3], monthOf(parts[1]), Number(parts[2])) : undefined;
}

function offsetOf(written: string): string | undefined {
  if (!/\d/.test(written)) return written && 'Z';
  const [hours, minutes] = [written.slice(1, 3), written.length > 3 ? written.slice(-2) : '00'];
  return Number(hours) < 24 && Number(minutes) < 60 ? `${written.charAt(0)}${hours}:${minutes}` : undefined;
}

/**
 * The date and time in `text`, if it has one when written in this order, like `2025-12-31T14:30:00.250+01:00`.
 * It never goes through a time zone.
 */
export function readMoment(text: string, order: DateOrder): string | undefined {
  if (text.length > 80) return undefined;
  const clock = text.includes(':') ? TIME.exec(text) : null;
  const date = readDate(clock ? text.slice(0, clock.index) : text, order);
  if (!date || !clock) return date && `${date}T00:00:00`;
  const [, hours, minutes = '', seconds = '00', fraction, half, zone = ''] = clock;
  let hour = Number(hours);
  if (half && (hour < 1 || hour > 12)) return undefined;
  if (half) hour = (hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  const offset = offsetOf(zone);
  if (hour > 23 || Number(minutes) > 59 || Number(seconds) > 59 || offset === undefined) return undefined;
  return `${date}T${two(hour)}:${minutes}:${seconds}${Number(fraction) > 0 ? `.${fraction ?? ''}` : ''}${offset}`;
}

/** Reads `20251231` or `20251231T143000`. No month is 19 or 20, so `20122025` cannot pass for one. */
export function readCompact(text: string): string | undefined {
  const [whole, year, month, day, hours, minutes, seconds] = COMPACT.exec(text) ?? [];
  const time = hours ? `T${[hours, minutes, seconds].join(':')}` : '';
  return whole && readMoment([year, month, day].join('-') + time + text.slice(whole.length), 'dmy');
}

/** Whether a date is like `25/12/31`, where even the year may be at either end. */
export function hasShortYear(text: string): boolean {
  return /^\d{1,2}([-/.])\d{1,2}\1\d\d(?!\d)/.test(text);
}
