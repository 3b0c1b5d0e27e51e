import { type Block, detach, type Feed, LineCursor } from './line-cursor.ts';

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
export function linesOf(texts: AsyncIterator<string, void>, maxLength: number): LineCursor {
  const feed: Feed = { ended: false, hasFormula: false, fill };
  let last: Block = { text: '', next: undefined };
  /** The start of a line whose end has not come. */
  let partial = '';
  /** Whether a CR came last: an LF may follow. */
  let heldCr = false;
  let stop: { error: unknown } | undefined;

  async function fill(): Promise<void> {
    for (const before = last; !before.next && !feed.ended;) {
      if (stop) throw stop.error;
      try {
        const { done = false, value } = await texts.next();
        if (typeof value === 'string') add(value);
        else if (partial !== '' || heldCr) link(`${partial}\n`);
        feed.ended = done;
      } catch (error) {
        stop = { error };
        if (heldCr) link(`${partial}\r`);
      }
    }
  }

  function add(more: string): void {
    let text = heldCr ? `\r${more}` : more;
    heldCr = text.endsWith('\r');
    if (heldCr) text = text.slice(0, -1);
    let start = text.search(/[\r\n]/);
    if (start < 0) return extend(text);
    const lastLf = text.lastIndexOf('\n');
    const end = (text.includes('\r', lastLf + 1) ? text.lastIndexOf('\r') : lastLf) + 1;
    extend(text.slice(0, start));
    while (start < end) {
      LINE_END.lastIndex = Math.min(start + Math.max(0, BLOCK - partial.length), end - 1);
      LINE_END.test(text);
      link(detach(partial + text.slice(start, (start = LINE_END.lastIndex))));
    }
    extend(text.slice(end));
  }

  function extend(text: string): void {
    partial += text.slice(0, maxLength + 1 - partial.length);
  }

  function link(text: string): void {
    feed.hasFormula ||= text.includes('="');
    last = last.next = { text, next: undefined };
    partial = '';
  }

  return new LineCursor(feed, last);
}
