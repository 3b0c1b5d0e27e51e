/** A step of reading JSON. It yields whenever it needs more text. */
export type Step<T> = Generator<undefined, T, void>;

/** The text of a JSON document, a piece at a time, and a place in it. */
export class JsonText {
  ended = false;
  piece = '';
  at = 0;
  line = 1;
  /** How many spaces are all that stands before this place on its line, or -1. */
  indent = 0;
  /** How many characters the earlier pieces had. */
  #before = 0;
  #endedInCr = false;
  #waiting: string[] = [];
  readonly #texts: AsyncIterator<string, void>;
  #mark: { pieces: string[]; line: number; indent: number; position: number; reach: number } | undefined;

  constructor(texts: AsyncIterator<string, void>) {
    this.#texts = texts;
  }

  get position(): number {
    return this.#before + this.at;
  }

  async fill(): Promise<void> {
    const { done, value } = await this.#texts.next();
    if (done) this.ended = true;
    else this.#waiting.push(value);
  }

  /** Goes on to the next piece, and says whether there is one. */
  *turn(): Step<boolean> {
    while (this.#waiting.length === 0 && !this.ended) yield;
    this.#before += this.piece.length;
    this.#endedInCr = this.piece.endsWith('\r');
    this.piece = this.#waiting.shift() ?? '';
    this.at = 0;
    if (this.#mark && this.#before - this.#mark.position > this.#mark.reach) this.#mark = undefined;
    this.#mark?.pieces.push(this.piece);
    return this.piece !== '';
  }

  /** Counts the CR or LF at `at`. */
  countLineEnd(at: number): void {
    const followsCr = at === 0 ? this.#endedInCr : this.piece.charCodeAt(at - 1) === 0x0d;
    if (!followsCr || this.piece.charCodeAt(at) === 0x0d) this.line++;
    this.indent = 0;
  }

  /** Moves past white space, and past commas if `inList`, and gives the next character, or `""` at the end. */
  *peek(inList = false): Step<string> {
    do {
      for (const { piece } = this; this.at < piece.length; this.at++) {
        const code = piece.charCodeAt(this.at);
        if (code === 0x0a || code === 0x0d) this.countLineEnd(this.at);
        else if (code === 0x2c && inList) this.indent = -1;
        else if (code !== 0x20 && code !== 0x09 && code !== 0xfeff) return piece.charAt(this.at);
        else if (this.indent >= 0) this.indent++;
      }
    } while (yield* this.turn());
    return '';
  }

  /** Moves past `sign`, if that comes next. */
  *take(sign: string): Step<boolean> {
    if ((yield* this.peek()) !== sign) return false;
    this.at++;
    this.indent = -1;
    return true;
  }

  /** Keeps the text from here on for `rewind`, for at least `reach` characters. */
  mark(reach: number): void {
    const { line, indent, position } = this;
    this.#mark = { pieces: [this.piece.slice(this.at)], line, indent, position, reach };
  }

  unmark(): void {
    this.#mark = undefined;
  }

  /** Goes back to the mark, and says whether that was still in reach. */
  rewind(): boolean {
    const mark = this.#mark;
    this.#mark = undefined;
    if (!mark || this.position - mark.position > mark.reach) return false;
    this.#waiting = [...mark.pieces.filter(Boolean), ...this.#waiting];
    [this.piece, this.at, this.line, this.indent, this.#before] = ['', 0, mark.line, mark.indent, mark.position];
    return true;
  }
}
