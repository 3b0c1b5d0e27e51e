import { zipSync } from 'fflate';

export const zipOf = (files, level: 0 | 1 = 1) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text as string)])), {
    level,
  });

const relation = (id, type, target) => `<Relationship Id="${id}" Type="urn:x/${type}" Target="${target}"/>`;

/** The parts of a workbook of one sheet. Style 1 is a date, 2 a date and time, and 3 a time. */
export const partsOf = (rows: string, { strings = '', is1904 = false } = {}) => ({
  'xl/workbook.xml': `<workbook><workbookPr date1904="${+is1904}"/><sheets><sheet name="A" r:id="a"/></sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': `<Relationships>${relation('a', 'worksheet', 'a.xml')}${relation('b', 'sharedStrings', '/xl/b.xml')}${relation('c', 'styles', 'c.xml')}</Relationships>`,
  'xl/a.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  'xl/b.xml': `<sst>${strings}</sst>`,
  'xl/c.xml': `<styleSheet><cellXfs>${[0, 14, 22, 21].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
});

/** A row of numbers, texts and the XML of cells. */
export const row = (...cells) => {
  const xml = (cell) =>
    typeof cell === 'number' ? `<c><v>${cell}</v></c>` : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  return `<row>${cells.map((cell) => (String(cell).startsWith('<c') ? cell : xml(cell))).join('')}</row>`;
};

export const workbook = (rows: string, options?) => zipOf(partsOf(rows, options));
