export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;

/** The font and the fill of each look, by their places below. */
const LOOKS = ['fontId="0" fillId="0"', 'fontId="0" fillId="2"', 'fontId="1" fillId="3"'];
export const [PLAIN, MARKED, HEADER] = [0, 1, 2];

/** The formats that a workbook need not define. What is typed over a cell of the format `@` stays text. */
const BUILT_IN: Readonly<Record<string, number>> = { General: 0, '@': 49 };
const FIRST_OWN = 164;

const font = (more: string): string => `<font>${more}<sz val="11"/><name val="Calibri"/></font>`;
const fill = (colour: string): string =>
  `<fill><patternFill patternType="solid"><fgColor rgb="${colour}"/></patternFill></fill>`;

/** Each of `formats` has a style in every look. A new `format` joins them; it has nothing that XML must escape. */
export function styleOf(formats: string[], format: string, look: number): number {
  const known = formats.indexOf(format);
  return (known < 0 ? formats.push(format) - 1 : known) * LOOKS.length + look;
}

export function stylesXml(formats: readonly string[]): string {
  const own = formats.filter((format) => !(format in BUILT_IN));
  const idOf = (format: string): number => BUILT_IN[format] ?? FIRST_OWN + own.indexOf(format);
  const defined = own.map((format) => `<numFmt numFmtId="${idOf(format)}" formatCode="${format}"/>`);
  const applied = 'borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"';
  const aligned = '<alignment vertical="top" wrapText="1"/>';
  const styleXml = (id: number, look: string): string => `<xf numFmtId="${id}" ${look} ${applied}>${aligned}</xf>`;
  const styles = formats.flatMap((format) => LOOKS.map((look) => styleXml(idOf(format), look)));
  return [
    `<styleSheet ${MAIN}>`,
    own.length > 0 ? `<numFmts count="${own.length}">${defined.join('')}</numFmts>` : '',
    `<fonts count="2">${font('')}${font('<b/>')}</fonts><fills count="4">`,
    '<fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>',
    `${fill('FFFFC7CE')}${fill('FFE7E6E6')}</fills><borders count="1"><border/></borders>`,
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
    `<cellXfs count="${styles.length}">${styles.join('')}</cellXfs></styleSheet>`,
  ].join('');
}
