/** Whole lines, each with its end. */
export interface Block {
  readonly text: string;
  next: Block | undefined;
}

/** Adds blocks when it is asked to. */
export interface Feed {
  ended: boolean;
  /** Whether a line so far has `="`. Most files have none, and one search of a block costs less than one of each line. */
  hasFormula: boolean;
  /** Adds a block, or marks the end. If the source breaks, this throws from then on: the line that it broke off is no record. */
  fill(): Promise<void>;
}

/**
 * A copy of `text`. The engine makes a slice a view of the whole string, so that one kept cell would keep all of its
 * block. Slicing a concatenation flattens it into new memory first.
 */
export function detach(text: string): string {
  return ` ${text}`.slice(1);
}

function find(text: string, char: string, from: number): number {
  const index = text.indexOf(char, from);
  return index < 0 ? text.length : index;
}

/** A place between two lines. LF, CRLF and CR each end a line. */
export class LineCursor {
  readonly feed: Feed;
  /** The number of the line read last. */
  line = 0;
  /** How many characters lie behind. */
  position = 0;
  #block: Block;
  #offset: number;
  /** Where the next of each is, remembered so that a block without one is searched only once. */
  #cr = -1;
  #lf = -1;

  /** Starts at the end of `block`. */
  constructor(feed: Feed, block: Block) {
    this.feed = feed;
    this.#block = block;
    this.#offset = block.text.length;
  }

  /** The next line without its end, or `undefined` if the feed has no more so far. */
  next(): string | undefined {
    if (this.#offset === this.#block.text.length) {
      if (!this.#block.next) return undefined;
      this.#block = this.#block.next;
      this.#offset = 0;
      this.#cr = this.#lf = -1;
    }
    const { text } = this.#block;
    const start = this.#offset;
    if (this.#cr < start) this.#cr = find(text, '\r', start);
    if (this.#lf < start) this.#lf = find(text, '\n', start);
    const end = Math.min(this.#cr, this.#lf);
    this.#offset = end + (this.#lf === end + 1 && this.#lf < text.length ? 2 : 1);
    this.position += this.#offset - start;
    this.line++;
    return text.slice(start, end);
  }

  /** The next line, or `undefined` at the end of the file. */
  async read(): Promise<string | undefined> {
    for (;;) {
      const text = this.next();
      if (text !== undefined || this.feed.ended) return text;
      await this.feed.fill();
    }
  }

  /** Moves past blank lines, up to `position` at most, and gives the next line without moving past that. */
  async skipBlank(position = Infinity): Promise<string | undefined> {
    for (const ahead = this.copy(); ; this.next()) {
      const text = ahead.next() ?? (await ahead.read());
      if (text?.trim() !== '' || ahead.position > position) return text;
    }
  }

  moveTo(other: LineCursor): this {
    this.line = other.line;
    this.position = other.position;
    this.#block = other.#block;
    this.#offset = other.#offset;
    this.#cr = other.#cr;
    this.#lf = other.#lf;
    return this;
  }

  copy(): LineCursor {
    return new LineCursor(this.feed, this.#block).moveTo(this);
  }

  /** `length` characters of the text that starts `back` characters ago, in the line read last. */
  textFrom(back: number, length: number): string {
    let text = this.#block.text.slice(this.#offset - back, this.#offset - back + length);
    for (let block = this.#block.next; block && text.length < length; block = block.next) {
      text += block.text.slice(0, length - text.length);
    }
    return text;
  }
}
