// What the command line builds on. None of it is public.
export { answersPath, outputPath, rejectsPath } from './folder/folder.ts';
export { cannotRead, codeOf, refuse } from './folder/job-error.ts';
export { isLocked } from './folder/lock.ts';
export { OUTPUT_FORMATS, type OutputFormat } from './folder/output-format.ts';
export { type Pass, plainSummary, readState, requireState, type SavedSummary, type State } from './folder/state.ts';
export { FileSource } from './input/file-source.ts';
export { expandInputs } from './input/input-paths.ts';
export { inspectInputs } from './input/inputs.ts';
export { checkJob } from './job.ts';
export type { Observer, Status } from './observer.ts';
export { placeText } from './output/place.ts';
export { RecordTally } from './output/record-tally.ts';
export { throwIfAborted } from './pass.ts';
export { writeWorkbook } from './rejects-workbook.ts';
export { retryWatched } from './retry-rejects.ts';
export { runWatched } from './run-job.ts';
