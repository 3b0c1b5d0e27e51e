export type { Failure } from './report/failure.ts';
export { mergeOutcomes, type Outcome, formatSummary, type Summary } from './report/summary.ts';
export { from, type Pipeline } from './pipeline.ts';
export { PipelineError } from './report/pipeline-error.ts';
export type { Progress, RunOptions } from './options/run-options.ts';
export type { Context, StageOptions } from './engine/stage.ts';
export { ValidationError } from './validate.ts';
