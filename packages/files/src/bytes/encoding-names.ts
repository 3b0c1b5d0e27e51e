import { attempt } from '@keepgoing/core';

/** Names in common use that the Encoding Standard lacks. */
const ALIASES = /^(utf16(le|be)?|cp(437|737|775|85[02578]|86[0-59]|874|93[26]|949|950))$/;

/** In the standard, but not in iconv-lite. */
const UNSUPPORTED = ['iso-2022-jp', 'x-mac-cyrillic', 'x-user-defined'];

/**
 * The one name of the encoding that `label` stands for, if it can be read. `"utf-16"` leaves the byte order open.
 * Node's own table is used so that an option can be checked at the call without loading a decoder.
 */
export function canonicalEncoding(label: string): string | undefined {
  const compact = label.toLowerCase().replace(/[-_ ]/g, '');
  if (ALIASES.test(compact)) return compact.replace('utf', 'utf-');
  const named = (spelling: string): string | undefined =>
    attempt(() => new TextDecoder(spelling).encoding).getOrElse(undefined);
  const encoding = named(label) ?? named(compact) ?? named(label.replace(' ', '-'));
  return encoding && UNSUPPORTED.includes(encoding) ? undefined : encoding;
}
