import { ValidationError } from '@keepgoing/streams';
import { cellReader, Fault } from './cell-readers.ts';
import { isObject } from '../json/parse.ts';
import { placesOf } from '../table/columns.ts';
import { RecordError } from '../reading/record-error.ts';
import type { Notation } from '../reading/record-layout.ts';
import type { Fields } from '../reading/settings.ts';

type ValueOf<Field> = Field extends `${infer Type}?`
  ? ValueOf<Type> | null
  : Field extends 'number' | 'integer'
    ? number
    : Field extends 'boolean'
      ? boolean
      : string;

/**
 * The record that a reader gives for these `fields`.
 * @example
 * type Order = TypedRecord<{ id: 'integer'; paid: 'date?' }>; // { id: number; paid: string | null }
 */
export type TypedRecord<F extends Fields> = { -readonly [Name in keyof F]: ValueOf<F[Name]> };

/** Makes a function that gives a record's cells for `names`. JSON records each spell their names in their own way. */
export function cellPicker(names: readonly string[]): (record: Record<string, unknown>) => unknown[] {
  let keys: string[] = [];
  let places = names.map(() => -1);
  return (record) => {
    if (names.every((name) => Object.hasOwn(record, name))) return names.map((name) => record[name]);
    const own = Object.keys(record);
    if (own.length !== keys.length || own.some((key, place) => key !== keys[place])) {
      [keys, places] = [own, placesOf(names, own)];
    }
    return places.map((place) => (place < 0 ? undefined : record[keys[place] as string]));
  };
}

/** Makes a function that gives the typed record of a row or a JSON value, or an error. A `RecordError` passes through. */
export function recordTyper(fields: Fields, notation: Notation): (value: unknown) => unknown {
  const names = Object.keys(fields);
  const readers = Object.values(fields).map((field) => cellReader(field, notation));
  const pick = cellPicker(names);
  // A copy of this has `__proto__` as a field of its own, so that assigning to it touches no prototype.
  const template = Object.fromEntries<unknown>(names.map((name) => [name, null]));
  return (value) => {
    if (value instanceof RecordError) return value;
    if (!isObject(value)) return new ValidationError([{ message: 'expected an object with fields' }]);
    const cells = pick(value);
    const record = { ...template };
    let issues: { path: string[]; message: string }[] | undefined;
    for (let place = 0; place < names.length; place++) {
      const name = names[place] as string;
      const cell = readers[place]?.(cells[place]);
      if (cell instanceof Fault) (issues ??= []).push({ path: [name], message: cell.message });
      else record[name] = cell;
    }
    return issues ? new ValidationError(issues) : record;
  };
}
