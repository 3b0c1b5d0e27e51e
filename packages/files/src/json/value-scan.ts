import type { JsonText } from './json-text.ts';

export const MAX_DEPTH = 1000;

const [QUOTE, BACKSLASH, COMMA, COLON] = [0x22, 0x5c, 0x2c, 0x3a];
const [OPEN_ARRAY, OPEN_OBJECT] = [0x5b, 0x7b];
/** In ASCII, each closing bracket comes two after its opening one. */
const [CLOSE_ARRAY, CLOSE_OBJECT] = [OPEN_ARRAY + 2, OPEN_OBJECT + 2];

const endsValue = (code: number): boolean => code === COMMA || code === CLOSE_ARRAY || code === CLOSE_OBJECT;

const endsWord = (code: number): boolean =>
  code <= 0x20 || endsValue(code) || code === QUOTE || code === OPEN_ARRAY || code === OPEN_OBJECT;

/** Where a scan stands: at the value's end, at a piece's end where the value may or may not end, or nested too deeply. */
type Stand = 'done' | 'bare' | 'open' | 'too deep';

/**
 * Finds where a value ends, without checking it. Valid JSON ends where its brackets say. For a broken element there
 * are two more signs: a quote that no `,`, `:` or bracket follows did not close its string, and where each element
 * starts a line, a line that starts in the same way starts the next.
 *
 * The scan starts at the character that `peek` gave, and each call moves it on within the piece.
 */
export function valueScan(text: JsonText, isElement: boolean): () => Stand {
  const opener = text.piece.charCodeAt(text.at);
  /** The indent of the value's first line, if it is an element that starts its line. */
  const ownIndent = isElement && (opener === OPEN_OBJECT || opener === OPEN_ARRAY) ? text.indent : -1;
  const open: number[] = [];
  let inString = false;
  let isEscaped = false;
  /** The last character outside strings, or the closing quote. */
  let previous = 0;
  /** Whether the brackets can no longer be trusted. */
  let isLost = false;

  /** Gives the place of the string's last character in this piece. */
  function passString(piece: string, from: number): number {
    let at = from;
    for (; at < piece.length; at++) {
      const code = piece.charCodeAt(at);
      if (code === 0x0a || code === 0x0d) {
        text.countLineEnd(at);
        isLost = ownIndent >= 0;
        if (isLost) break;
        text.indent = -1;
      }
      if (code === QUOTE && !isEscaped) break;
      isEscaped = code === BACKSLASH && !isEscaped;
    }
    if (at < piece.length) inString = isEscaped = false;
    return at;
  }

  /** Whether this is the next element or the end of their array, though the brackets of this one are open. */
  function startsNext(code: number): boolean {
    const { indent } = text;
    if (indent < 0 || indent > ownIndent) return false;
    const inObject = open.at(-1) === OPEN_OBJECT;
    if (code === CLOSE_ARRAY) {
      if (indent < ownIndent) return isLost || inObject;
      return opener === OPEN_OBJECT && (isLost || (inObject && open.length === 1));
    }
    return code === opener && indent === ownIndent && (isLost || (inObject && previous !== COLON));
  }

  /** Takes in a character outside strings, and says whether the scan ends with it. */
  function see(code: number): boolean {
    if (previous === QUOTE && code !== COLON && !endsValue(code)) {
      inString = code !== QUOTE;
      isEscaped = code === BACKSLASH;
      return false;
    }
    previous = code;
    if (code === QUOTE) inString = true;
    else if (code === OPEN_ARRAY || code === OPEN_OBJECT) return open.push(code) > MAX_DEPTH;
    else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) {
      if (open[open.length - 1] === code - 2) open.pop();
      else if (ownIndent >= 0) isLost = true;
      else if (open.includes(code - 2)) open.length = open.lastIndexOf(code - 2);
      return open.length === 0;
    }
    return false;
  }

  return () => {
    const { piece } = text;
    let { at } = text;
    let isDone = false;
    for (; at < piece.length && !isDone; at++) {
      if (inString) {
        at = passString(piece, at);
        isDone = at < piece.length && open.length === 0;
        continue;
      }
      const code = piece.charCodeAt(at);
      isDone = open.length === 0 ? previous !== 0 && endsWord(code) : startsNext(code);
      if (isDone) break;
      if (code === 0x0a || code === 0x0d) text.countLineEnd(at);
      else if (code === 0x20 || code === 0x09) text.indent += text.indent >= 0 ? 1 : 0;
      else {
        text.indent = -1;
        if (!isLost) isDone = see(code);
      }
    }
    text.at = Math.min(at, piece.length);
    if (isDone) return open.length > MAX_DEPTH ? 'too deep' : 'done';
    return open.length === 0 && !inString ? 'bare' : 'open';
  };
}
