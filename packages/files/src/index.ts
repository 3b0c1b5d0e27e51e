export type { CsvOptions, ReadOptions } from './options.ts';
export { readCsv, readJsonl, readLines, readRecords } from './readers.ts';
export { RecordError } from './record-error.ts';
