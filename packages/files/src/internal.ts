// What the jobs package builds on. None of it is public.
export { aboutFile } from './file-error.ts';
export type { RecordLayout } from './layout.ts';
export { checkCsvOptions, withDefaults } from './options.ts';
export { rawParser } from './raw-parser.ts';
export { hasLossyRaw } from './record-error.ts';
export { RecordFile } from './record-file.ts';
