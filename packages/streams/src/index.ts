export type { Failure } from './failure.ts';
export { mergeOutcomes, type Outcome } from './outcome.ts';
export { from, type Pipeline } from './pipeline.ts';
export { PipelineError } from './pipeline-error.ts';
export type { Progress, RunOptions } from './run-options.ts';
export type { Context, StageOptions } from './stage.ts';
export { formatSummary, type Summary } from './summary.ts';
export { ValidationError } from './validate.ts';
