// What the command line builds on. Only what index.ts exports is public.
export * from './index.ts';
export { FileSource } from './input/file-source.ts';
export { expandInputs } from './input/input-paths.ts';
export { inspectInputs } from './input/inputs.ts';
export { checkJob } from './definition/job.ts';
export type { Observer, Status } from './pass/pass.ts';
export { isDatabase, jobsIn, withStore } from './open-store.ts';
export { placeText, RecordTally, summed } from './output/record-tally.ts';
export { throwIfAborted } from './input/record-source.ts';
export { writeAllRecords } from './workbooks/records-workbook.ts';
export { writeWorkbook } from './workbooks/rejects-workbook.ts';
export { retryWatched } from './retry-rejects.ts';
export { roundsOf } from './rounds/begin-round.ts';
export { type RunSummary, runWatched } from './run-job.ts';
export { codeOf, guarded, reading, refuse, refuser } from './store/job-error.ts';
export { readAlike } from './store/match-inputs.ts';
export * from './store/state.ts';
export { type Address, type Held, heldIn, type Store } from './store/store.ts';
