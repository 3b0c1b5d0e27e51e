import { type Range, rangeOf } from './references.ts';
import { parsePart, type Sheet, type Workbook } from './workbook.ts';
import type { Attributes } from './xml.ts';
import type { Cell } from '../reading/digits.ts';

const MAX_RANGES = 1_000_000;

/** Makes a function that fills the merged cells of a table below its header. It must get the rows in order. */
export async function mergeFiller(
  book: Workbook,
  sheet: Sheet,
  { headerLine = 0, width }: { headerLine?: number; width: number },
): Promise<(line: number, cells: Cell[]) => void> {
  const coming: Range[] = [];
  const gather = (name: string, attributes: () => Attributes): void => {
    const range = name === 'mergeCell' && rangeOf(attributes().ref);
    if (range && range.top > headerLine && coming.push(range) > MAX_RANGES) {
      throw book.reading.error(`fillMerged takes ${MAX_RANGES} merged ranges, and the sheet has more`);
    }
  };
  // A sheet lists them after its rows, so they take a reading of their own.
  await parsePart(book, sheet.part, { open: gather }, Infinity);
  coming.sort((a, b) => b.top - a.top);
  let open: { range: Range; value: Cell }[] = [];
  return (line, cells) => {
    for (let range = coming.at(-1); range && range.top <= line; coming.pop(), range = coming.at(-1)) {
      const value = range.top === line && cells[range.left];
      if (value) open.push({ range, value });
    }
    open = open.filter(({ range }) => range.bottom >= line);
    for (const { range, value } of open) cells.fill(value, range.left, Math.min(range.right + 1, width));
  };
}
