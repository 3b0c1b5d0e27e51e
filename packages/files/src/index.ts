export { listFiles } from './listing/list-files.ts';
export type { TypedRecord } from './fields/typed-record.ts';
export type { CsvOptions, ReadOptions } from './reading/settings.ts';
export { readCsv, readJson, readJsonl, readLines, readRecords, readXlsx } from './readers.ts';
export { rejectsToXlsx } from './rejects-workbook.ts';
export { RecordError } from './reading/record-error.ts';
