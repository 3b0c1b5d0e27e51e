// What the command line builds on. None of it is public.
export { importSource } from './batch/import-source.ts';
