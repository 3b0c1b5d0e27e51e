// What the command line builds on. None of it is public.
export { outputPath, rejectsPath } from './folder/folder.ts';
export { cannotRead, codeOf, refuse } from './folder/job-error.ts';
export { isLocked } from './folder/lock.ts';
export { OUTPUT_FORMATS, type OutputFormat } from './folder/output-format.ts';
export { plainSummary, readState, requireState, type SavedSummary, type State } from './folder/state.ts';
export { InputReader } from './input/input-reader.ts';
export { inspectInputs } from './input/inputs.ts';
export { checkJob } from './job.ts';
export { RecordTally } from './output/record-tally.ts';
export { type Status, type Watch } from './pass.ts';
export { retryWatched } from './retry-rejects.ts';
export { runWatched } from './run-job.ts';
