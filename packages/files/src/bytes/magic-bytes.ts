/** The most bytes that a file's kind is judged on. */
const HEAD = 1024;

/** A first line of plain ASCII settles the matter, so that a live stream need not send more. */
const PLAIN_LINE = /^[\t\r -~]+\n/;

/* eslint-disable no-control-regex -- these are the first bytes of binary files */
const NOT_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^PK\x03\x04/, 'an xlsx workbook or another zip archive inside an archive; unpack it first'],
  [/^\xd0\xcf\x11\xe0/, 'an xls workbook, or a workbook with a password; save it as xlsx without one, or as CSV'],
  [/^%PDF-\d/, 'a PDF document, not text'],
  [/^PAR1\x15/, 'a Parquet file, not text'],
  [/^SQLite format 3\0/, 'an SQLite database, not text'],
  [/^(\x89PNG\r\n|\xff\xd8\xff)/, 'an image, not text'],
  [/^(BZh\d1AY&SY|\xfd7zXZ\0|\x28\xb5\x2f\xfd|7z\xbc\xaf)/, 'compressed, but not with gzip; unpack it first'],
  [/^\x1f\x8b/, 'compressed with gzip twice; unpack it once first'],
  [/^[^\0][^]{255}\0ustar/, 'a tar archive; unpack it first'],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff|([^\0]\0\0\0){2}|(\0\0\0[^\0]){2})/, 'UTF-32 text; save it as UTF-8'],
];

export const isZip = (head: Buffer): boolean => /^PK(\x03\x04|\x05\x06)/.test(head.toString('latin1', 0, 4));

export const isGzip = (head: Buffer): boolean => head[0] === 0x1f && head[1] === 0x8b;

/** Most files differ from zip and gzip in their first byte, and a live stream need not send more. */
export const tellsPacking = (head: Buffer): boolean => head.length >= 4 || /^[^P\x1f]/.test(head.toString('latin1'));
/* eslint-enable no-control-regex */

export function isWholeHead(bytes: Buffer): boolean {
  return bytes.length >= HEAD || PLAIN_LINE.test(bytes.toString('latin1'));
}

/** The bytes that count, a character each. They are the same however many more have been read. */
function headOf(bytes: Buffer): string {
  const head = bytes.toString('latin1', 0, HEAD);
  return PLAIN_LINE.exec(head)?.[0] ?? head;
}

/** What the file is, if its first bytes show that it is no text that can be read. */
export function foreignKind(bytes: Buffer): string | undefined {
  const head = headOf(bytes);
  return NOT_TEXT.find(([signature]) => signature.test(head))?.[1];
}

const MARKS = { efbbbf: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be' };

/** The encoding that a byte-order mark states. */
export function markedEncoding(bytes: Buffer): string | undefined {
  return Object.entries(MARKS).find(([mark]) => bytes.toString('hex', 0, 3).startsWith(mark))?.[1];
}

/** Knows UTF-16 without a mark by the zero byte beside each ASCII character, line ends above all. */
export function unmarkedUtf16(bytes: Buffer): string | undefined {
  const units = headOf(bytes).match(/[^]{2}/g) ?? [];
  const count = (pattern: RegExp): number => units.filter((unit) => pattern.test(unit)).length;
  const [little, big] = [count(/[\t\n\r -~]\0/), count(/\0[\t\n\r -~]/)];
  const ascii = Math.max(little, big);
  if (ascii <= 2 * Math.min(little, big)) return undefined;
  const lineEnds = count(little > big ? /[\n\r]\0/ : /\0[\n\r]/);
  const isUtf16 = ascii * 2 > units.length || (ascii > 1 && lineEnds > 0 && lineEnds * 3 >= count(/[\n\r]/));
  if (!isUtf16) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}
