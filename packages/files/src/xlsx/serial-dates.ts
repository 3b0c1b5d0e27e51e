/** What a cell's number format makes of its number. */
export type DateStyle = 'date' | 'datetime' | 'time' | 'duration';

/** The formats that a workbook need not define. From 27 on, most are East Asian. */
function builtIn(id: number): DateStyle | undefined {
  if (id === 22) return 'datetime';
  if (id === 46) return 'duration';
  if ((id >= 18 && id <= 21) || (id >= 32 && id <= 35) || id === 45 || id === 47) return 'time';
  return (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'date' : undefined;
}

export function dateStyleOf(id: number, code: string | undefined): DateStyle | undefined {
  if (code === undefined) return builtIn(id);
  const signs = code.slice(0, 300).replace(/"[^"]*"|[\\_*].|General/gi, '');
  if (/\[(h+|m+|s+)\]/i.test(signs)) return 'duration';
  const letters = signs.replace(/\[[^\]]*\]|AM\/PM/gi, '');
  const hasTime = /[hs]/i.test(letters);
  if (/[yd]/i.test(letters) || (!hasTime && /m/i.test(letters))) return hasTime ? 'datetime' : 'date';
  return hasTime ? 'time' : undefined;
}

const DAY = 86_400_000;

/** The day after 9999-12-31. */
const END = 2_958_466;

/** ISO text for a count of days, or `undefined` if it is no date. Nothing that the format hides is left out. */
export function serialText(serial: number, style: DateStyle, is1904: boolean): string | undefined {
  if (!(serial >= 0 && serial < END - (is1904 ? 1462 : 0))) return undefined;
  const ms = Math.round(serial * DAY);
  const clock = new Date(ms % DAY).toISOString().slice(11, ms % 1000 === 0 ? 19 : 23);
  if (style === 'duration') return String(Math.floor(ms / 3_600_000)).padStart(2, '0') + clock.slice(2);
  if (ms < DAY && (style === 'time' || !is1904)) return style === 'date' && ms === 0 ? undefined : clock;
  // Excel counts a 29 February 1900 that never was.
  const epoch = is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial < 60 ? 31 : 30);
  const date = new Date(epoch + ms).toISOString().slice(0, 10);
  return style === 'date' && ms % DAY === 0 ? date : `${date}T${clock}`;
}
