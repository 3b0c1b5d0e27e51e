import fc from 'fast-check';
import { expect } from 'vitest';
import { cellReader, Fault } from '../src/fields/cell-readers.ts';
import { readCsv, readJson, readRecords } from '../src/index.ts';
import { cut, only, readWith } from './read.ts';
import { partsOf, row, zipOf } from './workbooks.ts';

const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 5 });
const soup = (units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 50, size: 'max' });

async function isCutAlike(read, bytes, options, sizes) {
  const whole = await readWith(read, bytes, options);
  expect(await readWith(read, cut(bytes, sizes), options)).toEqual(whole);
  // A slip of the reader's own would stop the run too, but would not name the file.
  expect(whole.stop ?? '<stream>: ').toMatch(/^<stream>: /);
}

export const validJsonReadsBack = fc.asyncProperty(
  fc.array(fc.jsonValue()),
  fc.constantFrom('', ' ', '\t', '\n'),
  sizes,
  async (values, indent, sizes) => {
    const text = JSON.stringify({ skipped: values, data: { items: values } }, null, indent);
    const read = await readWith(readJson, cut(text, sizes), { path: 'data.items' });
    expect({ ...read, notices: [] }).toEqual(only(JSON.parse(text).data.items));
  },
);

export const anyJsonAnyCut = fc.asyncProperty(
  fc.tuple(
    fc.constantFrom('', '[', '[\n', '{"a":[', '{"a":1}'),
    soup([...Array.from('[]{}{}"",:\\ \n\r1é'), '"a":', '{"a":1}', '12345678901234567890']),
  ),
  fc.constantFrom(readJson, readRecords),
  fc.record(
    {
      path: fc.constant('a'),
      bigIntegers: fc.constant('bigint'),
      maxRecordSize: fc.integer({ min: 1, max: 30 }),
      fields: fc.constant({ a: 'number' }),
    },
    { requiredKeys: [] },
  ),
  sizes,
  (parts, read, options, sizes) => isCutAlike(read, Buffer.from(parts.join('')), options, sizes),
);

export const anyDialectAnyCut = fc.asyncProperty(
  soup([...Array.from('a1,,;\t"\'\\\\\n\n\r#= .\x1a'), '2024', '1/2/2024']),
  fc.record(
    {
      quote: fc.constantFrom("'", false),
      escape: fc.constant('\\'),
      comment: fc.constant('#'),
      ragged: fc.boolean(),
      fields: fc.constantFrom({ a: 'decimal' }, { a: 'date?' }),
    },
    { requiredKeys: [] },
  ),
  sizes,
  (text, options, sizes) => isCutAlike(readCsv, Buffer.from(`a${text}`), options, sizes),
);

const parts = partsOf(row('a', 'b') + row(1.5, '<c t="s"><v>0</v></c>') + row('<c r="B3" s="2"><v>45000.5</v></c>'), {
  strings: '<si><t>é</t></si>',
});

export const anyDamagedWorkbook = fc.asyncProperty(
  fc.constantFrom(...Object.keys(parts), 'zip'),
  fc.nat(),
  fc.nat(8),
  fc.constantFrom(
    '',
    '<',
    '>',
    '"',
    '&',
    '9',
    '-1',
    '1e999',
    'ZZZZ',
    '&#x110000;',
    '<row>',
    '</c>',
    '<c r="1"><v>1</v></c>',
    '<![CDATA[',
  ),
  async (name, place, lost, added) => {
    const damage = (text: string) =>
      text.slice(0, place % text.length) + added + text.slice((place % text.length) + lost);
    const bytes =
      name === 'zip'
        ? Buffer.from(damage(Buffer.from(zipOf(parts)).toString('latin1')), 'latin1')
        : zipOf({ ...parts, [name]: damage(parts[name]) });
    await isCutAlike(readRecords, bytes, {}, [333]);
  },
);

const locale = fc.constantFrom(
  ...'en-US en-GB en-IN de-DE de-CH fr-FR es-ES it-IT pt-BR nl-NL sv-SE pl-PL ru-RU ja-JP ko-KR th-TH ar-EG'.split(' '),
);

export const intlNumbersAreExactOrFail = fc.property(
  locale,
  fc.integer({ min: -2e9, max: 2e9 }),
  fc.nat(4),
  fc.constantFrom('decimal', 'currency', 'percent'),
  (locale, whole, places, style) => {
    const value = Number(`${whole}e-${places}`);
    const format = new Intl.NumberFormat(locale, {
      style,
      currency: 'EUR',
      currencySign: 'accounting',
      maximumFractionDigits: 4,
    });
    const mark = format.formatToParts(0.1234).find(({ type }) => type === 'decimal')!.value;
    const [known, unknown] = [{ decimalMark: mark === ',' ? ',' : '.' } as const, {}].map((notation) =>
      cellReader('number', notation)(format.format(value)),
    );
    if (locale !== 'ar-EG') expect(known).toBe(value);
    for (const read of [known, unknown]) expect(read instanceof Fault ? value : read).toBe(value);
  },
);

export const intlDatesAreExactOrFail = fc.property(
  locale,
  fc.integer({ min: -3000, max: 25_000 }),
  fc.constantFrom('short', 'medium', 'long', undefined),
  (locale, day, dateStyle) => {
    const date = new Date(day * 86_400_000);
    const iso = date.toISOString().slice(0, 10);
    const read = cellReader('date', {})(date.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' }));
    expect(read instanceof Fault ? iso : read).toBe(iso);
    const dateOrder = locale === 'en-US' ? 'mdy' : 'dmy';
    const known = cellReader('date', { dateOrder })(date.toLocaleDateString(locale, { timeZone: 'UTC' }));
    expect(/^(th|ar)/.test(locale) && known instanceof Fault ? iso : known).toBe(iso);
  },
);
