import { type Block, detach, LineCursor } from './line-cursor.ts';

/**
 * A block ends with the first line that reaches so far. A cell that is kept keeps its block, so blocks are small; but
 * a copy of each single line would cost an eighth of the time of reading CSV.
 */
const BLOCK = 1024;

const LINE_END = /\r\n?|\n/g;

/**
 * Cuts text into blocks of whole lines, and links each to the one before. Only cursors hold on to blocks, so what
 * every cursor has passed is freed. A line over `maxLength` is cut to one character more, which still shows it.
 */
export class LineFeed {
  ended = false;
  /** Whether a line so far has `="`. Most files have none, and one search of a block costs less than one of each line. */
  hasFormula = false;
  readonly #texts: AsyncIterator<string, void>;
  readonly #maxLength: number;
  #last: Block = { text: '', next: undefined };
  /** The start of a line whose end has not come. */
  #partial = '';
  /** Whether a CR came last: an LF may follow. */
  #heldCr = false;
  #stop: { error: unknown } | undefined;

  constructor(texts: AsyncIterator<string, void>, maxLength: number) {
    this.#texts = texts;
    this.#maxLength = maxLength;
  }

  /** A cursor before the lines that are still to come. */
  cursor(): LineCursor {
    return new LineCursor(this.#last);
  }

  /**
   * Adds a block, or marks the end. If the source breaks, this throws from then on: the line that it broke off is
   * no record.
   */
  async fill(): Promise<void> {
    const last = this.#last;
    while (!last.next && !this.ended) {
      if (this.#stop) throw this.#stop.error;
      try {
        const { done, value } = await this.#texts.next();
        if (done) this.#end();
        else this.#add(value);
      } catch (error) {
        this.#stop = { error };
        if (this.#heldCr) this.#link(`${this.#partial}\r`);
      }
    }
  }

  /** Moves `cursor` past blank lines, up to `position` at most, and gives the next line without moving past that. */
  async skipBlank(cursor: LineCursor, position = Infinity): Promise<string | undefined> {
    for (const ahead = cursor.copy(); ;) {
      const text = ahead.next();
      if (text === undefined && this.ended) return undefined;
      if (text === undefined) await this.fill();
      else if (text.trim() !== '' || ahead.position > position) return text;
      else cursor.next();
    }
  }

  #add(more: string): void {
    let text = this.#heldCr ? `\r${more}` : more;
    this.#heldCr = text.endsWith('\r');
    if (this.#heldCr) text = text.slice(0, -1);
    let start = text.search(/[\r\n]/);
    if (start < 0) return this.#extend(text);
    const lastLf = text.lastIndexOf('\n');
    const end = (text.includes('\r', lastLf + 1) ? text.lastIndexOf('\r') : lastLf) + 1;
    this.#extend(text.slice(0, start));
    while (start < end) {
      LINE_END.lastIndex = Math.min(start + Math.max(0, BLOCK - this.#partial.length), end - 1);
      LINE_END.test(text);
      this.#link(detach(this.#partial + text.slice(start, (start = LINE_END.lastIndex))));
    }
    this.#extend(text.slice(end));
  }

  #extend(text: string): void {
    this.#partial += text.slice(0, this.#maxLength + 1 - this.#partial.length);
  }

  #end(): void {
    if (this.#partial !== '' || this.#heldCr) this.#link(`${this.#partial}\n`);
    this.ended = true;
  }

  #link(text: string): void {
    this.hasFormula ||= text.includes('="');
    this.#last = this.#last.next = { text, next: undefined };
    this.#partial = '';
  }
}
