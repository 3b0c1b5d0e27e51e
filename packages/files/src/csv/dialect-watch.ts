import type { Dialect } from './cells.ts';
import type { Frame } from '../lines/frame.ts';
import { noticeOnce, type Reading } from '../reading/reading.ts';
import { RecordError } from '../reading/record-error.ts';

/** Gives a notice, once each, where a record suggests an option that was not set. */
export function dialectWatch(reading: Reading, dialect: Dialect, width: number): (frame: Frame) => void {
  const { comment, quote, escape } = reading.settings;
  const [ofComment, ofEscape, ofQuote] = [noticeOnce(reading), noticeOnce(reading), noticeOnce(reading)];
  const mayBeBare = dialect.delimiter === '\t' && quote === undefined && dialect.quote !== false;
  const mayBeEscaped = escape === undefined && !dialect.escape;
  const isWhole = (text: string): boolean => text.split('\t').length === width;

  return ({ line, raw, value }) => {
    const isBad = value instanceof RecordError;
    if (raw.charCodeAt(0) === 0x23 && comment === undefined && (isBad || /^#[#\s]/.test(raw))) {
      ofComment(
        `line ${line} looks like a comment, and is read as a record; set comment to "#" to leave such lines out`,
      );
    }
    if (isBad && mayBeEscaped && raw.includes('\\"')) {
      ofEscape(`line ${line} has a backslash before a quote; if that is how the file writes quotes, set escape`);
    }
    if (!mayBeBare) return;
    if (isBad ? value.code === 'BAD_QUOTE' : raw.includes('\n') && width > 1 && raw.split('\n').every(isWhole)) {
      const what = isBad ? 'breaks its record' : 'joins lines that each look like a row';
      ofQuote(`a quote on line ${line} ${what}; if quotes are plain text in this file, set quote: false`);
    }
  };
}
