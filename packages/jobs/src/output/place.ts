import { printable } from '@keepgoing/core/internal';
import type { Place } from '../store/state.ts';
import type { RecordOrigin } from './reject.ts';

/** A failure has the fields of its record's origin. */
type Located = Pick<RecordOrigin, 'location' | 'key'> & { index: number };

const NAME_LENGTH = 500;

export function placeOf({ location, key, index }: Located): Place {
  if (key === undefined) return location ?? { index };
  return { ...location, key: typeof key === 'string' ? key.slice(0, NAME_LENGTH) : key };
}

/** Safe for a terminal. */
export function placeText({ file, line, key, index }: Place): string {
  const where = file === undefined ? undefined : `${printable(file, NAME_LENGTH)}:${String(line)}`;
  if (key === undefined) return where ?? `index ${String(index)}`;
  return printable(String(key), NAME_LENGTH) + (where ? ` (${where})` : '');
}
