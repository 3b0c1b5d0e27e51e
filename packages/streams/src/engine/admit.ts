import { isResult, isThenable, type Result } from '@keepgoing/core/internal';
import { isFailure } from '../report/failure.ts';
import { type Item, placeOf } from './item.ts';
import type { Run } from './run.ts';
import { settleFailed } from './settle.ts';

/** Takes in what a source, a `flatMap` or a `through` yielded: a value, a Result, or in async runs a promise. */
export function admit(run: Run, item: Item): Item {
  const { value } = item;
  return typeof value === 'object' || typeof value === 'function' ? admitObject(run, item, value) : item;
}

function admitObject(run: Run, item: Item, value: unknown): Item {
  if (run.awaits && isThenable(value)) item.state = 'promised';
  else if (isResult(value)) admitResult(run, item, value);
  return item;
}

/** Like `admit`, for what is known to be a Result, or what a promise came to. */
export function admitResult(run: Run, item: Item, result: Result<unknown, unknown>): void {
  const stage = run.stages[item.passed - 1];
  const isChild = stage?.kind === 'flatMap';
  item.state = 'value';
  if (result.ok) {
    item.value = result.value;
    if (!isChild) item.input = result.value;
  } else if (isChild && isFailure(result.error)) {
    const { input, index } = item;
    item.state = 'failed';
    item.value = result.error.value;
    item.failure = { ...result.error, input, index, ...placeOf(item) };
  } else if (isFailure(result.error)) {
    const { input, location, raw } = (item.failure = result.error);
    item.state = 'failed';
    item.input = input;
    item.value = result.error.value;
    if (location && raw !== undefined) item.origin = () => ({ location, raw });
  } else {
    // A record that could not be read has only its text to be run again with.
    if (item.origin && !stage) item.input = item.origin(item.index).raw;
    item.value = undefined;
    settleFailed(run, stage, item, result.error);
  }
}
