import { DECIDING, decideNotation, isOpen } from './notation.ts';
import { recordTyper } from './typed-record.ts';
import type { Frame, Opened } from '../lines/frame.ts';
import { LookAhead } from '../bytes/peek.ts';
import type { Reading } from '../reading/reading.ts';
import type { Fields } from '../reading/settings.ts';

/** Records that are so long together decide, even if they are few. */
const MAX_HELD = 16 * 1024 * 1024;

/** The records that decide, however they came in batches, and whether more could not add to them. */
function deciding(held: readonly Frame[][]): { records: unknown[]; isFull: boolean } {
  let length = 0;
  const frames = held.flat().filter(({ raw }, index) => index < DECIDING && (length += raw.length) <= MAX_HELD);
  return { records: frames.map(({ value }) => value), isFull: frames.length === DECIDING || length > MAX_HELD };
}

/** Gives the records their types. The first wait until the notation is decided, which goes into the layout. */
export async function* typed(reading: Reading, fields: Fields, { layout, batches }: Opened): Opened['batches'] {
  const { saved, settings } = reading;
  if (layout.format === 'lines') throw reading.error('plain lines have no fields');
  const stated = {
    decimalMark: settings.decimalMark ?? layout.notation?.decimalMark,
    dateOrder: settings.dateOrder ?? layout.notation?.dateOrder,
  };
  const waits = !saved?.notation && isOpen(fields, stated);
  const ahead = new LookAhead(batches);
  while (waits && !deciding(ahead.first).isFull && (await ahead.more()));
  layout.notation = decideNotation(reading, fields, deciding(ahead.first).records, stated, layout);
  const type = recordTyper(fields, layout.notation, layout);
  for await (const frames of ahead.all()) {
    for (const frame of frames) frame.value = type(frame.value);
    yield frames;
  }
}
