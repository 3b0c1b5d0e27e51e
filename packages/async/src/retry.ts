import { addSuppressed } from '@keepgoing/core';
import type { Outcome, PipelineError } from '@keepgoing/streams';
import { fromAsync } from './from-async.ts';
import type { AsyncRunOptions } from './policies/run-options.ts';
import type { AsyncStageOptions } from './policies/stage-options.ts';
import type { AsyncContext } from './run/context.ts';

function withSuppressed(error: unknown, others: readonly unknown[] = []): unknown {
  // A string cannot carry a list, and must still come out as itself.
  return Object.isExtensible(error) ? others.reduce(addSuppressed, error) : error;
}

/** Makes one call as a run of one item, and rejects with the last error as itself. */
export async function callAlone(
  call: (value: unknown, context: AsyncContext) => unknown,
  stageOptions: AsyncStageOptions,
  runOptions: AsyncRunOptions,
): Promise<unknown> {
  const run = fromAsync([undefined]).map(call, stageOptions).partition(runOptions);
  const { values, failures }: Outcome<unknown> = await run.catch((error: unknown) => {
    const { cause, suppressedErrors, errors } = error as PipelineError;
    throw withSuppressed(cause, [...errors, ...suppressedErrors]);
  });
  if (failures[0]) throw withSuppressed(failures[0].error, failures[0].earlierErrors);
  return values[0];
}
