// Reads a reject's `raw` as its run read the record.
import { err } from '@keepgoing/core';
import { type AnyOptions, rawParser, type RecordLayout } from '@keepgoing/files/internal';
import { type KeyFunction, keyIn, keyOf, parserOf, repeatedKey, withKey } from '../input/records.ts';
import { layoutFinder, type RecordOrigin, recordOrigin, type Reject, standingError } from '../output/reject.ts';
import type { State } from '../store/state.ts';

export interface Revived {
  item: unknown;
  origin: () => RecordOrigin;
}

export function reviver(state: State, read: AnyOptions, key: KeyFunction | undefined): (reject: Reject) => Revived {
  const layoutOf = layoutFinder(state);
  const parsers = new Map<RecordLayout | undefined, (raw: string) => unknown>([[undefined, parserOf(state.source)]]);
  // The record of a keyed list or of a round stays a reject until it has a key of its own.
  const needsKey = Boolean(state.round ?? state.source?.keyed);
  return (reject) => {
    const { file, line, raw, round, firstRaw } = reject as Required<Reject>;
    const layout = layoutOf(reject);
    // What the run has decided about a file's numbers and dates holds. The options settle only what it left open.
    const parse = parsers.get(layout) ?? rawParser(layout as RecordLayout, { ...read, ...layout?.notation });
    parsers.set(layout, parse);
    const error = standingError(reject);
    const item = error ? err(error) : parse(raw);
    const now = needsKey && key ? keyOf(key, item) : undefined;
    const repeated = reject.repeated === true && now !== undefined && now === reject.key;
    return {
      item: typeof now === 'object' ? now : repeated ? repeatedKey(now) : item,
      origin() {
        const origin = withKey(layout ? recordOrigin(item, file, line, raw) : { raw }, parse, keyIn(state.source, key));
        return Object.assign(origin, round && { round }, firstRaw && { firstRaw }, repeated && { repeated });
      },
    };
  };
}
