import { constants, crc32, deflateRawSync } from 'node:zlib';
import type { ZipInputFile } from 'fflate';
import { type SheetPlan, sheetXml } from './sheet-xml.ts';
import { MAIN, SCHEMAS, stylesXml } from './styles.ts';

const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** A zip states its sizes in 32 bits. */
const MAX_PART = 2 ** 32 - 2 ** 10;

const DEFLATE = 8;

const override = (part: string, type: string): string =>
  `<Override PartName="/xl/${part}.xml" ContentType="${TYPE}officedocument.spreadsheetml.${type}+xml"/>`;

function relations(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(
    ([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${RELATION}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

/** The styles come last, when the sheet has asked for all that it needs. */
function* partsOf(plan: SheetPlan): Generator<[name: string, pieces: Iterable<string> | AsyncIterable<string>], void> {
  const types = [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    `<Default Extension="rels" ContentType="${TYPE}package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>`,
    `${override('workbook', 'sheet.main')}${override('worksheets/sheet1', 'worksheet')}${override('styles', 'styles')}</Types>`,
  ];
  const index = [
    `<workbook ${MAIN} xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews>`,
    `<sheets><sheet name="${plan.name}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
  ];
  // The first style is that of the cells that are not stored.
  const formats = ['General'];
  yield ['[Content_Types].xml', types];
  yield ['_rels/.rels', [relations({ officeDocument: 'xl/workbook.xml' })]];
  yield ['xl/workbook.xml', index];
  yield ['xl/_rels/workbook.xml.rels', [relations({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' })]];
  yield ['xl/worksheets/sheet1.xml', sheetXml(plan, formats)];
  yield ['xl/styles.xml', [stylesXml(formats)]];
}

/** Node's zlib is several times faster than fflate's. Pieces that are flushed make one stream when they are joined. */
function pack(part: ZipInputFile, text: string, isLast = false): void {
  const bytes = Buffer.from(text);
  if ((part.size += bytes.length) > MAX_PART) throw new RangeError('a sheet holds 4 GiB, and these records are more');
  if (text !== '') part.crc = crc32(bytes, part.crc);
  const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
  part.ondata?.(null, deflateRawSync(bytes, { level: 3, finishFlush }), isLast);
}

export type WorkbookBytes = AsyncGenerator<Uint8Array, void>;

/** The bytes of a workbook of one sheet. A row is asked for only when those before it have been taken. */
export async function* workbookBytes(plan: SheetPlan): WorkbookBytes {
  const { Zip } = await import('fflate');
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    packed.push(bytes);
  });
  for (const [name, pieces] of partsOf(plan)) {
    const part: ZipInputFile = { filename: name, size: 0, crc: 0, compression: DEFLATE };
    zip.add(part);
    pack(part, DECLARATION);
    for await (const piece of pieces) {
      pack(part, piece);
      yield* packed.splice(0);
    }
    pack(part, '', true);
  }
  zip.end();
  yield* packed;
}
