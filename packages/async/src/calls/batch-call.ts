import { err, ok, type Result } from '@keepgoing/core';
import { asResult, describe, isThenable } from '@keepgoing/core/internal';
import { errorOfThrow, isExpected, type Item, type Stage } from '@keepgoing/streams/internal';
import { SAME_VALUE } from '../run/consumer.ts';
import type { CallContext } from '../run/context.ts';
import { silence } from '../sources/silence.ts';

export type Verdict = Result<unknown, unknown>;

/** Calls the function of a `mapBatch` stage. Gives a verdict per item, the batch's `err`, or why the answer is unfit. */
export async function callBatch(
  stage: Stage,
  items: readonly Item[],
  context: CallContext,
): Promise<Verdict[] | Verdict | RangeError> {
  const { call } = stage;
  context.inputs = items.map((item) => item.input);
  const returned = silence(
    call(
      items.map((item) => item.value),
      context,
    ),
  );
  const reply = asResult(await returned);
  if (!reply.ok) return reply;
  const answers: unknown = reply.value;
  if (answers === undefined) return items.map(() => ok(SAME_VALUE));
  if (!Array.isArray(answers) || answers.length !== items.length) return mismatchOf(silence(answers), items.length);
  if (!answers.some(isThenable)) return Array.from(answers, asResult);
  return (await Promise.allSettled(answers)).map((answer) => {
    if (answer.status === 'fulfilled') return asResult(answer.value);
    if (!isExpected(stage, answer.reason)) throw answer.reason;
    return err(errorOfThrow(stage, answer.reason));
  });
}

function mismatchOf(answers: unknown, count: number): RangeError {
  const got = Array.isArray(answers) ? `${answers.length} results` : describe(answers);
  return new RangeError(`a batch of ${count} items was answered with ${got}; return one result per item, or nothing`);
}
