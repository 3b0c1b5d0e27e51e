import { FitWatch } from './fit.ts';
import { CsvFramer } from './framer.ts';
import { findCsvLayout } from './layout.ts';
import { rowMaker } from './rows.ts';
import type { Frame, Framer } from '../lines/frame.ts';
import type { CsvLayout } from '../reading/record-layout.ts';
import type { LineCursor } from '../lines/line-cursor.ts';
import type { LineFeed } from '../lines/line-feed.ts';
import type { Reading } from '../reading/reading.ts';
import { RecordError } from '../reading/record-error.ts';

class RowFramer implements Framer {
  readonly #cells: CsvFramer;
  readonly #watch: FitWatch;
  readonly #toRow: (cells: string[]) => unknown;

  constructor(reading: Reading, layout: CsvLayout, cursor: LineCursor) {
    const { trim, columns } = reading.settings;
    this.#cells = new CsvFramer(reading, cursor, { delimiter: layout.delimiter, trim }, layout.width);
    this.#watch = new FitWatch(reading, layout.header);
    this.#toRow = rowMaker(layout, columns);
  }

  get ended(): boolean {
    return this.#cells.ended;
  }

  next(): Frame | undefined {
    const frame: Frame | undefined = this.#cells.next();
    if (!frame) {
      if (this.ended) this.#watch.end();
    } else if (Array.isArray(frame.value)) {
      const cells = frame.value as string[];
      frame.value = this.#toRow(cells);
      this.#watch.see(cells, !(frame.value instanceof RecordError));
    }
    return frame;
  }
}

export async function openCsv(reading: Reading, feed: LineFeed): Promise<{ layout: CsvLayout; framer: Framer }> {
  const { layout, rest } = await findCsvLayout(reading, feed);
  return { layout, framer: new RowFramer(reading, layout, rest) };
}
