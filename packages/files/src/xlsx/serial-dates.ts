export type DateStyle = 'date' | 'datetime' | 'time' | 'duration';

const DAY = 86_400_000;

/** The day after 9999-12-31. */
const END = 2_958_466;

const clockOf = (ms: number): string => new Date(ms % DAY).toISOString().slice(11, ms % 1000 === 0 ? 19 : 23);
const durationOf = (ms: number): string => String(Math.floor(ms / 3_600_000)).padStart(2, '0') + clockOf(ms).slice(2);

/** ISO text for a count of days, or `undefined` if it is no date. Nothing that the format hides is left out. */
export function serialText(serial: number, style: DateStyle, is1904 = false): string | undefined {
  if (!(Math.abs(serial) < END - (is1904 ? 1462 : 0))) return undefined;
  const ms = Math.round(Math.abs(serial) * DAY);
  if (serial < 0) return style === 'duration' || style === 'time' ? (ms > 0 ? '-' : '') + durationOf(ms) : undefined;
  if (style === 'duration') return durationOf(ms);
  if (ms < DAY && (style === 'time' || !is1904)) return style === 'date' && ms === 0 ? undefined : clockOf(ms);
  // Excel counts a 29 February 1900 that never was.
  const epoch = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30);
  const date = new Date(epoch + ms).toISOString().slice(0, 10);
  return style === 'date' && ms % DAY === 0 ? date : `${date}T${clockOf(ms)}`;
}

/** The count of days of ISO text. A sheet has none for a zone or a microsecond, and programs disagree before March 1900. */
export function serialOf(text: string): number | undefined {
  if (!/^[-\d]{10}(T[\d:]{8}(\.\d{1,3}0*)?)?$/.test(text) || text < '1900-03') return undefined;
  return (Date.parse(text.includes('T') ? `${text}Z` : text) - Date.UTC(1899, 11, 30)) / DAY;
}

const MOMENT = /^(?:(\d{4}-\d\d-\d\d)T|T)?(\d\d):(\d\d):(\d\d(?:\.\d+)?)(Z|[-+]\d\d:\d\d)?$/;
const DURATION = /^(-?)P(?:(\d{1,7})D)?(?:T(?:(\d{1,8})H)?(?:(\d{1,8})M)?(?:(\d{1,8}(?:\.\d+)?)S)?)?$/;

const msOf = (hours = '0', minutes = '0', seconds = '0'): number =>
  Math.round(((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000);

/** A strict workbook stores ISO text, with the noise of the count that it was made from. Gives what `serialText` would. */
export function isoText(text: string): string {
  const [isDuration, sign = '', days = '0', ...span] = DURATION.exec(text) ?? [];
  if (isDuration) return sign + durationOf(Number(days) * DAY + msOf(...span));
  const [isMoment, date, hours, minutes, seconds, zone = ''] = MOMENT.exec(text) ?? [];
  if (!isMoment) return text;
  const ms = msOf(hours, minutes, seconds);
  if (!date) return durationOf(ms) + zone;
  if (ms < DAY) return `${date}T${clockOf(ms)}${zone}`;
  const next = Date.parse(date) + ms;
  return Number.isNaN(next) ? text : `${new Date(next).toISOString().slice(0, 10)}T${clockOf(ms)}${zone}`;
}
