import type { Err } from 'keepgoing';
import { type Order, parseOrErr, type Row } from './orders.ts';

/** `parseOrErr` after a long xorshift, which is all processor and no memory. */
export default function heavyParse(row: Row): Order | Err<string> {
  let state = row.id + 1;
  for (let step = 0; step < 200_000; step++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
  }
  // Reading the state keeps the optimizer from dropping the loop.
  if (state === 0) throw new Error('a xorshift never reaches zero');
  return parseOrErr(row);
}
