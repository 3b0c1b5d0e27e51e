import { decodeEscapes, type XmlListener } from './xml.ts';
import type { Reading } from '../reading/reading.ts';

const MAX_COUNT = 16_000_000;
const PAGE = 1024;

/** The texts that cells refer to by number. They are joined in pages, which take a third of the memory of single strings. */
export function sharedStrings(reading: Reading): XmlListener & { at(index: number): string | undefined } {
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
      if (pages.push({ text: latest.splice(0).join(''), ends }) * PAGE > MAX_COUNT) {
        throw reading.error(`the workbook has over ${MAX_COUNT} shared strings; save the sheet as CSV`);
      }
    },
  };
}
