export type { CsvOptions, ReadOptions } from './options.ts';
export { RecordError } from './record-error.ts';
