export { listFiles } from './listing/list-files.ts';
export type { CsvOptions, ReadOptions } from './reading/settings.ts';
export { readCsv, readJsonl, readLines, readRecords } from './readers.ts';
export { RecordError } from './reading/record-error.ts';
