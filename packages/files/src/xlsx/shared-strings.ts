import { CellText, decodeEscapes, type XmlListener } from './xml.ts';
import { fileError } from '../reading/file-error.ts';

const MAX_COUNT = 16_000_000;
const PAGE = 1024;

/** The texts that cells refer to by number. They are joined in pages, which take a third of the memory of single strings. */
export class SharedStrings implements XmlListener {
  readonly #file: string;
  readonly #text: CellText;
  readonly #pages: { text: string; ends: Uint32Array }[] = [];
  #latest: string[] = [];

  constructor(file: string) {
    this.#file = file;
    this.#text = new CellText(file);
  }

  at(index: number): string | undefined {
    const page = this.#pages[Math.floor(index / PAGE)];
    if (!page) return this.#latest[index - this.#pages.length * PAGE];
    const place = index % PAGE;
    return page.text.slice(place === 0 ? 0 : page.ends[place - 1], page.ends[place]);
  }

  open(name: string): void {
    this.#text.open(name);
  }

  text(text: string): void {
    this.#text.add(text);
  }

  close(name: string): void {
    this.#text.close(name);
    if (name !== 'si' || this.#latest.push(decodeEscapes(this.#text.take())) < PAGE) return;
    let end = 0;
    const ends = new Uint32Array(this.#latest.map(({ length }) => (end += length)));
    if (this.#pages.push({ text: this.#latest.join(''), ends }) * PAGE > MAX_COUNT) {
      throw fileError(this.#file, `the workbook has over ${MAX_COUNT} shared strings; save the sheet as CSV`);
    }
    this.#latest = [];
  }
}
