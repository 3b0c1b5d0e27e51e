import { batchesOf, type Frame, type Opened } from '../lines/frame.ts';
import type { LineCursor } from '../lines/line-cursor.ts';
import type { Reading } from '../reading/reading.ts';
import { RecordError } from '../reading/record-error.ts';
import type { CsvLayout } from '../reading/record-layout.ts';
import { rowMaker } from '../table/rows.ts';
import { shapeWatch } from '../table/shape-watch.ts';
import { unwrapFormulas } from './cells.ts';
import { csvFramer } from './framer.ts';
import { dialectOf, findCsvLayout } from './layout.ts';

/** Gives a notice, once each, where a record suggests an option that was not set. */
function dialectWatch(reading: Reading, layout: CsvLayout): (frame: Frame) => void {
  const { comment, quote, escape } = reading.settings;
  const mayBeBare = layout.delimiter === '\t' && quote === undefined && layout.quote !== false;
  const mayBeEscaped = escape === undefined && !layout.escape;
  const isWhole = (text: string): boolean => layout.width > 1 && text.split('\t').length === layout.width;

  return ({ line, raw, value }) => {
    const isBad = value instanceof RecordError;
    if (raw.charCodeAt(0) === 0x23 && comment === undefined && (isBad || /^#[#\s]/.test(raw))) {
      const fix = 'set comment to "#" to leave such lines out';
      reading.notice(`line ${line} looks like a comment, and is read as a record; ${fix}`, 'comment');
    }
    if (isBad && mayBeEscaped && raw.includes('\\"')) {
      const fix = 'if that is how the file writes quotes, set escape';
      reading.notice(`line ${line} has a backslash before a quote; ${fix}`, 'escape');
    }
    if (mayBeBare && (isBad ? value.code === 'BAD_QUOTE' : raw.includes('\n') && raw.split('\n').every(isWhole))) {
      const what = isBad ? 'breaks its record' : 'joins lines that each look like a row';
      const fix = 'if quotes are plain text in this file, set quote: false';
      reading.notice(`a quote on line ${line} ${what}; ${fix}`, 'quote');
    }
  };
}

export async function openCsv(reading: Reading, start: LineCursor): Promise<Opened> {
  const { feed } = start;
  const [layout, header] = await findCsvLayout(reading, start);
  const rest = header?.rest ?? start;
  const nextRecord = csvFramer(reading, rest.copy(), dialectOf(layout, reading.settings), layout.width);
  // The header's place in the file would hold on to all that comes after it.
  const shape = shapeWatch(reading, header && { line: header.line, raw: header.raw, cells: header.cells });
  const watchDialect = dialectWatch(reading, layout);
  const toRow = rowMaker(layout, reading.settings);

  function next(): Frame | undefined {
    const frame: Frame | undefined = nextRecord();
    if (!frame) {
      if (feed.ended) shape.end();
      return undefined;
    }
    if (Array.isArray(frame.value)) {
      const cells = frame.value as string[];
      if (feed.hasFormula && unwrapFormulas(frame.raw, cells, layout)) {
        const found = `cells written like ="007", first on line ${frame.line}`;
        reading.notice(`${found}, are read as the text between the quotes`, 'formula');
      }
      frame.value = toRow(cells);
      shape.see(frame.line, frame.raw, cells, !(frame.value instanceof RecordError));
    } else shape.skip();
    watchDialect(frame);
    return frame;
  }

  return { layout, batches: batchesOf(next, feed) };
}
