/** A longer run is no padding, and is not held in memory. */
const MAX_PADDING = 16 * 1024 * 1024;

const isPadding = (code: number): boolean => code === 0 || code === 0x1a;

/** The text without the Ctrl-Z or the zero bytes that old programs put at its end. */
export async function* unpadded(texts: AsyncIterable<string>): AsyncGenerator<string, void> {
  let held = '';
  for await (const text of texts) {
    let end = text.length;
    while (end > 0 && isPadding(text.charCodeAt(end - 1))) end--;
    if (held.length > MAX_PADDING) end = text.length;
    if (end > 0) {
      yield held + text.slice(0, end);
      held = '';
    }
    held += text.slice(end);
  }
}
