// What the jobs package builds on. Only what index.ts exports is public.
export * from './index.ts';
export { findFiles, type Listing } from './listing/list-files.ts';
export { aboutFile } from './reading/reading.ts';
export { firstEdition, type RecordLayout } from './reading/record-layout.ts';
export type { AnyOptions, FieldOptions, Fields, RecordOptions } from './reading/settings.ts';
export { suggestFields } from './fields/suggest.ts';
export { describeLayout } from './format.ts';
export { readRejectEdits, recordsWorkbook, rejectsWorkbook, type StoredReject } from './rejects-workbook.ts';
export { checkReadOptions as checkCsvOptions, withDefaults } from './options.ts';
export { rawParser } from './raw-parser.ts';
export { hasLossyRaw } from './reading/record-error.ts';
export { placesOf } from './table/columns.ts';
export { type FileChunk, RecordFile, type StreamReader } from './record-file.ts';
export type { StoredOutcome } from './rejects/write-records.ts';
