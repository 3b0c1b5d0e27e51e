import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect } from 'vitest';
import { readCsv, readJsonl, readLines } from '../src/index.ts';
import { csv, cut, only, origins, readWith } from './read.ts';

const textOf = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' });
const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 5 });

const cell = textOf(['a', '1', ' ', ',', ';', '\t', '|', '"', '\n', '\r', 'é', '😀', '\ufffd', '\u2028'], 5);
const table = fc
  .integer({ min: 1, max: 4 })
  .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1 }));

export const writtenReadsBack = fc.asyncProperty(
  table,
  fc.constantFrom(',', ';', '\t', '|'),
  fc.constantFrom('\n', '\r\n', '\r'),
  fc.record({ quoteAll: fc.boolean(), lastEnd: fc.boolean(), header: fc.boolean() }),
  sizes,
  async (rows, delimiter, end, { quoteAll, lastEnd, header }, sizes) => {
    const names = rows[0]!.map((_, place) => `c${place}`);
    const needsQuotes = (text) => /["\r\n]/.test(text) || text.includes(delimiter) || (names.length === 1 && !text);
    const write = (text) => (quoteAll || needsQuotes(text) ? `"${text.replaceAll('"', '""')}"` : text);
    const text = (header ? [names, ...rows] : rows).map((row) => row.map(write).join(delimiter)).join(end);
    const { values, failures, stop } = await csv(cut(text + (lastEnd ? end : ''), sizes), {
      trim: false,
      header,
      // A header of two names or more is enough to find the delimiter by.
      delimiter: header && names.length > 1 ? undefined : delimiter,
    });
    const toObject = (row) => Object.fromEntries(names.map((name, place) => [name, row[place]]));
    expect({ ...only(values), failures, stop }).toEqual(only(header ? rows.map(toObject) : rows));
  },
);

const messy = textOf(
  [
    ...Array.from('ab1 ,,,;\t"""\n\n\n\r[]{}:\0'),
    '\r\n',
    '\xc3\xa9',
    '\xe2\x82',
    '\xef\xbb\xbf',
    '\xef\xbf\xbd',
    '\xff',
    'sep=',
  ],
  120,
).map((text) => Buffer.from(text, 'latin1'));

const anyBytes = fc.oneof(
  { arbitrary: messy, weight: 6 },
  fc.uint8Array({ maxLength: 200, size: 'max' }),
  messy.map((bytes) => Buffer.from(bytes.toString(), 'utf16le')),
  fc.tuple(messy, fc.nat(20)).map(([bytes, lost]) => gzipSync(bytes).subarray(0, -lost || undefined)),
  fc.tuple(messy, messy).map(([bytes, more]) => Buffer.concat([gzipSync(bytes), more])),
);

const common = {
  encoding: fc.constantFrom('utf-8', 'utf-16', 'cp1252', 'gb18030', 'shift_jis', 'cp949'),
  maxRecordSize: fc.integer({ min: 1, max: 30 }),
};
const csvOnly = { trim: fc.boolean(), header: fc.boolean(), columns: fc.constant(['a']), delimiter: fc.constant(',') };
const anyReader = fc.oneof(
  fc.tuple(fc.constant(readCsv), fc.record({ ...common, ...csvOnly }, { requiredKeys: [] })),
  fc.tuple(fc.constantFrom(readCsv, readJsonl, readLines), fc.record(common, { requiredKeys: [] })),
);

export const anyBytesAnyCut = fc.asyncProperty(anyBytes, anyReader, sizes, async (bytes, [read, options], sizes) => {
  const whole = await readWith(read, bytes, options);
  expect(await readWith(read, cut(bytes, sizes), options)).toEqual(whole);
  // A slip of the reader's own would stop the run too, but would not name the file.
  if (whole.stop !== undefined) {
    expect(whole.stop).toMatch(/^<stream>: \w/);
    return;
  }
  for (const { raw, code } of whole.failures) expect([raw.isWellFormed(), typeof code]).toEqual([true, 'string']);
  const quiet = { ...options, onNotice: () => undefined };
  expect(await origins(read(cut(bytes, sizes), quiet))).toEqual(await origins(read(cut(bytes, [1e6]), quiet)));
});

/** The rules of framing, stated slowly: a record is what this matches, and where it matches nothing one line fails. */
const CELL = String.raw`(?:"(?:[^"]|"")*"|[^",\r\n][^,\r\n]*|)`;
const RECORD = new RegExp(String.raw`^${CELL}(?:,${CELL})*(?=[\r\n]|$)`);

function modelOrigins(body) {
  const found: unknown[] = [];
  for (let rest = body, line = 2; rest !== '';) {
    const [raw] = RECORD.exec(rest) ?? /^[^\r\n]*/.exec(rest)!;
    if (raw !== '') found.push([line, raw]);
    line += raw.split(/\r\n|\r|\n/).length;
    rest = rest.slice(raw.length).replace(/^(\r\n|\r|\n)/, '');
  }
  return found;
}

export const framingFollowsTheRules = fc.asyncProperty(
  textOf([...Array.from('xx,,""\n\n\r'), '","', '""'], 60),
  sizes,
  async (body, sizes) => {
    const options = { delimiter: ',', headerLine: 1, trim: false, onNotice: () => undefined };
    expect(await origins(readCsv(cut(`a,b\n${body}`, sizes), options))).toEqual(modelOrigins(body));
  },
);
