import { describe } from '@keepgoing/core/internal';
import { type Choice, type Field, isNumeric, isTemporal, MARKS, ORDERS } from './cell-readers.ts';
import { hasShortYear } from './dates.ts';
import { cellPicker, recordTyper } from './typed-record.ts';
import type { Frame, Opened } from '../lines/frame.ts';
import { LookAhead } from '../bytes/peek.ts';
import type { Reading } from '../reading/reading.ts';
import type { Fields } from '../reading/settings.ts';

/** So many records decide how a file writes numbers and dates. */
const DECIDING = 1000;

/** Records that are so long together decide, even if they are few. */
const MAX_HELD = 16 * 1024 * 1024;

/** A few slips among many cells fail on their own. More than that, and the file has no one way. */
const MAJORITY = 0.9;

/** The way that the cells show which can be read in only one. If there are none, `likely` stands in, with a notice. */
function decide<Way extends string>(
  reading: Reading,
  choice: Choice<Way>,
  texts: string[],
  likely?: Way,
): Way | undefined {
  let [forOne, forOther] = [0, 0];
  let open: string | undefined;
  const [one, other] = choice.ways;
  for (const text of texts) {
    const [first, second] = [choice.read(text, one), choice.read(text, other)];
    if (first === second) continue;
    if ((first && second) || hasShortYear(text)) open ??= text;
    else if (first) forOne++;
    else forOther++;
  }
  const votes = forOne + forOther;
  if (votes > 0) return Math.max(forOne, forOther) < votes * MAJORITY ? undefined : forOne > forOther ? one : other;
  if (!likely || !open) return undefined;
  const fix = `set ${choice.option} to be sure`;
  reading.notice(`going by the delimiter, ${describe(open)} is read with ${choice.names[likely]}; ${fix}`);
  return likely;
}

/** Reads ahead to the records that decide, however they come in batches. */
async function deciding(ahead: LookAhead<Frame[]>): Promise<unknown[]> {
  const records: unknown[] = [];
  let length = 0;
  for (let frames; (frames = await ahead.more());) {
    for (const { raw, value } of frames) {
      if ((length += raw.length) > MAX_HELD || records.push(value) === DECIDING) return records;
    }
  }
  return records;
}

/**
 * Gives the records their types. How the file writes numbers and dates goes into the layout. Where that is not stated
 * and a field depends on it, the first records wait: they decide, or else the delimiter does.
 */
export async function* typed(reading: Reading, fields: Fields, { layout, batches }: Opened): Opened['batches'] {
  if (layout.format === 'lines') throw reading.error('plain lines have no fields');
  const types = Object.values(fields);
  let { decimalMark = layout.notation?.decimalMark, dateOrder = layout.notation?.dateOrder } = reading.settings;
  const isOpen = (!decimalMark && types.some(isNumeric)) || (!dateOrder && types.some(isTemporal));
  const ahead = new LookAhead(batches);
  const waits = isOpen && !reading.saved?.notation;
  const rows = (waits ? await deciding(ahead) : []).map(cellPicker(Object.keys(fields), layout));
  const textsOf = (has: (field?: Field) => boolean): string[] =>
    rows.flatMap((cells = []) =>
      cells.flatMap((cell, place) => (typeof cell === 'string' && has(types[place]) ? cell.trim() : [])),
    );
  const [numbers, dates] = [textsOf(isNumeric).filter((text) => /[.,]/.test(text)), textsOf(isTemporal)];
  const delimiter = layout.format === 'csv' && layout.width > 1 ? layout.delimiter : '';
  // Spreadsheets write semicolons just where the comma is taken, and those countries write the day first between dots.
  const likelyMark = delimiter === ';' ? ',' : delimiter === ',' ? '.' : undefined;
  const likelyOrder = delimiter === ';' && !dates.some((text) => /^\d{1,2}[-/]\d/.test(text)) ? 'dmy' : undefined;
  decimalMark ??= decide(reading, MARKS, numbers, likelyMark);
  dateOrder ??= decide(reading, ORDERS, dates, likelyOrder);
  layout.notation = { ...(decimalMark && { decimalMark }), ...(dateOrder && { dateOrder }) };

  const type = recordTyper(fields, layout.notation, layout);
  for await (const frames of ahead.all()) {
    for (const frame of frames) frame.value = type(frame.value);
    yield frames;
  }
}
