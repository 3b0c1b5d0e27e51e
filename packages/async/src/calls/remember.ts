import { ok, type Ok } from '@keepgoing/core';
import { type Item, settleDefect, settleReturned } from '@keepgoing/streams/internal';
import type { AsyncStage } from '../policies/stage-options.ts';
import type { AsyncRun } from '../run/async-run.ts';
import { type Memory, SAME_VALUE } from '../run/consumer.ts';

export function memoryOf(run: AsyncRun, stage: AsyncStage): Memory | undefined {
  return stage.settings.remember ? run.follower?.memory : undefined;
}

/** Settles `item` with the answer that the stage gave before, and says whether it is settled. */
export function replay(run: AsyncRun, stage: AsyncStage, item: Item): boolean {
  try {
    const known = memoryOf(run, stage)?.recall(stage, item);
    if (known) pass(run, stage, item, ok(known.answer));
    return known !== undefined;
  } catch (cause) {
    settleDefect(run, stage, item, cause);
    return true;
  }
}

/** Settles `item` with a callback's answer, once that is stored where the stage remembers. */
export function settleAnswered(run: AsyncRun, stage: AsyncStage, item: Item, answer: Ok<unknown>): void {
  try {
    memoryOf(run, stage)?.keep(stage, item, answer.value);
  } catch (cause) {
    return settleDefect(run, stage, item, cause);
  }
  pass(run, stage, item, answer);
}

function pass(run: AsyncRun, stage: AsyncStage, item: Item, answer: Ok<unknown>): void {
  settleReturned(run, stage, item, answer.value === SAME_VALUE ? ok(item.value) : answer);
}
