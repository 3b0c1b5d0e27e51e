import type { RecordLayout } from './record-layout.ts';
import type { Settings } from './settings.ts';

/** How a record's text was read. */
export interface Provenance {
  layout: RecordLayout;
  settings: Settings;
}

/** By the `location` object of a failure, which stays plain data. */
export const provenances = new WeakMap<object, Provenance>();
