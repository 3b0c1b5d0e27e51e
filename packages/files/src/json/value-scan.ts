import type { JsonText } from './json-text.ts';

export const MAX_DEPTH = 1000;

const [QUOTE, BACKSLASH, COMMA, COLON] = [0x22, 0x5c, 0x2c, 0x3a];
const [OPEN_ARRAY, OPEN_OBJECT] = [0x5b, 0x7b];
/** In ASCII, each closing bracket comes two after its opening one. */
const [CLOSE_ARRAY, CLOSE_OBJECT] = [OPEN_ARRAY + 2, OPEN_OBJECT + 2];

const endsValue = (code: number): boolean => code === COMMA || code === CLOSE_ARRAY || code === CLOSE_OBJECT;
const endsWord = (code: number): boolean =>
  code <= 0x20 || endsValue(code) || code === QUOTE || code === OPEN_ARRAY || code === OPEN_OBJECT;

/**
 * Finds where a value ends, without checking it. Valid JSON ends where its brackets say. For a broken element there
 * are two more signs: a quote that no `,`, `:` or bracket follows did not close its string, and where each element
 * starts a line, a line that starts in the same way starts the next.
 */
export class ValueScan {
  /** Whether the value was nested too deeply to follow. */
  isTooDeep = false;
  readonly #text: JsonText;
  readonly #open: number[] = [];
  readonly #opener: number;
  /** The indent of the value's first line, if it is an element that starts its line. */
  readonly #indent: number;
  #inString = false;
  #isEscaped = false;
  /** The last character outside strings, or the closing quote. */
  #previous = 0;
  /** Whether the brackets can no longer be trusted. */
  #isLost = false;

  /** Starts at the character that `peek` gave. */
  constructor(text: JsonText, isElement: boolean) {
    this.#text = text;
    this.#opener = text.piece.charCodeAt(text.at);
    this.#indent = isElement && (this.#opener === OPEN_OBJECT || this.#opener === OPEN_ARRAY) ? text.indent : -1;
  }

  /** Whether the value may end with the file. */
  get isBare(): boolean {
    return this.#open.length === 0 && !this.#inString;
  }

  /** Moves to the value's end and gives `true`, or to the end of the piece. */
  advance(): boolean {
    const text = this.#text;
    const { piece } = text;
    const open = this.#open;
    let { at } = text;
    let isDone = false;
    for (; at < piece.length && !isDone; at++) {
      if (this.#inString) {
        at = this.#passString(piece, at);
        isDone = at < piece.length && open.length === 0;
        continue;
      }
      const code = piece.charCodeAt(at);
      isDone = open.length === 0 ? this.#previous !== 0 && endsWord(code) : this.#startsNext(code);
      if (isDone) break;
      if (code === 0x0a || code === 0x0d) text.countLineEnd(at);
      else if (code === 0x20 || code === 0x09) text.indent += text.indent >= 0 ? 1 : 0;
      else {
        text.indent = -1;
        if (!this.#isLost) isDone = this.#see(code);
      }
    }
    text.at = Math.min(at, piece.length);
    return isDone;
  }

  /** Gives the place of the string's last character in this piece. */
  #passString(piece: string, from: number): number {
    let at = from;
    for (; at < piece.length; at++) {
      const code = piece.charCodeAt(at);
      if (code === 0x0a || code === 0x0d) {
        this.#text.countLineEnd(at);
        this.#isLost = this.#indent >= 0;
        if (this.#isLost) break;
        this.#text.indent = -1;
      }
      if (code === QUOTE && !this.#isEscaped) break;
      this.#isEscaped = code === BACKSLASH && !this.#isEscaped;
    }
    if (at < piece.length) this.#inString = this.#isEscaped = false;
    return at;
  }

  /** Whether this is the next element or the end of their array, though the brackets of this one are open. */
  #startsNext(code: number): boolean {
    const { indent } = this.#text;
    if (indent < 0 || indent > this.#indent) return false;
    const inObject = this.#open.at(-1) === OPEN_OBJECT;
    if (code === CLOSE_ARRAY) {
      if (indent < this.#indent) return this.#isLost || inObject;
      return this.#opener === OPEN_OBJECT && (this.#isLost || (inObject && this.#open.length === 1));
    }
    return code === this.#opener && indent === this.#indent && (this.#isLost || (inObject && this.#previous !== COLON));
  }

  /** Takes in a character outside strings, and says whether it is the value's last. */
  #see(code: number): boolean {
    const open = this.#open;
    if (this.#previous === QUOTE && code !== COLON && !endsValue(code)) {
      this.#inString = code !== QUOTE;
      this.#isEscaped = code === BACKSLASH;
      return false;
    }
    this.#previous = code;
    if (code === QUOTE) this.#inString = true;
    else if (code === OPEN_ARRAY || code === OPEN_OBJECT) return (this.isTooDeep = open.push(code) > MAX_DEPTH);
    else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) {
      if (open[open.length - 1] === code - 2) open.pop();
      else if (this.#indent >= 0) this.#isLost = true;
      else if (open.includes(code - 2)) open.length = open.lastIndexOf(code - 2);
      return open.length === 0;
    }
    return false;
  }
}
