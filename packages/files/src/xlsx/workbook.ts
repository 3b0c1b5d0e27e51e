import { posix } from 'node:path';
import type { Bytes } from '../bytes/peek.ts';
import { MIB, type Zip } from '../bytes/zip.ts';
import type { Reading } from '../reading/reading.ts';
import type { Edition } from '../reading/record-layout.ts';
import type { DateStyle } from './serial-dates.ts';
import { type Attributes, damaged, decodeEntities, decodeEscapes, isOn, parseXml, type XmlListener } from './xml.ts';

export interface Sheet {
  name: string;
  part: string;
  isHidden: boolean;
}

/** What is held in memory may unpack to so many bytes. The zip states the sizes, so a refusal costs nothing. */
const MAX_STRINGS = 256 * MIB;
const MAX_OTHER_PART = 64 * MIB;

/** How much of a sheet is searched for a value. */
const GLANCE = MIB;

/** All of a workbook but the rows of its sheets. */
export interface Workbook {
  reading: Reading;
  zip: Zip;
  sheets: Sheet[];
  strings: ReturnType<typeof sharedStrings>;
  /** By the number of a cell's style. */
  styles: (NumberStyle | undefined)[];
  is1904?: boolean;
  /** Whether it asks that its formulas be worked out when it is opened. */
  asksForCalculation?: boolean;
}

function find({ zip }: Workbook, part: string): ReturnType<Zip['get']> {
  return zip.get(part) ?? [...zip].find(([name]) => name.toLowerCase() === part.toLowerCase())?.[1];
}

export function bytesOf(book: Workbook, part: string): Bytes {
  const entry = find(book, part);
  if (!entry) throw damaged(book.reading, `it lacks ${part}`);
  return entry.read();
}

export async function parsePart(
  book: Workbook,
  part: string,
  listener: XmlListener,
  limit = MAX_OTHER_PART,
): Promise<void> {
  if ((find(book, part)?.size ?? 0) > limit) {
    throw book.reading.error(`the workbook's ${part} unpacks to over ${limit / MIB} MiB; save the sheet as CSV`);
  }
  const steps = parseXml(book.reading, bytesOf(book, part), listener);
  while (!(await steps.next()).done);
}

/** Makes a function that gives the parts of a type that `part` refers to, each with its id. */
async function relationsOf(book: Workbook, part: string): Promise<(type: string) => [string | undefined, string][]> {
  const folder = posix.dirname(part);
  const path = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
  const found: Attributes[] = [];
  if (find(book, path))
    await parsePart(book, path, { open: (name, of) => name === 'Relationship' && found.push(of()) });
  return (type) =>
    found
      .filter(({ Type = '' }) => posix.basename(Type) === type)
      .map(({ Id, Target }) => [Id, posix.resolve('/', folder, decodeEntities(Target)).slice(1)]);
}

function indexListener(book: Workbook, worksheets: Map<string | undefined, string>): XmlListener {
  return {
    open(element, attributes) {
      if (element === 'workbookPr') book.is1904 ||= isOn(attributes().date1904);
      if (element === 'calcPr') book.asksForCalculation = isOn(attributes().fullCalcOnLoad);
      if (element !== 'sheet') return;
      const { name, state = 'visible', ...others } = attributes();
      const part = worksheets.get(Object.entries(others).find(([key]) => key.endsWith(':id'))?.[1]);
      if (part) book.sheets.push({ name: decodeEscapes(decodeEntities(name)), part, isHidden: state !== 'visible' });
    },
  };
}

/** What a cell's format makes of its number: a date, or a code of so many digits. */
type NumberStyle = DateStyle | number;

/** The formats that a workbook need not define. From 27 on, most are East Asian, and from 71 on Thai. */
function builtIn(id: number): DateStyle | undefined {
  const isIn = (first: number, last = first): boolean => id >= first && id <= last;
  if (isIn(22) || isIn(77)) return 'datetime';
  if (isIn(46) || isIn(79)) return 'duration';
  if (isIn(18, 21) || isIn(32, 35) || isIn(45, 47) || isIn(75, 80)) return 'time';
  return isIn(14, 17) || isIn(27, 36) || isIn(50, 58) || isIn(71, 81) ? 'date' : undefined;
}

function numberStyleOf(id: number, code: string | undefined, edition: Edition): NumberStyle | undefined {
  if (code === undefined) return edition > 2 || id < 71 ? builtIn(id) : undefined;
  const signs = code.slice(0, 300).replace(/"[^"]*"|[\\_*].|General/gi, '');
  if (/\[(h+|m+|s+)\]/i.test(signs)) return 'duration';
  const letters = signs.replace(/\[[^\]]*\]|AM\/PM/gi, '');
  const hasTime = /[hs]/i.test(letters);
  if (/[yd]/i.test(letters) || (!hasTime && /m/i.test(letters))) return hasTime ? 'datetime' : 'date';
  if (hasTime) return 'time';
  // Like `00000` for a postcode, or `000-00-0000`.
  const zeros = /^(0[-0 ]*0) *(;|$)/.exec(letters)?.[1];
  return edition > 2 ? zeros?.replace(/\D/g, '').length : undefined;
}

function stylesListener({ styles, reading }: Workbook): XmlListener {
  const codes = new Map<string | undefined, string>();
  let within = '';
  return {
    open(name, attributes) {
      if (name === 'numFmts' || name === 'cellXfs') within = name;
      const { numFmtId: id, formatCode } = within ? attributes() : {};
      if (name === 'numFmt' && within === 'numFmts') codes.set(id, decodeEntities(formatCode));
      if (name === 'xf' && within === 'cellXfs') styles.push(numberStyleOf(Number(id), codes.get(id), reading.edition));
    },
    close: (name) => name === within && (within = ''),
  };
}

const MAX_STRING_COUNT = 16_000_000;
const PAGE = 1024;

/** The texts that cells refer to by number. They are joined in pages, which take a third of the memory of single strings. */
function sharedStrings(reading: Reading): XmlListener & { at(index: number): string | undefined } {
  const pages: { text: string; ends: Uint32Array }[] = [];
  const latest: string[] = [];
  return {
    at(index) {
      const page = pages[Math.floor(index / PAGE)];
      if (!page) return latest[index - pages.length * PAGE];
      const place = index % PAGE;
      return page.text.slice(place === 0 ? 0 : page.ends[place - 1], page.ends[place]);
    },
    close(name, take) {
      if (name !== 'si' || latest.push(decodeEscapes(take())) < PAGE) return;
      let end = 0;
      const ends = new Uint32Array(latest.map(({ length }) => (end += length)));
      if (pages.push({ text: latest.splice(0).join(''), ends }) * PAGE > MAX_STRING_COUNT) {
        throw reading.error(`the workbook has over ${MAX_STRING_COUNT} shared strings; save the sheet as CSV`);
      }
    },
  };
}

export async function openWorkbook(reading: Reading, zip: Zip): Promise<Workbook> {
  const book: Workbook = { reading, zip, sheets: [], strings: sharedStrings(reading), styles: [] };
  const main = (await relationsOf(book, ''))('officeDocument')[0]?.[1] ?? 'xl/workbook.xml';
  if (main.endsWith('.bin')) throw reading.error('this is an xlsb workbook; save it as xlsx or as CSV');
  const partsOf = await relationsOf(book, main);
  await parsePart(book, main, indexListener(book, new Map(partsOf('worksheet'))));
  if (book.sheets.length === 0) throw reading.error('this is an Office file, but no workbook with a sheet');
  const [styles, strings] = ['styles', 'sharedStrings'].map((type) => partsOf(type)[0]?.[1]);
  if (styles && find(book, styles)) await parsePart(book, styles, stylesListener(book));
  if (strings && find(book, strings)) await parsePart(book, strings, book.strings, MAX_STRINGS);
  return book;
}

/** `openWorkbook` has made sure that there is a sheet. */
export const firstVisible = ({ sheets }: Workbook): Sheet =>
  (sheets.find(({ isHidden }) => !isHidden) ?? sheets[0]) as Sheet;

export async function holdsData(book: Workbook, { part }: Sheet): Promise<boolean> {
  let start = '';
  for await (const bytes of bytesOf(book, part)) {
    start += bytes.toString('latin1');
    if (/<(\w+:)?(v|is)>/.test(start.slice(-bytes.length - 20))) return true;
    if (start.length > GLANCE) break;
  }
  return false;
}
