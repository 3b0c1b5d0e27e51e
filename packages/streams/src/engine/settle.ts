// What a callback's return or throw does to its item, in sync and async runs alike.
import { addSuppressed, getSuppressed, isResult, ThrownValueError } from '@keepgoing/core';
import { isOneOf, nothingDeclared, toError } from '@keepgoing/core/internal';
import type { Failure } from '../report/failure.ts';
import { MOST_SUPPRESSED } from './family.ts';
import { type FailedItem, isFailed, type Item, placeOf, shownFailure } from './item.ts';
import type { Run } from './run.ts';
import type { Stage } from './stage.ts';

/** Whether `stage` is to be called for `item`. If not, the item has been moved past it, or dropped. */
export function needsCall(run: Run, stage: Stage, item: Item): boolean {
  const fits = isFailed(item) === stage.handlesFailures;
  return (fits && !run.isStopped(item.passed)) || needsCallStill(run, stage, item, fits);
}

function needsCallStill(run: Run, stage: Stage, item: Item, fits: boolean): boolean {
  if (!fits) item.passed = stage.position;
  else if (outlastsHalt(run, stage)) return true;
  else interrupt(run, item);
  return false;
}

/** Failures are converted after a halt too: the report must hold the errors that the types promise. */
export function outlastsHalt(run: Run, stage: Stage): boolean {
  const outlasts = stage.kind === 'mapError' || (run.commits && stage.position === run.stages.length);
  return outlasts && !run.isCutOff(stage.position - 1);
}

export function callStage(stage: Stage, item: Item, context: unknown): unknown {
  const { call } = stage;
  return isFailed(item) ? callHandler(stage, item, context) : call(item.value, context);
}

function callHandler({ call, kind }: Stage, item: FailedItem, context: unknown): unknown {
  const failure = shownFailure(item);
  return kind === 'divert' ? call(failure, context) : call(failure.error, failure, context);
}

/** A stop keeps `item` from its next stage. A value is cancelled, and a failure is reported as it stands. */
export function interrupt(run: Run, item: Item): void {
  if (isFailed(item) && !item.family && !run.isCutOff(item.passed)) {
    run.noteHarm(item.index);
    item.passed = run.stages.length;
  } else {
    run.cancel(item);
  }
}

export function settleReturned(run: Run, stage: Stage, item: Item, returned: unknown): void {
  if (stage.kind !== 'map' || run.commits || isResult(returned)) return settleOther(run, stage, item, returned);
  item.value = returned;
  item.passed = stage.position;
  item.earlierErrors = undefined;
}

/** Apart, so that the common case is small enough to be inlined. */
function settleOther(run: Run, stage: Stage, item: Item, returned: unknown): void {
  let value = returned;
  if (isResult(returned)) {
    if (returned.ok) value = returned.value;
    else if (isFailed(item) && stage.kind !== 'divert') return replaceError(stage, item, item.failure, returned.error);
    else return settleFailed(run, stage, item, returned.error);
  }
  // What comes after a halt may be the answer to its abort, and must not be committed.
  if (run.commits && run.isHalted && stage.position < run.stages.length) run.noteHarm(item.index);
  item.passed = stage.position;
  item.earlierErrors = undefined;
  switch (stage.kind) {
    case 'filter':
      if (!value) run.skip(item, stage);
      break;
    case 'distinct':
      if (!run.isNew(stage, value)) run.skip(item, stage);
      break;
    case 'divert':
      item.state = 'diverted';
      item.passed = run.stages.length;
      return;
    case 'flatMap':
      item.state = 'parent';
      break;
    case 'recover':
      item.state = 'value';
      item.failure = undefined;
      break;
    case 'mapError':
      return replaceError(stage, item, item.failure as Failure, value);
    case 'groupBy':
      value = [value, item.value];
  }
  if (!stage.keepsValue) item.value = value;
}

/** Whether a throw is a failure of the item, and not a defect. */
export function isExpected(stage: Stage, thrown: unknown): boolean {
  return !stage.declared || isOneOf(thrown, stage.declared);
}

/** The error that an expected throw is collected as. */
export function errorOfThrow(stage: Stage | undefined, thrown: unknown): unknown {
  return stage?.declared ? thrown : toError(thrown);
}

export function settleThrown(run: Run, stage: Stage | undefined, item: Item, thrown: unknown): void {
  if (!stage || isExpected(stage, thrown)) settleFailed(run, stage, item, errorOfThrow(stage, thrown));
  else settleDefect(run, stage, item, thrown);
}

export function settleDefect(run: Run, stage: Stage, item: Item, cause: unknown): void {
  if (!run.disregards(item.passed, cause)) {
    // The batch functions of workers declare nothing by themselves, so there the advice would point to no user's code.
    const advice = stage.declared?.length === 0 && stage.kind !== 'mapBatch' ? `; ${nothingDeclared(cause)}` : '';
    run.halt({ reason: 'defect', cause, detail: `in ${stage.name}, at index ${item.index}${advice}` });
  }
  interrupt(run, item);
}

/** Fails `item` at `stage`, or, without one, at the source. */
export function settleFailed(run: Run, stage: Stage | undefined, item: Item, error: unknown): void {
  if (run.isStopped(item.passed)) {
    if (run.isEcho(error)) return interrupt(run, item);
    run.noteHarm(item.index);
  }
  const { failure: handled, earlierErrors, input, index } = item;
  // A handler that throws the error it was given has changed nothing.
  if (handled && stage && (error === handled.error || isWrapperOf(error, handled.error))) {
    return replaceError(stage, item, handled, handled.error);
  }
  // One error object that is thrown for every item must not collect them all.
  const isFull = handled && getSuppressed(error).length >= MOST_SUPPRESSED;
  const failure: Failure = {
    error: handled && !isFull ? addSuppressed(error, handled.error) : error,
    input,
    index,
    stage: stage?.name ?? 'source',
    attempts: 1 + (earlierErrors?.length ?? 0),
  };
  if (isFull) failure.earlierErrors = [handled.error, ...(earlierErrors ?? [])];
  else if (earlierErrors) failure.earlierErrors = earlierErrors;
  if (item.origin ?? item.at) Object.assign(failure, placeOf(item));
  item.state = 'failed';
  item.failure = failure;
  item.passed = stage?.position ?? 0;
  item.earlierErrors = undefined;
}

function isWrapperOf(error: unknown, value: unknown): boolean {
  return error instanceof ThrownValueError && error.cause === value;
}

/** The failure keeps its stage: that is still where the item failed. */
function replaceError(stage: Stage, item: Item, failure: Failure, error: unknown): void {
  item.failure = { ...failure, error };
  item.passed = stage.position;
  item.earlierErrors = undefined;
}
